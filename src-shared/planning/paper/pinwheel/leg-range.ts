import type { Problem } from '../../problem/problem';

/** Up to this many sites, the longest leg is found among all pairs. */
const MOST_PAIRED = 2000;

/** Bounds on the seconds from one call to the next, overhead included. */
export function legRange(problem: Problem): { shortest: number; longest: number } {
  const { size, overhead, travel } = problem;
  if (size < 2) return { shortest: 0, longest: 0 };
  const sites = problem.siteIndexes();
  const shortestFrom = travel.shortestLegsFrom(sites);
  const shortest = sites.reduce((least, site) => Math.min(least, shortestFrom(site) + overhead[site]), Infinity);
  const longestOverhead = sites.reduce((most, site) => Math.max(most, overhead[site]), 0);
  return { shortest, longest: longestLeg(problem) + longestOverhead };
}

/** With too many sites to pair, no leg is longer than twice the longest to the first of them. */
function longestLeg({ size, travel }: Problem): number {
  const isPaired = size <= MOST_PAIRED;
  let [from, to] = [0, 0];
  for (let site = 0; site < size; site++) {
    for (let other = 0; other < (isPaired ? site : 1); other++) {
      if (travel.seconds(site, other) > travel.seconds(from, to)) [from, to] = [site, other];
    }
  }
  return travel.exactSeconds(from, to) * (isPaired ? 1 : 2);
}
