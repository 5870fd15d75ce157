/** A flow this small counts as none. */
const TRICKLE = 1e-7;

/** Minimum cuts between one node and a sink that any node may drain to, by Dinic's method. */
export class CutFinder {
  /** What each arc can still carry: arc 2e runs along edge e, and arc 2e + 1 back. */
  readonly capacity: Float64Array;
  /** What each node can still pass to the sink. */
  readonly drain: Float64Array;
  /** Passes over the graph so far, for the budget. */
  passes = 0;
  private readonly arcsFrom: number[][];
  private readonly level: Int32Array;
  private readonly nextArc: Int32Array;
  private readonly queue: Int32Array;

  /** `ends` holds two nodes for each edge. */
  constructor(
    size: number,
    private readonly ends: Int32Array,
  ) {
    this.capacity = new Float64Array(ends.length);
    this.drain = new Float64Array(size);
    this.arcsFrom = Array.from({ length: size }, () => []);
    ends.forEach((node, arc) => this.arcsFrom[node].push(arc));
    this.level = new Int32Array(size);
    this.nextArc = new Int32Array(size);
    this.queue = new Int32Array(size);
  }

  /** The source's side of a cut that carries less than `needed`, if there is one. It uses up the capacities. */
  cutBelow(source: number, needed: number): Uint8Array | undefined {
    for (let left = needed; left > TRICKLE;) {
      this.passes++;
      if (!this.layer(source)) return Uint8Array.from(this.level, (level) => (level < 0 ? 0 : 1));
      this.nextArc.fill(0);
      left -= this.push(source, left);
    }
    return undefined;
  }

  /** Numbers the nodes by distance from the source, and says whether any of them can still drain. */
  private layer(source: number): boolean {
    const { level, queue, ends, capacity, drain } = this;
    level.fill(-1);
    queue[0] = source;
    level[source] = 0;
    let drains = false;
    for (let head = 0, tail = 1; head < tail; head++) {
      const node = queue[head];
      drains ||= drain[node] > TRICKLE;
      for (const arc of this.arcsFrom[node]) {
        const next = ends[arc ^ 1];
        if (level[next] < 0 && capacity[arc] > TRICKLE) {
          level[next] = level[node] + 1;
          queue[tail++] = next;
        }
      }
    }
    return drains;
  }

  private push(node: number, amount: number): number {
    const { level, nextArc, ends, capacity, drain } = this;
    let left = amount - Math.min(amount, drain[node]);
    drain[node] -= amount - left;
    for (const arcs = this.arcsFrom[node]; left > 0 && nextArc[node] < arcs.length; nextArc[node]++) {
      const arc = arcs[nextArc[node]];
      if (level[ends[arc ^ 1]] !== level[node] + 1 || capacity[arc] <= TRICKLE) continue;
      const offered = Math.min(left, capacity[arc]);
      const pushed = this.push(ends[arc ^ 1], offered);
      capacity[arc] -= pushed;
      capacity[arc ^ 1] += pushed;
      left -= pushed;
      if (left <= TRICKLE) break;
    }
    return amount - left;
  }
}
