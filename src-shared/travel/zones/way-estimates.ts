import { arcBetween } from '../../geo/distance';
import { KdTree } from '../../geo/kd-tree';
import type { Anchor } from './chart/anchor';
import type { Chart } from './chart/chart';
import { Goals } from './chart/router';
import { metresFrom, withLeads, type WayLengths } from './way-table';

/** How many ways are searched for from each anchor: so many in all, within these limits. */
const NEAR_WAYS = { inAll: 60_000, fewest: 10, most: 40 };
/** How many anchors get a search to all others: as many as pass so many corners, within these limits. */
const HUBS = { cornersPassed: 3e6, fewest: 12, most: 64 };
/** An estimate tries the hubs nearest to each end. */
const HUBS_TRIED = 3;
/** Up to this many anchors, estimates are remembered. */
const MOST_REMEMBERED = 3000;

/**
 * Lengths for more anchors than a table can hold. Ways to near anchors, and from a few hubs to all, are exact. Any other
 * is the straight line, plus what zones add to the way by a hub near one end.
 */
export class WayEstimates implements WayLengths {
  private readonly size: number;
  private readonly xyz: Float64Array;
  private readonly near: Map<number, number>[];
  private readonly hubs: { anchor: number; metres: Float64Array }[] = [];
  private readonly nearestHubs: number[][];
  /** −1 until an estimate is made. */
  private readonly remembered: Float32Array | undefined;

  constructor(chart: Chart, anchors: readonly Anchor[]) {
    this.size = anchors.length;
    this.xyz = Float64Array.from(anchors.flatMap(({ xyz }) => xyz));
    const goals = new Goals(anchors, chart.cornerCount);
    this.near = anchors.map(() => new Map<number, number>());
    this.findNearWays(chart, goals);
    this.chooseHubs(chart, goals);
    this.nearestHubs = anchors.map((_, anchor) =>
      [...this.hubs.keys()]
        .sort((a, b) => this.hubs[a].metres[anchor] - this.hubs[b].metres[anchor])
        .slice(0, HUBS_TRIED),
    );
    this.remembered = this.size <= MOST_REMEMBERED ? new Float32Array(this.size ** 2).fill(-1) : undefined;
  }

  metres(from: number, to: number): number {
    const { remembered } = this;
    if (remembered === undefined) return this.estimate(from, to);
    const entry = from * this.size + to;
    if (remembered[entry] < 0) remembered[entry] = this.estimate(from, to);
    return remembered[entry];
  }

  /** No way is shorter than its straight line, nor than the difference between its ends' ways to a hub. */
  leastMetres(from: number, to: number): number {
    const exact = this.near[from].get(to);
    if (exact !== undefined) return exact;
    let least = arcBetween(this.xyz, from, to);
    for (let end = 0; end < 2; end++) {
      for (const hub of this.nearestHubs[end === 0 ? from : to]) {
        const { metres } = this.hubs[hub];
        least = Math.max(least, Math.abs(metres[from] - metres[to]));
      }
    }
    return least;
  }

  nearTo(anchor: number): Iterable<number> {
    return this.near[anchor].keys();
  }

  private estimate(from: number, to: number): number {
    if (from === to) return 0;
    const exact = this.near[from].get(to);
    if (exact !== undefined) return exact;
    const { xyz } = this;
    let [shortest, added] = [Infinity, 0];
    for (let end = 0; end < 2; end++) {
      for (const hub of this.nearestHubs[end === 0 ? Math.min(from, to) : Math.max(from, to)]) {
        const { anchor, metres } = this.hubs[hub];
        if (metres[from] + metres[to] >= shortest) continue;
        shortest = metres[from] + metres[to];
        added = shortest - (arcBetween(xyz, anchor, from) + arcBetween(xyz, anchor, to));
      }
    }
    return Math.max(arcBetween(xyz, from, to) + added, this.leastMetres(from, to));
  }

  private findNearWays(chart: Chart, goals: Goals): void {
    const { anchors } = goals;
    const wanted = Math.max(NEAR_WAYS.fewest, Math.min(NEAR_WAYS.most, Math.floor(NEAR_WAYS.inAll / this.size)));
    const tree = new KdTree(this.xyz, anchors.keys());
    anchors.forEach((anchor, from) => {
      const sees = (to: number): boolean => chart.mesh.isClear(anchor.point, anchors[to].point);
      let found = 0;
      chart.router.spread(anchor, goals, tree.nearest(from, wanted).filter(sees), (to, searched) => {
        if (to === from) return true;
        const metres = withLeads(sees(to) ? anchor.metresTo(anchors[to]) : searched, anchor, anchors[to]);
        this.noteWay(from, to, metres);
        return ++found < wanted;
      });
    });
  }

  /** Each hub is the anchor farthest from those before it, so that every arm of the water gets one. */
  private chooseHubs(chart: Chart, goals: Goals): void {
    const wanted = Math.max(HUBS.fewest, Math.min(HUBS.most, HUBS.cornersPassed / chart.cornerCount));
    const toHubs = new Float64Array(this.size).fill(Infinity);
    // The last anchor comes first, since a base is last, and its ways decide whether a sortie fits.
    for (let anchor = this.size - 1; this.hubs.length < wanted && toHubs[anchor] > 0;) {
      const metres = metresFrom(chart, goals.anchors[anchor], goals);
      this.hubs.push({ anchor, metres });
      metres.forEach((each, other) => (toHubs[other] = Math.min(toHubs[other], each)));
      anchor = toHubs.reduce((farthest, each, other) => (each > toHubs[farthest] ? other : farthest), 0);
    }
    const [{ anchor: last, metres }] = this.hubs;
    for (let other = 0; other < last; other++) this.noteWay(other, last, metres[other]);
  }

  private noteWay(from: number, to: number, metres: number): void {
    this.near[from].set(to, metres);
    this.near[to].set(from, metres);
  }
}
