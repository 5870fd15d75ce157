import { placeFinder } from '../mission/places';
import type { Mission } from '../mission/schema';
import type { Leg } from '../travel/leg';
import { travelOf } from '../travel/travel';
import type { Stop } from './schema';

type Visited = Pick<Stop, 'site'>;

/** The leg from each stop to the next. The last one leads to `next`, or else back to the first. */
export type LegFinder = (stops: readonly Visited[], next?: Visited) => Leg[];

/** Whatever draws, measures or exports a plan takes its legs from here. */
export function legFinder(mission: Mission): LegFinder {
  const travel = travelOf(mission);
  const placeOf = placeFinder(mission);
  return (stops, next = stops[0]) =>
    stops.map((stop, index) => travel.leg(placeOf(stop.site), placeOf((stops[index + 1] ?? next).site)));
}
