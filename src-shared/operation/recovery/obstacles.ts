import type { Stage } from '../../forecast/stage';
import type { Mission } from '../../mission/schema';
import { ferriesOf } from '../../plan/ferries';
import { catchUpLegFinder } from '../../plan/legs';
import type { Unreachable } from '../../travel/model';
import { unreachablePlaces } from '../../travel/reachability';
import { travelOf } from '../../travel/travel';

/** What zones do to new routes that an operator should know of. */
export interface Obstacles {
  /** The sites with traffic at which no ferry can call. */
  unreachable: Unreachable[];
  /** The ferries that begin on the wrong side of a zone, and so break it on their way out. */
  caught: { ferry: number; zone: string }[];
}

export function obstaclesOf(mission: Mission, stage?: Stage): Obstacles {
  const unreachable = unreachablePlaces(mission);
  if (!stage) return { unreachable, caught: [] };
  const [ferries, legsOf] = [ferriesOf(stage), catchUpLegFinder(mission)];
  const caught = stage.catchUps.flatMap((catchUp) => {
    const [first] = legsOf(catchUp, ferries[catchUp.ferry - 1].route);
    const zone = travelOf(mission).zoneBrokenBy(first.path);
    return zone ? [{ ferry: stage.ferryNumbers[catchUp.ferry - 1], zone: zone.id }] : [];
  });
  return { unreachable, caught: caught.sort((a, b) => a.ferry - b.ferry) };
}
