import { geodesicPath, type LatLon } from '../geo/distance';
import type { Mission } from '../mission/schema';
import { stepLengths, type Leg } from '../travel/leg';
import { travelOf } from '../travel/travel';

/** About so many points along an old way are tried for being clear of the new zones. */
const POINTS_TRIED = 40;

/**
 * The turning points by which a ferry gets out of zones that were put over it, ending where it is clear. There are none
 * if it is clear already. `goal` is anywhere that the fleet can get to. `earlier` missions come newest first.
 */
export function wayOut(mission: Mission, earlier: readonly Mission[], from: LatLon, goal: LatLon): LatLon[] {
  const travel = travelOf(mission);
  const isClear = (position: LatLon): boolean => !travel.zoneBrokenBy(travel.leg(position, goal).path);
  if (isClear(from)) return [];
  const { lat, lon } = travel.leg(from, goal).path[1];
  const nearest = { lat, lon };
  // The nearest open water may lie beyond a spit. So the ferry keeps to the last zones that left it a way there.
  for (const oldTravel of earlier.map(travelOf)) {
    if (oldTravel.zoneBrokenBy([from])) continue;
    const way = oldTravel.leg(from, nearest);
    if (!oldTravel.zoneBrokenBy(way.path)) return way.path.length === 2 ? [nearest] : turnsUntil(way, isClear);
  }
  return [nearest];
}

function turnsUntil({ path, metres }: Leg, isClear: (position: LatLon) => boolean): LatLon[] {
  for (const [step, length] of stepLengths(path).entries()) {
    const [pieces, pointAt] = [Math.ceil((POINTS_TRIED * length) / metres), geodesicPath(path[step], path[step + 1])];
    for (let piece = 1; piece <= pieces; piece++) {
      const point = pointAt(piece / pieces);
      if (isClear(point)) return [...path.slice(1, step + 1), point];
    }
  }
  return path.slice(1);
}
