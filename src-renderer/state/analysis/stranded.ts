import { covers } from '@shared/land/area';
import type { Mission } from '@shared/mission/schema';
import type { Unreachable } from '@shared/travel/model';
import { unreachablePlaces } from '@shared/travel/reachability';

/** As `unreachablePlaces`. Beyond the edge of the built-in land nothing is known, so no fix leads there. */
export function strandedPlaces(mission: Mission): Unreachable[] {
  const area = mission.builtInLand?.area;
  return unreachablePlaces(mission).map((place) => {
    const { nearest, reach, ...withoutFixes } = place;
    return area && nearest && !covers(area, [nearest]) ? withoutFixes : place;
  });
}
