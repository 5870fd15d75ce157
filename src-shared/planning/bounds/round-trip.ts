import type { Budget } from '../../common/budget';
import type { Survey } from './survey';

/** One ferry: some gap at each site holds the trip to the farthest place and back. */
export function roundTripBound({ problem, least, busiest }: Survey, budget: Budget): number {
  const { weight, places } = problem;
  let [bound, widest] = [0, Infinity];
  for (const site of busiest) {
    if (2 * weight[site] * widest <= bound) break;
    let farthest = 0;
    for (let place = 0; place < places.length; place++) farthest = Math.max(farthest, least.seconds(site, place));
    bound = Math.max(bound, 2 * weight[site] * farthest);
    widest = Math.min(widest, 2 * farthest);
    if (!budget.spend(places.length / 2)) break;
  }
  return bound;
}
