import { formatDistance } from '@shared/common/format';
import { checkMissionRules } from '@shared/mission/rules';
import type { Mission } from '@shared/mission/schema';
import { withVersion } from '@shared/mission/version';
import { hasZones } from '@shared/mission/zones';
import type { MissionFlags } from './mission-flags';
import { report, warn } from './output';

function withDistanceFlags(mission: Mission, flags: MissionFlags): Mission {
  const fleet = { ...mission.fleet };
  for (const field of ['clearance', 'reach'] as const) {
    const [stated, given] = [fleet[field], flags[field]];
    if (given === undefined) continue;
    if ((stated ?? given) !== given)
      report(`The ${field} is ${formatDistance(given)}, in place of the mission's ${formatDistance(stated ?? 0)}.`);
    fleet[field] = given;
  }
  return withVersion({ ...mission, fleet });
}

/** Adds what the flags say of where ferries can go. The built-in land comes last, since a keep-in makes it needless. */
export async function withGroundFlags(mission: Mission, flags: MissionFlags): Promise<Mission> {
  const { medium, zones, keepIn, clearance, reach } = flags;
  if ((medium ?? zones ?? keepIn ?? clearance ?? reach) === undefined) return mission;
  let added = withDistanceFlags(mission, flags);
  if (zones ?? keepIn) added = await (await import('./load-zones')).withZoneFiles(added, flags);
  if (medium) added = await (await import('./add-land')).withMediumFlag(added, medium);
  checkMissionRules(added);
  if (added.fleet.clearance === undefined && added.zones !== mission.zones && hasZones(added))
    warn('The clearance is 0 m, so routes run along the edges of zones. Set it with --clearance.');
  return added;
}
