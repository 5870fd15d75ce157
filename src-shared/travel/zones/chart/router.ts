import FlatQueue from 'flatqueue';
import type { Anchor } from './anchor';
import { cornerOf, type Corners } from './corners';
import { TangentGraph } from './tangent-graph';

const NONE = -1;

/** Anchors to search for, with the corners that each is the last stretch from. */
export class Goals {
  readonly byCorner: ({ goal: number; metres: number }[] | undefined)[];

  constructor(
    readonly anchors: readonly Anchor[],
    cornerCount: number,
  ) {
    this.byCorner = new Array<undefined>(cornerCount).fill(undefined);
    anchors.forEach(({ tangents: { passes, metres } }, goal) => {
      passes.forEach((pass, index) => (this.byCorner[cornerOf(pass)] ??= []).push({ goal, metres: metres[index] }));
    });
  }
}

/**
 * Searches for shortest ways along the tangents between corners. Only the shortest way to each corner is kept, and it
 * goes on only with the zone on the same side: any other way on could be cut shorter.
 */
export class Router {
  private readonly metres: Float64Array;
  private readonly passOf: Int32Array;
  private readonly cameFrom: Int32Array;
  /** Which search last reached each corner, and which last settled it. It saves clearing the others. */
  private readonly reachedIn: Int32Array;
  private readonly settledIn: Int32Array;
  private searches = 0;
  private readonly graph: TangentGraph;
  /** It holds corners, and goals as the complements of their numbers. */
  private readonly queue = new FlatQueue<number>();

  constructor(private readonly corners: Corners) {
    this.graph = new TangentGraph(corners);
    this.metres = new Float64Array(corners.count);
    this.passOf = new Int32Array(corners.count);
    this.cameFrom = new Int32Array(corners.count);
    this.reachedIn = new Int32Array(corners.count);
    this.settledIn = new Int32Array(corners.count);
  }

  /** The corners of the shortest way between two anchors of one basin that cannot see each other, by A*. */
  cornersBetween(from: Anchor, to: Anchor): number[] {
    const { queue, corners } = this;
    const lastCorners = new Set(to.tangents.passes.map(cornerOf));
    const stillToGo = (corner: number): number => corners.metresTo(corner, to.xyz);
    this.begin(from, stillToGo);
    for (let corner = queue.pop(); corner !== undefined; corner = queue.pop()) {
      // The guess for a corner that sees the goal is the truth, so the first of them to come up is the best.
      if (lastCorners.has(corner)) {
        const way: number[] = [];
        for (let at = corner; at !== NONE; at = this.cameFrom[at]) way.push(at);
        return way.reverse();
      }
      this.settle(corner, stillToGo);
    }
    throw new Error('No way was found between two points of one basin');
  }

  /**
   * Reports goals, nearest first, with the metres from entry to entry, for as long as `reach` returns true. `inSight`
   * are those that the start is known to see; any other is found only by way of a corner.
   */
  spread(from: Anchor, goals: Goals, inSight: number[], reach: (goal: number, metres: number) => boolean): void {
    const { queue } = this;
    const shortest = new Float64Array(goals.anchors.length).fill(Infinity);
    const offer = (goal: number, metres: number): void => {
      if (metres >= shortest[goal]) return;
      shortest[goal] = metres;
      queue.push(~goal, metres);
    };
    this.begin(from);
    for (const goal of inSight) offer(goal, from.metresTo(goals.anchors[goal]));
    for (let next = queue.pop(); next !== undefined; next = queue.pop()) {
      if (next >= 0) {
        const beyond = this.settle(next) ? goals.byCorner[next] : undefined;
        if (beyond) for (const { goal, metres } of beyond) offer(goal, this.metres[next] + metres);
      } else if (shortest[~next] >= 0) {
        if (!reach(~next, shortest[~next])) return;
        shortest[~next] = -1;
      }
    }
  }

  private begin(from: Anchor, stillToGo?: (corner: number) => number): void {
    this.searches++;
    this.queue.clear();
    const { passes, metres } = from.tangents;
    passes.forEach((pass, index) => this.arrive(pass, metres[index], NONE, stillToGo));
  }

  /** Returns false if the corner was settled already. */
  private settle(corner: number, stillToGo?: (corner: number) => number): boolean {
    if (this.settledIn[corner] === this.searches) return false;
    this.settledIn[corner] = this.searches;
    const { graph } = this;
    const soFar = this.metres[corner];
    for (let entry = graph.firstAfter(this.passOf[corner]); graph.entries[entry] >= 0; entry += 2) {
      this.arrive(graph.entries[entry] | 0, soFar + graph.entries[entry + 1], corner, stillToGo);
    }
    return true;
  }

  private arrive(pass: number, metres: number, from: number, stillToGo?: (corner: number) => number): void {
    const corner = cornerOf(pass);
    const { searches } = this;
    if (this.reachedIn[corner] === searches && (metres >= this.metres[corner] || this.settledIn[corner] === searches))
      return;
    this.reachedIn[corner] = searches;
    this.metres[corner] = metres;
    this.passOf[corner] = pass;
    this.cameFrom[corner] = from;
    this.queue.push(corner, stillToGo ? metres + stillToGo(corner) : metres);
  }
}
