import type { Schedule } from '@shared/forecast/schedule';
import type { Stage } from '@shared/forecast/stage';
import { ferriesOf } from '@shared/plan/ferries';
import type { MapRoute } from '../map/types';

/** The legs of a stage's catch-up calls that end after `doneSeconds`, up to where each ferry is on its route's own legs. */
export function catchUpLegs(schedule: Schedule, stage: Stage, doneSeconds: number): MapRoute[] {
  const { places, placeIndexes, routeIndexes } = schedule;
  const crew = ferriesOf(stage);
  return stage.catchUps.flatMap(({ ferry, from, stops }) => {
    const { route, routeIndex, offset } = crew[ferry - 1];
    const colour = routeIndexes.get(stage)?.[routeIndex] ?? routeIndex;
    let last = stops.length;
    while (last > 0 && stops[last - 1].site === route.stops.at(last - 1 - stops.length)?.site) last--;
    const calls = [...stops, { ...route.stops[0], arrive: offset + route.stops[0].arrive }].slice(0, last + 1);
    const path = [{ id: '', ...from }, ...calls.map(({ site }) => places[placeIndexes.get(site) ?? 0])];
    const next = calls.findIndex(({ arrive }) => arrive > doneSeconds);
    return next < 0 ? [] : [{ stops: path.slice(next), colour, style: 'dashed', oneWay: true }];
  });
}
