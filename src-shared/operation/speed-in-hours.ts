import type { Call } from '../forecast/calls';
import { courseAt, turnsAhead } from '../forecast/course';
import type { Forecast } from '../forecast/forecast';
import { positionAt } from '../forecast/positions';
import type { Stage } from '../forecast/stage';
import type { Mission } from '../mission/schema';
import type { Shifts } from '../mission/shifts';
import type { CatchUp } from '../plan/catch-up';
import { ferriesOf } from '../plan/ferries';
import { stopFieldsFor } from '../plan/legs';
import type { Route, Stop } from '../plan/schema';
import { travelOf } from '../travel/travel';
import { horizonAt } from './horizon';

/** The other speed lasts for so many horizons, which is further than a what-if is judged or drawn. */
const HORIZONS = 3;

/**
 * A timetable with working hours from `at` on, at another speed. Each sortie leaves as planned, or once its ferry has
 * turned round, and makes the same calls. So it may end after closing time, but later days do not drift.
 */
export function atSpeedInHours(whole: Forecast, at: number, speed: number, shifts: Shifts): Stage {
  // What is logged for later applies to the new timetable, so it must not be built into it.
  const forecast = whole.withLog(whole.events.filter((event) => event.at <= at));
  const { timetable } = forecast;
  const { mission } = forecast.roster.eraAt(at);
  const stage = forecast.stageAt(at);
  const stretch = travelOf(mission).slowdownAt(speed);
  const routes = stage.routes.map((route): Route => ({ ...route, offsets: [] }));
  const catchUps = ferriesOf(stage).flatMap(({ number, route, routeIndex, offset }): CatchUp[] => {
    const ferry = stage.ferryNumbers[number - 1];
    const [ferryStage, position] = [timetable.ferryStageAt(ferry, at), positionAt(timetable, ferry, at)];
    if (!ferryStage || !position) return [];
    const free = timetable.freeAt(ferry, at);
    const firstLap = stage.at + offset - at;
    const laps = Math.max(0, Math.ceil((HORIZONS * horizonAt(forecast, at) - firstLap) / route.period));
    const nextLap = firstLap + laps * route.period;
    const due = nextLap + route.stops[0].arrive;
    const isDown = timetable.outageAt(ferry, at) !== undefined;
    const calls = forecast
      .calls(at, at + due - 1e-3, { ferry, limit: Infinity })
      .filter(({ status, grounding, end }) => end > at && (status !== 'down' || grounding || isDown));
    const { stops, late } = retimed(mission, calls, { at, free, stretch }, at + due);
    // Its route goes on at the planned speed, on the first day or week that it is back in time for.
    routes[routeIndex].offsets.push(
      nextLap + shifts.cycle * Math.ceil(Math.max(0, late - route.stops[0].dwell) / shifts.cycle),
    );
    const path = turnsAhead(courseAt(ferryStage, at));
    return [{ ferry: number, from: { lat: position.lat, lon: position.lon }, ...(path.length > 0 && { path }), stops }];
  });
  return { at, routes, ferryNumbers: stage.ferryNumbers, catchUps };
}

/** One ferry's calls as stops that count from `at`, and how late it then is for a call that is `due` after them. */
function retimed(
  { base, fleet, sites }: Mission,
  calls: readonly Call[],
  { at, free, stretch }: { at: number; free: number; stretch: number },
  due: number,
): { stops: Stop[]; late: number } {
  const overheads = new Map(sites.map(({ id, overhead }) => [id, overhead]));
  const stops: Stop[] = [];
  let [was, is] = [free, free];
  for (const { place, point, path, arrive, start, end, grounding } of calls) {
    const stay = stops.at(-1);
    if (grounding && stay) {
      [was, is] = [Math.max(was, end), Math.max(is, end)];
      stay.dwell = is - at - stay.arrive;
      continue;
    }
    // A ferry that is grounded already begins with its stay at the base.
    const called = grounding && base ? base : place;
    const way = stopFieldsFor(called, { path: grounding ? [grounding.home.point] : [point, ...path, point] });
    const reached = grounding ? is : is + Math.max(0, arrive - was) * stretch;
    const flows = reached + Math.max(0, start - Math.max(was, arrive));
    const left = Math.max(0, end - Math.max(was, start));
    const isHome = called === base;
    const dwell = isHome ? Math.max(Math.min(left, fleet.turnaround ?? 0), end - flows) : left;
    // A call under way has paid some of its overhead, and so counts as having arrived before now.
    const overhead = isHome ? 0 : (overheads.get(place.id) ?? 0);
    stops.push({ site: called.id, arrive: flows - overhead - at, dwell, ...way });
    [was, is] = [Math.max(was, end), flows + dwell];
  }
  return { stops, late: is + (due - was) * stretch - due };
}
