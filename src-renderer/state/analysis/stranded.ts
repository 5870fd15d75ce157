import { covers } from '@shared/land/area';
import { LIMITS, type Mission } from '@shared/mission/schema';
import type { Unreachable } from '@shared/travel/model';
import { unreachablePlaces } from '@shared/travel/reachability';
import { WIDEST_MARGIN } from '@shared/travel/zones/chart/free-space';

const STEP_OF_REACH = 10;

/** A later edit can redraw the chart with its edges a few metres further off, and the fix must outlast that. */
function lastingReach(metres: number): number {
  return Math.min(LIMITS.reach, Math.ceil((metres + WIDEST_MARGIN) / STEP_OF_REACH) * STEP_OF_REACH);
}

/** As `unreachablePlaces`. Beyond the edge of the built-in land nothing is known, so no fix leads there. */
export function strandedPlaces(mission: Mission): Unreachable[] {
  const area = mission.builtInLand?.area;
  return unreachablePlaces(mission).map(({ nearest, reach, ...place }) =>
    area && nearest && !covers(area, [nearest])
      ? place
      : { ...place, nearest, reach: reach === undefined ? undefined : lastingReach(reach) },
  );
}
