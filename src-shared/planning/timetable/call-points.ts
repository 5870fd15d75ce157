import { destination, bearingBetween, geodesicMetres, type LatLon } from '../../geo/distance';
import { flatDistance, nearestOnSegment, Plane } from '../../geo/plane';
import { reachOf } from '../../mission/places';
import type { Mission, Place } from '../../mission/schema';
import type { Point } from '../../travel/leg';
import { RIM } from '../../travel/reach/berths';
import { travelOf } from '../../travel/travel';

/** Where a call is made: at a point, at its place's own berth, or wherever suits the calls before and after it. */
export type CallPoint = LatLon | 'own' | 'free';

/** With more free calls than this on a route, the rims of their reach are not tried: each point costs two searches. */
const MOST_TRIED_WIDELY = 20;

/**
 * The point of each call on a route, whose places can all be reached. A point that the mission no longer allows is
 * chosen afresh, as a free one is.
 */
export function pointsOfCalls(mission: Mission, places: readonly Place[], given: readonly CallPoint[]): Point[] {
  const travel = travelOf(mission);
  const kept = places.map((place, call) => {
    const point = given[call];
    if (point === 'own' || reachOf(mission, place) === 0) return travel.berthOf(place);
    return point !== 'free' && serves(mission, place, point) ? point : undefined;
  });
  const points: Point[] = kept.map((point, call) => point ?? travel.berthOf(places[call]));
  const free = [...kept.keys()].filter((call) => !kept[call]);
  for (const call of places.length > 1 ? free : []) {
    const [before, after] = [points[(call + places.length - 1) % places.length], points[(call + 1) % places.length]];
    const place = places[call];
    const nearWay = pointNearWay(mission, place, before, after);
    const candidates = [
      ...(serves(mission, place, nearWay) ? [nearWay] : []),
      ...(free.length <= MOST_TRIED_WIDELY ? berthsOf(mission, place) : [points[call]]),
    ];
    const seconds = candidates.map((point) => travel.seconds(before, point) + travel.seconds(point, after));
    const { lat, lon } = candidates[seconds.indexOf(Math.min(...seconds))];
    points[call] = { lat, lon };
  }
  return points;
}

/** Whether a point is within a place's reach, and ferries can get to it. */
function serves(mission: Mission, place: Place, point: LatLon): boolean {
  const travel = travelOf(mission);
  return geodesicMetres(place, point) <= reachOf(mission, place) && !travel.zoneBrokenBy(travel.leg(point, place).path);
}

function berthsOf(mission: Mission, place: Place): LatLon[] {
  const { positions, choices } = travelOf(mission).berthsAround([place]);
  return choices[0].map((berth) => positions[berth]);
}

/** The point within reach that is nearest to the way between two others. If it is on that way, the call costs no detour. */
function pointNearWay(mission: Mission, place: Place, before: Point, after: Point): LatLon {
  const plane = new Plane(place);
  const centre = plane.flatten(place);
  const path = travelOf(mission)
    .leg(before, after)
    .path.map((position) => plane.flatten(position));
  const nearest = path
    .slice(1)
    .map((end, step) => nearestOnSegment(centre, path[step], end))
    .reduce((best, point) => (flatDistance(centre, point) < flatDistance(centre, best) ? point : best));
  const [position, radius] = [plane.positionOf(nearest), RIM * reachOf(mission, place)];
  return geodesicMetres(place, position) <= radius
    ? position
    : destination(place, bearingBetween(place, position), radius);
}
