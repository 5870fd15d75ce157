import type { LatLon } from '../geo/distance';
import { placeFinder } from '../mission/places';
import type { Mission, Place } from '../mission/schema';
import type { Leg, Point } from '../travel/leg';
import { travelOf } from '../travel/travel';
import type { CatchUp } from './catch-up';
import type { Route, Stop } from './schema';

type Visited = Pick<Stop, 'site' | 'at' | 'path'>;

/** The leg from each stop to the next. The last one leads to `next`, or else back to the first. */
export type LegFinder = (stops: readonly Visited[], next?: Visited) => Leg[];

/** Whatever draws, measures or exports a plan takes its legs from here. They are the plan's own, so nothing is searched for. */
export function legFinder(mission: Mission): LegFinder {
  const travel = travelOf(mission);
  const pointOf = callPointFinder(mission);
  return (stops, next = stops[0]) =>
    stops.map((stop, index) => travel.along([pointOf(stop), ...(stop.path ?? []), pointOf(stops[index + 1] ?? next)]));
}

/** A catch-up's own legs: from where its ferry is to each of its stops in turn, and on to its route's first stop. */
export function catchUpLegFinder(mission: Mission): (catchUp: CatchUp, route: Pick<Route, 'stops'>) => Leg[] {
  const [travel, pointOf, legsOf] = [travelOf(mission), callPointFinder(mission), legFinder(mission)];
  return ({ from, path = [], stops }, { stops: [joins] }) => [
    travel.along([from, ...path, pointOf(stops.at(0) ?? joins)]),
    ...legsOf(stops, joins),
  ];
}

/** Finds where a stop's call is made. The point has its place's id. */
export function callPointFinder(mission: Mission): (stop: Pick<Stop, 'site' | 'at'>) => Place {
  const placeOf = placeFinder(mission);
  return ({ site, at }) => (at ? { id: site, ...at } : placeOf(site));
}

/** The fields that a stop at a place needs for the leg that leaves it. Neither is there for a straight leg from the place itself. */
export function stopFieldsFor(place: Point, { path }: Pick<Leg, 'path'>): Pick<Stop, 'at' | 'path'> {
  const bare = ({ lat, lon }: LatLon): LatLon => ({ lat, lon });
  const [from] = path;
  return {
    ...((from.lat !== place.lat || from.lon !== place.lon) && { at: bare(from) }),
    ...(path.length > 2 && { path: path.slice(1, -1) }),
  };
}
