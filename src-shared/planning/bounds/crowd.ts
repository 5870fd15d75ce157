import type { Budget } from '../../common/budget';
import { byImportance, type Survey } from './survey';

/** Only so many of the sites that force most travel are chosen from. */
const POOL = 160;
/** The places farthest from the busy sites make the best pins. So many of them are tried before the pool itself. */
const FARTHEST_PINS = 8;
/** The choice of sites is greedy, so it is begun from several. */
const OPENINGS = 4;
/** Beside choosing a site for each ferry, an opening takes about this many passes over the pool. */
const PASSES_TO_OPEN = 4;

/**
 * m ferries cannot be at m + 1 places. At the moment of a call at any one place, the pin, each site is within half a
 * gap of a call. So some ferry makes two of these calls, and the leg between them fits in the sum of their half gaps.
 */
export function crowdBound(survey: Survey, budget: Budget): number {
  const { problem, least } = survey;
  const { weight, fleet, places } = problem;
  const pool = byImportance(survey).slice(0, POOL);
  if (pool.length < fleet.count) return 0;

  /** The lowest peak at which one ferry could serve both of two sites. */
  const pairPeak = (a: number, b: number): number => (2 * least.seconds(a, b)) / (1 / weight[a] + 1 / weight[b]);
  const remoteness = places.map((_, place) =>
    Math.min(...pool.slice(0, fleet.count).map((site) => weight[site] * least.seconds(site, place))),
  );
  const farthest = [...places.keys()].sort((a, b) => remoteness[b] - remoteness[a]).slice(0, FARTHEST_PINS);
  let bound = 0;
  for (const pin of new Set([...farthest, ...pool])) {
    const withPin = pool.map((site) => 2 * weight[site] * least.seconds(site, pin));
    const openings = [...pool.keys()].sort((a, b) => withPin[b] - withPin[a]).slice(0, OPENINGS);
    for (const first of openings) {
      // For each site, the lowest peak at which one ferry could serve both it and some place already chosen.
      const peaks = [...withPin];
      let easiestPair = peaks[first];
      for (let chosen = 1, last = first; chosen < fleet.count && easiestPair > bound; chosen++) {
        const newest = pool[last];
        pool.forEach((site, at) => (peaks[at] = Math.min(peaks[at], pairPeak(newest, site))));
        last = peaks.indexOf(Math.max(...peaks));
        easiestPair = Math.min(easiestPair, peaks[last]);
      }
      bound = Math.max(bound, easiestPair);
    }
    if (!budget.spend(OPENINGS * pool.length * (fleet.count + PASSES_TO_OPEN))) break;
  }
  return bound;
}
