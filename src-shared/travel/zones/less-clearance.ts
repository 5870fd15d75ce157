import type { Mission, Place } from '../../mission/schema';
import { activeZones, vertexCount } from '../../mission/zones';
import { Chart } from './chart/chart';
import { Guard } from './chart/guard';
import { planeOf } from './charts';
import { Moorings } from './moorings';

/** Each try makes a chart, so there are as many as cover so many vertices, within these limits. */
const TRIES = { vertices: 40_000, fewest: 2, most: 8 };

/** About the largest clearance, in whole metres, at which all of some places can be reached. Undefined if none will do. */
export function clearanceToReach(mission: Mission, places: readonly Place[]): number | undefined {
  const [zones, plane] = [activeZones(mission), planeOf(mission)];
  const suffices = (clearance: number): boolean => {
    const guard = new Guard(zones, clearance, plane);
    const moorings = new Moorings(mission, new Chart(zones, clearance, plane), () => guard);
    return places.every((place) => moorings.of(place));
  };
  let [enough, tooMuch] = [0, mission.fleet.clearance ?? 0];
  if (tooMuch === 0 || !suffices(0)) return undefined;
  const tries = Math.max(TRIES.fewest, Math.min(TRIES.most, TRIES.vertices / vertexCount(zones)));
  for (let tried = 0; tried < tries && tooMuch - enough > 1; tried++) {
    const middle = Math.round((enough + tooMuch) / 2);
    if (suffices(middle)) enough = middle;
    else tooMuch = middle;
  }
  return enough;
}
