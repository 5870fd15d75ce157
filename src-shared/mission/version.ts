import { placesOf } from './places';
import type { Mission, Place } from './schema';

/** The mission with the lowest version that holds it. An older release refuses version 2, and so never ignores a zone. */
export function withVersion(mission: Mission): Mission {
  const { medium, clearance, reach, hours } = mission.fleet;
  const statesReach = (place: Place): boolean => place.reach !== undefined;
  const isNewer =
    (medium ?? clearance ?? reach ?? mission.builtInLand ?? mission.channels) !== undefined ||
    (hours ?? mission.fillLimit ?? mission.timeZone) !== undefined ||
    Boolean(mission.zones?.length) ||
    placesOf(mission).some(statesReach) ||
    mission.sites.some(({ members }) => members?.some(statesReach));
  const version = isNewer ? 2 : 1;
  return version === mission.version ? mission : { ...mission, version };
}
