import type { Mission } from '@shared/mission/schema';
import { ferriesOf } from '@shared/plan/ferries';
import { legFinder } from '@shared/plan/legs';
import type { Itinerary } from '@shared/plan/schema';
import type { Leg } from '@shared/travel/leg';
import type { MapRoute } from './types';

export interface LaunchRoute extends MapRoute {
  /** When its ferry has joined its route. */
  ends: number;
}

const endsOf = ({ from, to }: Leg): string => [from.lat, from.lon, to.lat, to.lon].join();

/** Each ferry's launch, where it leaves the lines of its route. */
export function launchRoutes(mission: Mission, plan: Itinerary): LaunchRoute[] {
  const legsOf = legFinder(mission);
  const known = plan.routes.map(({ stops }) => new Set(legsOf(stops).map(endsOf)));
  return ferriesOf(plan).flatMap(({ launch, route: { stops }, routeIndex, offset }) => {
    const legs = legsOf(launch, stops[0]).filter((leg) => leg.metres > 0 && !known[routeIndex].has(endsOf(leg)));
    return legs.length > 0 ? { legs, colour: routeIndex, style: 'dashed', ends: offset + stops[0].arrive } : [];
  });
}
