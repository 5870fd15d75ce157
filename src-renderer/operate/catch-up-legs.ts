import type { Stage } from '@shared/forecast/stage';
import type { Timetable } from '@shared/forecast/timetable';
import { ferriesOf } from '@shared/plan/ferries';
import { catchUpLegFinder } from '@shared/plan/legs';
import type { Route, Stop } from '@shared/plan/schema';
import type { MapRoute } from '../map/types';

/** The catch-up legs that are not finished at `doneSeconds`, up to where each ferry joins its route. */
export function catchUpLegs(timetable: Timetable, stage: Stage, doneSeconds: number): MapRoute[] {
  if (stage.catchUps.length === 0) return [];
  const { routeIndexes } = timetable;
  const { mission } = timetable.eraOf(stage);
  const legsOf = catchUpLegFinder(mission);
  const ferries = ferriesOf(stage);
  return stage.catchUps.flatMap((catchUp) => {
    const { ferry, stops } = catchUp;
    const { route, routeIndex, offset } = ferries[ferry - 1];
    const firstOfLap = { ...route.stops[0], arrive: offset + route.stops[0].arrive };
    const calls = [...stops, firstOfLap].slice(0, stopsOffRoute(stops, route) + 1);
    const next = calls.findIndex(({ arrive }) => arrive > doneSeconds);
    if (next < 0) return [];
    const legs = legsOf(catchUp, route).slice(next, calls.length);
    return [{ legs, colour: routeIndexes.get(stage)?.[routeIndex] ?? routeIndex, style: 'dashed' }];
  });
}

/** The legs of the ferries that are on their way back to their timetables at a moment. */
export function waysBack(timetable: Timetable, time: number): MapRoute[] {
  return [...timetable.sightings.keys()].flatMap((ferry) => {
    const ferryStage = timetable.ferryStageAt(ferry, time);
    const approach = ferryStage?.approaches.findLast(({ at }) => at <= time);
    if (!ferryStage || !approach || timetable.outageAt(ferry, time)) return [];
    const isUnderWay = ferryStage.clock.timetableTime(time) < approach.arrives;
    return isUnderWay ? [{ legs: [approach.leg], colour: ferryStage.routeIndex, style: 'dashed' }] : [];
  });
}

/** How many stops come before those that are simply the end of a lap. */
function stopsOffRoute(stops: Stop[], route: Route): number {
  let shared = 0;
  while (shared < stops.length && isSameCall(stops.at(-1 - shared), route.stops.at(-1 - shared))) shared++;
  return stops.length - shared;
}

function isSameCall(a: Stop | undefined, b: Stop | undefined): boolean {
  return a?.site === b?.site && a?.at?.lat === b?.at?.lat && a?.at?.lon === b?.at?.lon;
}
