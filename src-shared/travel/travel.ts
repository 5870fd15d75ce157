import type { Mission } from '../mission/schema';
import { hasZones } from '../mission/zones';
import { MatrixTravel } from './matrix/travel';
import type { Travel } from './model';
import { StraightTravel } from './straight/travel';
import { ZonedTravel } from './zones/travel';

/** Missions are never edited in place, so what is worked out for one holds for as long as it lives. */
const known = new WeakMap<Mission, Travel>();

/** The one place that decides how a mission's ferries travel. */
function chooseTravel(mission: Mission): Travel {
  if (mission.distances) return new MatrixTravel(mission, mission.distances);
  return hasZones(mission) ? new ZonedTravel(mission) : new StraightTravel(mission);
}

export function travelOf(mission: Mission): Travel {
  let travel = known.get(mission);
  if (!travel) {
    travel = chooseTravel(mission);
    known.set(mission, travel);
  }
  return travel;
}
