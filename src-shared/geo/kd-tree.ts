const LEAF_SIZE = 8;

/** Nearest neighbours among points in three dimensions, which has no seam at the 180th meridian or the poles. */
export class KdTree {
  private readonly order: Int32Array;
  private readonly axes: Uint8Array;
  private found: number[] = [];
  private squares: number[] = [];

  /** `xyz` holds three numbers for each point; `members` are the points to index. */
  constructor(
    private readonly xyz: Float64Array,
    members: ArrayLike<number>,
  ) {
    this.order = Int32Array.from(members);
    this.axes = new Uint8Array(members.length);
    this.split(0, members.length);
  }

  /** The `count` members nearest to `point`, nearest first, without `point` itself. */
  nearest(point: number, count: number): number[] {
    [this.found, this.squares] = [[], []];
    if (count > 0) this.search(0, this.order.length, point, count);
    return this.found;
  }

  private split(from: number, to: number): void {
    if (to - from <= LEAF_SIZE) return;
    const spreads = [0, 1, 2].map((axis) => this.spread(from, to, axis));
    const middle = (from + to) >> 1;
    this.axes[middle] = spreads.indexOf(Math.max(...spreads));
    this.selectMedian(from, to - 1, middle);
    this.split(from, middle);
    this.split(middle + 1, to);
  }

  private spread(from: number, to: number, axis: number): number {
    let low = Infinity;
    let high = -Infinity;
    for (let at = from; at < to; at++) {
      const value = this.xyz[3 * this.order[at] + axis];
      if (value < low) low = value;
      if (value > high) high = value;
    }
    return high - low;
  }

  /** Hoare's selection: nothing before `middle` ends up greater along its axis, and nothing after it smaller. */
  private selectMedian(first: number, last: number, middle: number): void {
    const { xyz, order } = this;
    const axis = this.axes[middle];
    while (first < last) {
      const pivot = xyz[3 * order[middle] + axis];
      let low = first;
      let high = last;
      while (low <= high) {
        while (xyz[3 * order[low] + axis] < pivot) low++;
        while (xyz[3 * order[high] + axis] > pivot) high--;
        if (low > high) break;
        const point = order[low];
        order[low++] = order[high];
        order[high--] = point;
      }
      if (high < middle) first = low;
      if (middle < low) last = high;
    }
  }

  private search(from: number, to: number, point: number, count: number): void {
    if (to - from <= LEAF_SIZE) {
      for (let at = from; at < to; at++) this.offer(this.order[at], point, count);
      return;
    }
    const middle = (from + to) >> 1;
    const axis = this.axes[middle];
    const beyond = this.xyz[3 * point + axis] - this.xyz[3 * this.order[middle] + axis];
    if (beyond < 0) this.search(from, middle, point, count);
    else this.search(middle + 1, to, point, count);
    this.offer(this.order[middle], point, count);
    if (this.found.length === count && beyond * beyond >= this.squares[count - 1]) return;
    if (beyond < 0) this.search(middle + 1, to, point, count);
    else this.search(from, middle, point, count);
  }

  private offer(other: number, point: number, count: number): void {
    if (other === point) return;
    const { xyz, found, squares } = this;
    const x = xyz[3 * other] - xyz[3 * point];
    const y = xyz[3 * other + 1] - xyz[3 * point + 1];
    const z = xyz[3 * other + 2] - xyz[3 * point + 2];
    const square = x * x + y * y + z * z;
    if (found.length === count && square >= squares[count - 1]) return;
    let slot = Math.min(found.length, count - 1);
    for (; slot > 0 && squares[slot - 1] > square; slot--) {
      found[slot] = found[slot - 1];
      squares[slot] = squares[slot - 1];
    }
    found[slot] = other;
    squares[slot] = square;
  }
}
