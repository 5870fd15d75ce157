import { Plane } from '../../geo/plane';
import { spanOf } from '../../geo/span';
import { fingerprintOf } from '../../mission/fingerprint';
import { placesOf } from '../../mission/places';
import type { Mission, Zone } from '../../mission/schema';
import { activeZones } from '../../mission/zones';
import { Chart } from './chart/chart';
import { Guard } from './chart/guard';

/** The plane's centre is rounded to this, so that moving a site seldom moves it. */
const CENTRE_DEGREES = 0.5;
/** The open mission's, and that of the plan or the operation beside it. */
const KEPT = 2;

/** Makes something from a mission's zones, and keeps the last few: a chart takes a second, and most edits leave it as it was. */
function keptBetweenEdits<Made>(
  make: (zones: Zone[], clearance: number, plane: Plane) => Made,
): (mission: Mission) => Made {
  const kept = new Map<string, Made>();
  return (mission) => {
    const [zones, { clearance = 0 }, plane] = [activeZones(mission), mission.fleet, planeOf(mission)];
    const shapes = zones.map(({ id, kind, polygon, centre, radius }) => ({ id, kind, polygon, centre, radius }));
    const key = fingerprintOf([shapes, clearance, plane.centre]);
    const made = kept.get(key) ?? make(zones, clearance, plane);
    kept.delete(key);
    kept.set(key, made);
    for (const oldest of [...kept.keys()].slice(0, -KEPT)) kept.delete(oldest);
    return made;
  };
}

/** The plane on which a mission's zones are worked with. */
export function planeOf(mission: Mission): Plane {
  const { lat, lon } = spanOf(placesOf(mission)).middle;
  const rounded = (degrees: number): number => Math.round(degrees / CENTRE_DEGREES) * CENTRE_DEGREES;
  return new Plane({ lat: rounded(lat), lon: rounded(lon) });
}

export const chartOf = keptBetweenEdits((...parts) => new Chart(...parts));
export const guardOf = keptBetweenEdits((...parts) => new Guard(...parts));
