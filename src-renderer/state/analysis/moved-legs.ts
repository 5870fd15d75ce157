import type { LatLon } from '@shared/geo/distance';
import { placesOf } from '@shared/mission/places';
import type { Mission } from '@shared/mission/schema';
import type { Route, Stop } from '@shared/plan/schema';
import type { Point } from '@shared/travel/leg';
import { travelOf } from '@shared/travel/travel';

/** A leg of a plan, by the stop that it leaves, with the ends that it has now. */
export interface MovedLeg {
  routeIndex: number;
  stopIndex: number;
  from: Point;
  to: Point;
}

/** The legs of a plan that begin or end at a place which has moved since. Those of a deleted place are left out. */
export function movedLegs(planned: Mission, routes: readonly Pick<Route, 'stops'>[], now: Mission): MovedLeg[] {
  const places = new Map(placesOf(now).map((place) => [place.id, place]));
  const moved = new Set(
    placesOf(planned)
      .filter(({ id, lat, lon }) => places.has(id) && (places.get(id)?.lat !== lat || places.get(id)?.lon !== lon))
      .map(({ id }) => id),
  );
  if (moved.size === 0) return [];
  const pointOf = ({ site, at }: Stop): Point | undefined => {
    const place = places.get(site);
    const { lat, lon } = (moved.has(site) ? undefined : at) ?? place ?? {};
    return place && lat !== undefined && lon !== undefined ? { id: site, lat, lon } : undefined;
  };
  return routes.flatMap(({ stops }, routeIndex) =>
    stops.flatMap((stop, stopIndex) => {
      const next = stops[(stopIndex + 1) % stops.length];
      if (!moved.has(stop.site) && !moved.has(next.site)) return [];
      const [from, to] = [pointOf(stop), pointOf(next)];
      return from && to ? { routeIndex, stopIndex, from, to } : [];
    }),
  );
}

/** The shortest way for each leg, ends included. There is none to or from a place that cannot be reached. */
export function findWays(mission: Mission, legs: readonly MovedLeg[]): (readonly LatLon[] | undefined)[] {
  const travel = travelOf(mission);
  const ends = new Set(legs.flatMap(({ from, to }) => [from.id, to.id]));
  const stranded = travel.unreachableAmong(placesOf(mission).filter(({ id }) => ends.has(id)));
  const ids = new Set<string | undefined>(stranded.map(({ id }) => id));
  return legs.map(({ from, to }) => (ids.has(from.id) || ids.has(to.id) ? undefined : travel.leg(from, to).path));
}
