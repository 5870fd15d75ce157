import type { Budget } from '../../common/budget';
import { byImportance, type Survey } from './survey';

const POOL = 160;
const FARTHEST_PINS = 8;

/**
 * m ferries cannot be at m + 1 places. At the moment of a call at any one place, each site is within half a gap of a
 * call, so some ferry makes two of these calls, and the leg between them fits in the sum of their half gaps.
 */
export function crowdBound(survey: Survey, budget: Budget): number {
  const { problem, least } = survey;
  const { weight, fleet, places } = problem;
  const pool = byImportance(survey).slice(0, POOL);
  if (pool.length < fleet.count) return 0;

  const remoteness = places.map((_, place) =>
    Math.min(...pool.slice(0, fleet.count).map((site) => weight[site] * least.seconds(site, place))),
  );
  const farthest = [...places.keys()].sort((a, b) => remoteness[b] - remoteness[a]).slice(0, FARTHEST_PINS);
  let bound = 0;
  for (const pin of new Set([...farthest, ...pool])) {
    // For each site, the lowest peak at which one ferry could serve both it and some place already chosen.
    const pinned = pool.map((site) => 2 * weight[site] * least.seconds(site, pin));
    const openings = [...pool.keys()].sort((a, b) => pinned[b] - pinned[a]).slice(0, 4);
    for (const first of openings) {
      const peaks = [...pinned];
      let closest = peaks[first];
      for (let chosen = 1, last = first; chosen < fleet.count && closest > bound; chosen++) {
        const newest = pool[last];
        pool.forEach((site, at) => {
          peaks[at] = Math.min(peaks[at], (2 * least.seconds(newest, site)) / (1 / weight[newest] + 1 / weight[site]));
        });
        last = peaks.indexOf(Math.max(...peaks));
        closest = Math.min(closest, peaks[last]);
      }
      bound = Math.max(bound, closest);
    }
    if (!budget.spend(4 * pool.length * (fleet.count + 4))) break;
  }
  return bound;
}
