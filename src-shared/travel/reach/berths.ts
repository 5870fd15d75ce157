import { arcBetween, destination, earthCentredList, type LatLon } from '../../geo/distance';
import { reachOf } from '../../mission/places';
import type { Mission, Place } from '../../mission/schema';
import type { Berths } from '../model';
import { discGaps, leastTimesWithReach } from './least-times';

/** Calls are made this far out, as a fraction of the reach, so that rounding leaves them within it. */
export const RIM = 1 - 1e-7;

/** How many points each rim gets: so many in all, within these limits. */
const RIM_POINTS = { inAll: 40_000, fewest: 6, most: 20 };

export function rimPointsFor(places: number): number {
  return Math.max(RIM_POINTS.fewest, Math.min(RIM_POINTS.most, Math.floor(RIM_POINTS.inAll / places)));
}

/** With no zones, a place's berths are itself and points spaced evenly round the rim of its reach. */
export function openBerths(mission: Mission, places: readonly Place[]): Berths {
  const count = rimPointsFor(places.length);
  const positions: LatLon[] = [...places];
  const choices = places.map((place, own) => {
    const reach = reachOf(mission, place);
    const berths = [own];
    for (let point = 0; point < count && reach > 0; point++) {
      berths.push(positions.length);
      positions.push(destination(place, (360 * point) / count, reach * RIM));
    }
    return berths;
  });
  const xyz = earthCentredList(positions);
  const secondsPerMetre = 1 / mission.fleet.speed;
  return {
    positions,
    choices,
    seconds: (from, to) => arcBetween(xyz, from, to) * secondsPerMetre,
    leastTimes: () => leastTimesWithReach(mission, places, discGaps(mission, places)),
  };
}
