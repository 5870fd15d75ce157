import type { Problem } from '../../problem/problem';

/** Up to this many sites, the longest leg is found among all pairs. */
const MOST_PAIRED = 2000;

/** Bounds on the seconds from one call to the next, overhead included. */
export function legRange(problem: Problem): { shortest: number; longest: number } {
  const { size, overhead, mission, fleet, sites } = problem;
  if (size < 2) return { shortest: 0, longest: 0 };
  const indexes = problem.siteIndexes();
  const nearest = mission.distances ? undefined : problem.nearestAmong(indexes);
  const rows = new Map(mission.sites.map((site, row) => [site, row]));
  // With a matrix, the quickest way from a site may be by a silent one.
  const fromMatrix = (row = 0): number => Math.min(...(mission.distances?.[row].toSpliced(row, 1) ?? [])) / fleet.speed;

  let [shortest, farthest] = [Infinity, [0, 0]];
  for (const site of indexes) {
    const leg = nearest ? problem.travel(site, nearest(site, 1)[0]) : fromMatrix(rows.get(sites[site]));
    shortest = Math.min(shortest, leg + overhead[site]);
    for (let other = 0; other < (size > MOST_PAIRED ? 1 : site); other++) {
      if (problem.travel(site, other) > problem.travel(farthest[0], farthest[1])) farthest = [site, other];
    }
  }
  const longestTravel = problem.exactTravel(farthest[0], farthest[1]) * (size > MOST_PAIRED ? 2 : 1);
  return { shortest, longest: longestTravel + indexes.reduce((most, site) => Math.max(most, overhead[site]), 0) };
}
