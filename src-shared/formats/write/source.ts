import type { LatLon } from '../../geo/distance';
import type { Mission } from '../../mission/schema';
import type { Plan, Stop } from '../../planning/schema';

/** One-off calls that take a ferry from where it is to its repeating route, as after a recovery. */
export interface CatchUp {
  /** Its number in the plan: from 1, through the routes and then their offsets. */
  ferry: number;
  /** Where it is at time 0. */
  from: LatLon;
  /** `arrive` counts from time 0, with no offset. They end before the ferry's `offset`, when its route begins. */
  stops: Stop[];
}

/** What an export is made from. */
export interface ExportSource {
  /** The mission that the plan was made for. */
  mission: Mission;
  plan: Plan;
  catchUps?: CatchUp[];
  /** What operators call each of the plan's ferries, where that is not 1, 2, 3…, as once one is lost. */
  ferryNumbers?: number[];
}
