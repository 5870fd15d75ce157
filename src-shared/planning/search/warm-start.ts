import type { Route } from '../../plan/schema';
import type { Problem } from '../problem/problem';
import { withoutRepeats } from '../problem/walks';
import type { AssignedWalk } from '../timetable/timetable';
import { withAll, withBaseCalls } from './mend';

/** Beyond this share of new sites, an earlier plan is no use as a start. */
const MOST_NEW_SITES = 0.25;

/** The walks behind some routes, without any place that the problem lacks. */
export function walksOf(problem: Problem, routes: Route[]): { walk: number[]; ferries: number }[] {
  const indexes = new Map(problem.places.map((place, index) => [place.id, index]));
  return routes
    .map(({ stops, offsets }) => ({
      walk: withoutRepeats(stops.flatMap((stop) => indexes.get(stop.site) ?? [])),
      ferries: offsets.length,
    }))
    .filter(({ walk }) => walk.some((place) => place !== problem.base));
}

/** The walks behind routes that were planned for this very problem, with the point of each call. */
export function placedWalksOf({ places }: Problem, routes: Route[]): AssignedWalk[] {
  const indexes = new Map(places.map((place, index) => [place.id, index]));
  return routes.map(({ stops, offsets }) => {
    const walk = stops.map(({ site }) => indexes.get(site) ?? 0);
    return { walk, ferries: offsets.length, at: stops.map(({ at }, stop) => at ?? places[walk[stop]]) };
  });
}

/** Fits an earlier plan's routes to an edited mission and so many ferries. Undefined when too much has changed. */
export function adaptRoutes(problem: Problem, routes: Route[], ferries: number): AssignedWalk[] | undefined {
  const walks = walksOf(problem, routes);
  const owners = new Map(walks.flatMap((assigned) => assigned.walk.map((place) => [place, assigned] as const)));
  owners.delete(problem.base);
  const fresh = problem.siteIndexes().filter((site) => !owners.has(site));
  if (owners.size === 0 || fresh.length > 1 + MOST_NEW_SITES * problem.size) return undefined;
  const nearest = problem.travel.nearestAmong([...owners.keys()]);
  const hosts = fresh.map((site) => owners.get(nearest(site, 1)[0]));
  for (const assigned of walks) {
    assigned.walk = withAll(
      problem,
      assigned.walk,
      fresh.filter((_, index) => hosts[index] === assigned),
    );
  }

  const spare = (): number => walks.reduce((left, assigned) => left - assigned.ferries, ferries);
  const longestFirst = (): typeof walks => walks.sort((a, b) => b.walk.length / b.ferries - a.walk.length / a.ferries);
  while (spare() > 0) longestFirst()[0].ferries++;
  while (spare() < 0) {
    const shortest = longestFirst()[walks.length - 1];
    shortest.ferries--;
    if (shortest.ferries > 0) continue;
    walks.pop();
    const heir = walks[walks.length - 1];
    heir.walk = withoutRepeats([...heir.walk, ...shortest.walk]);
  }
  return walks.map((assigned) =>
    assigned.walk.includes(problem.base)
      ? assigned
      : { ...assigned, walk: withBaseCalls(problem, assigned.walk, assigned.ferries) },
  );
}
