import type { Medium, Mission } from '../../mission/schema';
import { activeZones } from '../../mission/zones';

const CHECK = 'Check every leg before a ferry leaves.';
const UNKNOWN: Record<Medium | 'any', string> = {
  air: 'terrain, obstacles or other airspace',
  water: 'depths, shoals, tides or traffic',
  road: 'roads, slopes or obstacles',
  any: 'terrain, other airspace or shoals',
};

/** What a mission's routes do not know of. */
export function routeCaveat(mission: Mission): string {
  const zones = activeZones(mission);
  if (zones.length === 0) return `Routes are straight lines that know nothing of terrain, airspace or shoals. ${CHECK}`;
  const coast = zones.some(({ land }) => land) ? ' The coast is rough, and may lack rocks and islets.' : '';
  return `Routes know only of the mission's zones, and nothing of ${UNKNOWN[mission.fleet.medium ?? 'any']}.${coast} ${CHECK}`;
}
