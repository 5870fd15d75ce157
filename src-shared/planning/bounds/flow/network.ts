import { sumOf } from '../../../common/lists';
import { leastTable } from '../../../travel/table';
import { SORTIE_ROUNDING, type Survey } from '../survey';

/**
 * Some of a mission's places, as the flow bound sees them. The fleet's time goes on columns: column `u * size + v`,
 * with u < v, is travel between two nodes, and `u * size + u` is waiting at one, beyond its transfers.
 */
export interface Network {
  size: number;
  ferries: number;
  weight: Float64Array;
  share: Float64Array;
  /** The share of the sites that were left out. Their transfers may fall anywhere. */
  otherShare: number;
  /** The share of all of the mission's sites. */
  dwelling: number;
  /** Seconds for one use of each column: the leg, or 1 for waiting. */
  length: Float64Array;
  /** The least peak at which any plan can use each column. */
  opensAt: Float64Array;
  /** 0 if endurance or storage limits the time between base calls, which makes the base the first node; else −1. */
  base: number;
  /** The longest time from one of a ferry's base calls to its next. */
  sortieSeconds: number;
  /** The longest average time between the fleet's base calls that its storage allows. */
  unloadSeconds: number;
}

export function isWaiting({ size }: Network, column: number): boolean {
  return column % (size + 1) === 0;
}

/** How many of the first sites are checked for legs that would keep a lone ferry away too long. */
const WATCHED = 16;

/** The network on the first `count` of `ranked`. A larger count keeps the numbers of the nodes. */
export function networkOf({ problem, least, totalShare }: Survey, ranked: number[], count: number): Network {
  const sites = ranked.slice(0, count);
  const { endurance = Infinity, storage = Infinity, turnaround = 0, count: ferries } = problem.fleet;
  const limited = problem.base >= 0 && Math.min(endurance, storage) < Infinity;
  const withBase = limited && ranked.every((site) => least.seconds(site, problem.base) > 0);
  const places = withBase ? [problem.base, ...sites] : sites;
  const size = places.length;
  const length = leastTable(least, places);
  const weight = Float64Array.from(places, (place) => problem.weight[place]);
  const share = Float64Array.from(places, (place) => problem.share[place]);

  const opensAt = new Float64Array(size * size);
  for (let u = 0; u < size; u++) {
    for (let v = u + 1; v < size; v++) {
      const loop = (from: number): number => length[from * size + u] + length[u * size + v] + length[from * size + v];
      for (let site = 0; ferries === 1 && site < Math.min(WATCHED, size); site++) {
        opensAt[u * size + v] = Math.max(opensAt[u * size + v], weight[site] * loop(site));
      }
      if (withBase && loop(0) > (endurance + turnaround) * SORTIE_ROUNDING) opensAt[u * size + v] = Infinity;
    }
  }
  for (let node = 0; node < size; node++) length[node * size + node] = 1;
  return {
    size,
    ferries,
    weight,
    share,
    otherShare: Math.max(0, totalShare - share.reduce((sum, each) => sum + each, 0)),
    dwelling: totalShare,
    length,
    opensAt,
    base: withBase ? 0 : -1,
    sortieSeconds: endurance + turnaround,
    unloadSeconds: storage / sumOf(sites, (site) => problem.sites[site].rate),
  };
}
