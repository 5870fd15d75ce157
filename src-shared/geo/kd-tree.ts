const LEAF_SIZE = 8;

/** Along one axis. */
interface Extent {
  low: number;
  high: number;
}

/** Finds the members within `distance` of a point that `accepts` agrees to. Once found, a member is never offered again. */
export type Collector = (point: number, distance: number, accepts: (member: number) => boolean) => number[];

/**
 * Neighbours among points in three dimensions, which has no seam at the 180th meridian or the poles. A branch is a
 * stretch of `order`, split at its middle member along one axis.
 */
export class KdTree {
  private readonly order: Int32Array;
  private readonly axes: Uint8Array;
  private found: number[] = [];
  private squares: number[] = [];

  /** `xyz` holds three numbers for each point; `members` are the points to index. */
  constructor(
    private readonly xyz: Float64Array,
    members: Iterable<number>,
  ) {
    this.order = Int32Array.from(members);
    this.axes = new Uint8Array(this.order.length);
    this.split(0, this.order.length);
  }

  /** The `count` members nearest to `point`, nearest first, without `point` itself. */
  nearest(point: number, count: number): number[] {
    this.found = [];
    this.squares = [];
    if (count > 0) this.search(0, this.order.length, point, count);
    return this.found;
  }

  /** Branches that have been emptied are passed over, so a dense crowd of points costs no more than a sparse one. */
  collector(): Collector {
    const { order } = this;
    const taken = new Uint8Array(order.length);
    /** These two are kept under each branch's middle. */
    const emptied = new Uint8Array(order.length);
    const boxes = new Array<Extent[] | undefined>(order.length);

    return (point, distance, accepts) => {
      const found: number[] = [];
      const take = (at: number): boolean => {
        if (!taken[at] && this.squareBetween(order[at], point) <= distance ** 2 && accepts(order[at])) {
          taken[at] = 1;
          found.push(order[at]);
        }
        return taken[at] === 1;
      };
      /** Returns whether the branch is now empty. */
      const visit = (from: number, to: number): boolean => {
        const middle = (from + to) >> 1;
        if (emptied[middle]) return true;
        boxes[middle] ??= this.boxOf(from, to);
        if (this.squareToBox(point, boxes[middle]) > distance ** 2) return false;
        const gone: boolean[] = [];
        if (to - from <= LEAF_SIZE) for (let at = from; at < to; at++) gone.push(take(at));
        else gone.push(visit(from, middle), take(middle), visit(middle + 1, to));
        if (gone.every(Boolean)) emptied[middle] = 1;
        return emptied[middle] === 1;
      };
      visit(0, order.length);
      return found;
    };
  }

  private split(from: number, to: number): void {
    if (to - from <= LEAF_SIZE) return;
    const spreads = this.boxOf(from, to).map(({ low, high }) => high - low);
    const middle = (from + to) >> 1;
    this.axes[middle] = spreads.indexOf(Math.max(...spreads));
    this.selectMedian(from, to - 1, middle);
    this.split(from, middle);
    this.split(middle + 1, to);
  }

  private boxOf(from: number, to: number): Extent[] {
    return [0, 1, 2].map((axis) => this.extent(from, to, axis));
  }

  private extent(from: number, to: number, axis: number): Extent {
    let low = Infinity;
    let high = -Infinity;
    for (let at = from; at < to; at++) {
      const value = this.xyz[3 * this.order[at] + axis];
      if (value < low) low = value;
      if (value > high) high = value;
    }
    return { low, high };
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
    const { found, squares } = this;
    const square = this.squareBetween(other, point);
    if (found.length === count && square >= squares[count - 1]) return;
    let slot = Math.min(found.length, count - 1);
    for (; slot > 0 && squares[slot - 1] > square; slot--) {
      found[slot] = found[slot - 1];
      squares[slot] = squares[slot - 1];
    }
    found[slot] = other;
    squares[slot] = square;
  }

  private squareBetween(a: number, b: number): number {
    const { xyz } = this;
    const x = xyz[3 * a] - xyz[3 * b];
    const y = xyz[3 * a + 1] - xyz[3 * b + 1];
    const z = xyz[3 * a + 2] - xyz[3 * b + 2];
    return x * x + y * y + z * z;
  }

  private squareToBox(point: number, box: Extent[]): number {
    let square = 0;
    for (let axis = 0; axis < 3; axis++) {
      const value = this.xyz[3 * point + axis];
      square += Math.max(0, box[axis].low - value, value - box[axis].high) ** 2;
    }
    return square;
  }
}
