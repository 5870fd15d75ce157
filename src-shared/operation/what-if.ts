import { courseAt, turnsAhead } from '../forecast/course';
import type { ForecastEvent } from '../forecast/events';
import type { Forecast } from '../forecast/forecast';
import { positionAt } from '../forecast/positions';
import { placeIn } from '../forecast/roster';
import type { Stage } from '../forecast/stage';
import { ferriesOf, overheadOn } from '../plan/ferries';
import { stopFieldsFor } from '../plan/legs';
import type { Route, Stop } from '../plan/schema';
import { travelOf } from '../travel/travel';
import { atSpeedInHours } from './speed-in-hours';
import { nextDayLost } from './weather';

/** Something that might happen now. A surge without a site is at every site; without `seconds`, it lasts. */
export type Scenario =
  | { kind: 'lose'; ferry: number }
  | { kind: 'delay'; ferry: number; seconds: number }
  | { kind: 'speed'; speed: number }
  | { kind: 'weather' }
  | { kind: 'surge'; site?: string; factor: number; seconds?: number };

/** What `Forecast.with` takes. */
export interface Changes {
  events?: ForecastEvent[];
  stages?: Stage[];
}

export function changesFor(scenario: Scenario, forecast: Forecast, at: number): Changes {
  if (scenario.kind === 'lose') return { events: [{ type: 'ferry-down', at, ferry: scenario.ferry }] };
  if (scenario.kind === 'delay')
    return { events: [{ type: 'delay', at, ferry: scenario.ferry, seconds: scenario.seconds }] };
  if (scenario.kind === 'weather') {
    const event = nextDayLost(forecast, at);
    return { events: event ? [event] : [] };
  }
  if (scenario.kind === 'speed') {
    const shifts = forecast.timetable.shiftsAt(at);
    const { speed } = scenario;
    return { stages: [shifts ? atSpeedInHours(forecast, at, speed, shifts) : atSpeed(forecast, at, speed)] };
  }
  const { factor, seconds } = scenario;
  const [rates, ratesAfter] = [forecast.ratesAt(at), forecast.ratesAt(at + (seconds ?? 0))];
  const events = forecast.mission.sites.flatMap(({ id: site }, index): ForecastEvent[] => {
    if (site !== (scenario.site ?? site)) return [];
    const surge = { type: 'rate', at, site, rate: rates[index] * factor } as const;
    return seconds === undefined ? [surge] : [surge, { ...surge, at: at + seconds, rate: ratesAfter[index] }];
  });
  return { events };
}

/** The timetable from `at` on, with the same calls and all the time between them stretched to another speed. */
function atSpeed(forecast: Forecast, at: number, speed: number): Stage {
  const { timetable } = forecast;
  const era = forecast.roster.eraAt(at);
  const { mission } = era;
  const stretch = travelOf(mission).slowdownAt(speed);
  const sites = new Map(mission.sites.map((site) => [site.id, site]));
  const stage = forecast.stageAt(at);

  const routes = stage.routes.map((route): Route => {
    let [was, is] = [route.stops[0].arrive, 0];
    const stops = route.stops.map((stop) => {
      const [arrive, stay] = [is + (stop.arrive - was) * stretch, overheadOn(route, sites.get(stop.site)) + stop.dwell];
      [was, is] = [stop.arrive + stay, arrive + stay];
      return { ...stop, arrive };
    });
    return { stops, offsets: [], period: is + (route.stops[0].arrive + route.period - was) * stretch };
  });

  // Each ferry finishes the lap that it is on as catch-up calls.
  const catchUps = ferriesOf(stage).flatMap(({ number, route, routeIndex }) => {
    const ferry = stage.ferryNumbers[number - 1];
    const [ferryStage, position] = [timetable.ferryStageAt(ferry, at), positionAt(timetable, ferry, at)];
    if (!ferryStage || !position) return [];
    const now = ferryStage.clock.timetableTime(at);
    const firstLap = ferryStage.ferryRoutes[ferryStage.ferryRoutes.length - 1].origin + route.stops[0].arrive;
    // One on its way back to its timetable makes no call before it gets there.
    const joins = Math.max(now, ferryStage.approaches.findLast((approach) => approach.at <= at)?.arrives ?? 0);
    const lap = Math.max(0, Math.ceil((joins - firstLap) / route.period));
    let [was, is] = [now, ferryStage.clock.freeAt(at) - at];
    const stops: Stop[] = [];
    for (const { route, origin, laps } of ferryStage.ferryRoutes.filter(
      (ferryRoute) => ferryRoute.laps === 1 || lap > 0,
    )) {
      const lapStart = origin + (laps === 1 ? 0 : lap - 1) * route.period;
      for (const { place, point, path, arrive, start, dwell } of route.stops.filter(
        (stop) => lapStart + stop.start + stop.dwell > now && lapStart + stop.start + stop.dwell >= joins,
      )) {
        const site = placeIn(era, place).id;
        const [flows, left] = [Math.max(joins, lapStart + start), Math.min(dwell, lapStart + start + dwell - joins)];
        const reached = Math.max(joins, lapStart + arrive);
        const way = stopFieldsFor(placeIn(era, place), { path: [point, ...path, point] });
        is += (reached - was) * stretch + (flows - reached);
        // A call under way has paid some of its overhead, and so counts as having arrived before now.
        stops.push({ site, arrive: is - (sites.get(site)?.overhead ?? 0), dwell: left, ...way });
        [was, is] = [flows + left, is + left];
      }
    }
    // Before its first call, a ferry that is waiting to set out is not slowed.
    const gap = firstLap + lap * route.period - was;
    routes[routeIndex].offsets.push(is + gap * (lap === 0 && !ferryStage.setsOutFrom && joins === now ? 1 : stretch));
    const path = turnsAhead(courseAt(ferryStage, at));
    return [{ ferry: number, from: { lat: position.lat, lon: position.lon }, ...(path.length > 0 && { path }), stops }];
  });
  return { at, routes, ferryNumbers: stage.ferryNumbers, catchUps };
}
