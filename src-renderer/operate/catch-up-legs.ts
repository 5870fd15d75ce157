import { placeFinder } from '@shared/mission/places';
import type { Stage } from '@shared/forecast/stage';
import type { Timetable } from '@shared/forecast/timetable';
import { ferriesOf } from '@shared/plan/ferries';
import type { Route, Stop } from '@shared/plan/schema';
import type { Point } from '@shared/travel/leg';
import { travelOf } from '@shared/travel/travel';
import type { MapRoute } from '../map/types';

/** The catch-up legs that are not finished at `doneSeconds`, up to where each ferry joins its route. */
export function catchUpLegs(timetable: Timetable, stage: Stage, doneSeconds: number): MapRoute[] {
  if (stage.catchUps.length === 0) return [];
  const { routeIndexes } = timetable;
  const { mission } = timetable.eraOf(stage);
  const travel = travelOf(mission);
  const placeOf = placeFinder(mission);
  const ferries = ferriesOf(stage);
  return stage.catchUps.flatMap(({ ferry, from, stops }) => {
    const { route, routeIndex, offset } = ferries[ferry - 1];
    const firstOfLap = { ...route.stops[0], arrive: offset + route.stops[0].arrive };
    const calls = [...stops, firstOfLap].slice(0, stopsOffRoute(stops, route) + 1);
    const next = calls.findIndex(({ arrive }) => arrive > doneSeconds);
    if (next < 0) return [];
    const points: Point[] = [from, ...calls.map(({ site }) => placeOf(site))];
    const legs = calls.map((_, call) => travel.leg(points[call], points[call + 1])).slice(next);
    return [{ legs, colour: routeIndexes.get(stage)?.[routeIndex] ?? routeIndex, style: 'dashed' }];
  });
}

/** How many stops come before those that are simply the end of a lap. */
function stopsOffRoute(stops: Stop[], route: Route): number {
  let shared = 0;
  while (shared < stops.length && stops.at(-1 - shared)?.site === route.stops.at(-1 - shared)?.site) shared++;
  return stops.length - shared;
}
