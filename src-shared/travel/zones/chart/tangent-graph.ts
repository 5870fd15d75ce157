import type { Corners } from './corners';

const END = -1;

/** The tangents after each pass, packed into one array. They are found when first wanted, since many never are. */
export class TangentGraph {
  /** A pass and its metres for each tangent. Each list ends with a negative number. */
  entries = new Float64Array(1024);
  private used = 0;
  private readonly first: Int32Array;

  constructor(private readonly corners: Corners) {
    this.first = new Int32Array(2 * corners.count).fill(-1);
  }

  /** Where a pass's list begins. This may replace `entries`. */
  firstAfter(pass: number): number {
    if (this.first[pass] < 0) this.add(pass);
    return this.first[pass];
  }

  private add(pass: number): void {
    const { passes, metres } = this.corners.tangentsAfter(pass);
    const needed = this.used + 2 * passes.length + 1;
    if (needed > this.entries.length) {
      const larger = new Float64Array(2 * needed);
      larger.set(this.entries);
      this.entries = larger;
    }
    this.first[pass] = this.used;
    passes.forEach((next, index) => {
      this.entries[this.used++] = next;
      this.entries[this.used++] = metres[index];
    });
    this.entries[this.used++] = END;
  }
}
