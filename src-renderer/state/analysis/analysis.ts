import { peaksFromStart, type Peaks } from '@shared/forecast/starting-levels';
import type { Mission } from '@shared/mission/schema';
import { legFinder } from '@shared/plan/legs';
import { replayPlan, type Replay } from '@shared/plan/replay';
import type { Plan } from '@shared/plan/schema';
import { metresAlong } from '@shared/travel/leg';
import { settledOverflows, startUpOverflows, type Overflow, type StartUpOverflow } from './overflows';

/** The figures that come from going through all of a plan's calls. */
export interface Analysis {
  replay: Replay;
  /** The settled peaks, raised by any starting levels. */
  fromStart: Peaks;
  /** By route. */
  lapMetres: number[];
  settled: Overflow[];
  atStartUp: StartUpOverflow[];
}

export function analysePlan(mission: Mission, plan: Plan): Analysis {
  const replay = replayPlan(mission, plan.routes);
  const settled = settledOverflows(mission, replay.peaks);
  return {
    replay,
    fromStart: peaksFromStart(mission, plan, replay),
    lapMetres: lapMetres(mission, plan),
    settled,
    atStartUp: startUpOverflows(mission, plan, settled),
  };
}

function lapMetres(mission: Mission, { routes }: Plan): number[] {
  const legsOf = legFinder(mission);
  return routes.map(({ stops }) => metresAlong(legsOf(stops)));
}
