import type { Mission } from '../mission/schema';
import { MatrixTravel } from './matrix/travel';
import type { Travel } from './model';
import { StraightTravel } from './straight/travel';

/** Missions are never edited in place, so what is worked out for one holds for as long as it lives. */
const known = new WeakMap<Mission, Travel>();

/** The one place that decides how a mission's ferries travel. */
export function travelOf(mission: Mission): Travel {
  let travel = known.get(mission);
  if (!travel) {
    travel = mission.distances ? new MatrixTravel(mission, mission.distances) : new StraightTravel(mission);
    known.set(mission, travel);
  }
  return travel;
}
