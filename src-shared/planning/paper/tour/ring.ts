/** A tour in an array, changed only by reversals, each of which can be taken back. */
export class Ring {
  readonly position: Int32Array;
  /** Pairs of array positions: the stretches reversed since `commit`. */
  private readonly journal: number[] = [];
  private journalLength = 0;
  /** Swaps made, for the caller to charge to its budget and reset. */
  work = 0;

  constructor(readonly order: Int32Array) {
    this.position = new Int32Array(order.length);
    order.forEach((node, at) => (this.position[node] = at));
  }

  next(node: number): number {
    const at = this.position[node] + 1;
    return this.order[at === this.order.length ? 0 : at];
  }

  previous(node: number): number {
    const at = this.position[node];
    return this.order[(at === 0 ? this.order.length : at) - 1];
  }

  /** Replaces the edges a–b and c–d by a–c and b–d. Going from a to b must be the same way round as from c to d. */
  exchange(a: number, b: number, c: number, d: number): void {
    const { position } = this;
    const size = this.order.length;
    const forward = this.next(a) === b;
    let from = position[forward ? b : a];
    let count = position[forward ? c : d] - from + 1;
    if (count <= 0) count += size;
    if (2 * count > size) {
      // Reversing the rest gives the same tour with fewer swaps.
      from = (from + count) % size;
      count = size - count;
    }
    this.reverse(from, count);
    this.journal[this.journalLength++] = from;
    this.journal[this.journalLength++] = count;
  }

  /** Takes back the last exchange. */
  undo(): void {
    this.journalLength -= 2;
    this.reverse(this.journal[this.journalLength], this.journal[this.journalLength + 1]);
  }

  commit(): void {
    this.journalLength = 0;
  }

  rollBack(): void {
    while (this.journalLength > 0) this.undo();
  }

  private reverse(from: number, count: number): void {
    const { order, position } = this;
    const size = order.length;
    let low = from;
    let high = (from + count - 1) % size;
    for (let swaps = count >> 1; swaps > 0; swaps--) {
      const first = order[low];
      const last = order[high];
      order[low] = last;
      position[last] = low;
      order[high] = first;
      position[first] = high;
      if (++low === size) low = 0;
      if (--high < 0) high = size - 1;
    }
    this.work += count >> 1;
  }
}
