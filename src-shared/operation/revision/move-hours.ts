import { departuresBetween } from '../../forecast/departures';
import type { FerryStage } from '../../forecast/ferry-stage';
import type { Forecast } from '../../forecast/forecast';
import { placeIn } from '../../forecast/roster';
import { groundingAt, sortiesFrom, stopsFrom } from '../../forecast/sorties';
import type { Stage } from '../../forecast/stage';
import type { Mission } from '../../mission/schema';
import { movedStop } from '../../plan/calendar';
import type { CatchUp } from '../../plan/catch-up';
import { ferriesOf } from '../../plan/ferries';
import { stopFieldsFor } from '../../plan/legs';
import { replayRoutes } from '../../plan/replay';
import type { Plan, Route, Stop } from '../../plan/schema';
import { withLaunch } from '../../planning/launch/launch';
import type { ClockChange } from '../clock-change';
import { damageBetween } from '../damage';
import { horizonAt } from '../horizon';
import type { Recovery } from '../schema';

/** Ferries that work round the clock may never all be at the base. Then a sortie that is in the way is left out. */
const MOST_SORTIES_AWAITED = 200;

/**
 * Takes an operation into hours that have moved with the clocks: the same sorties, each moved by as much. It begins
 * once the sorties from before the change are over, and no sooner than `earliest`.
 */
export function moveHours(forecast: Forecast, earliest: number, change: ClockChange): Recovery {
  const { mission: before, ferries } = forecast.roster.latest;
  const mission: Mission = { ...before, fleet: { ...before.fleet, hours: change.hours } };
  const at = firstQuietMoment(forecast, earliest, change);
  const inForce = forecast.stageAt(at);
  const routes = inForce.routes.map((route): Route => ({ ...route, offsets: [] }));
  const catchUps = ferriesOf(inForce).flatMap(({ number, routeIndex }): CatchUp[] => {
    const ferryStage = forecast.timetable.ferryStageAt(inForce.ferryNumbers[number - 1], at);
    if (!ferryStage) return [];
    const { offset, ...catchUp } = movedTimetable(
      ferryStage,
      at,
      -change.seconds,
      forecast.timetable.freeAt(ferryStage.ferry, at),
    );
    routes[routeIndex].offsets.push(offset);
    return [{ ferry: number, ...catchUp }];
  });
  const revision = { mission, ferries, renamed: [], levels: [] };
  const stage: Stage = { at, routes, ferryNumbers: inForce.ferryNumbers, catchUps, revision };
  const horizon = horizonAt(forecast, at);
  const [lostWithout, lostWith] = [forecast, forecast.with({ stages: [stage] })].map(
    (future) => damageBetween(future, at, at + horizon).lost,
  );
  const { objective } = replayRoutes(mission, routes);
  return { ...stage, planner: 'unchanged', objective, horizon, lostWith, lostWithout };
}

/** A plan for the mission as it was, as one for that mission once its hours have moved with the clocks. */
export function planWithMovedHours(moved: Mission, plan: Plan, { seconds }: ClockChange): Plan {
  const routes = plan.routes.map((route) => ({ ...route, offsets: route.offsets.map((offset) => offset - seconds) }));
  return withLaunch(moved, { ...plan, routes });
}

/** When every ferry is at the base, with time to turn round for its next sortie at the new time. */
function firstQuietMoment({ timetable, mission }: Forecast, earliest: number, change: ClockChange): number {
  const lead = Math.max(0, change.seconds);
  const overAt = (from: number, to: number): number =>
    departuresBetween(timetable, from, to).reduce((latest, { returns }) => Math.max(latest, returns), from);
  let at = overAt(earliest, Math.max(earliest, change.at));
  for (let tries = 0; tries < MOST_SORTIES_AWAITED; tries++) {
    const next = overAt(at, at + lead + (lead > 0 ? (mission.fleet.turnaround ?? 0) : 0));
    if (next === at) break;
    at = next;
  }
  return at;
}

/** A ferry's stay at the base from `at`, and the rest of its lap moved by some seconds. It leaves no sooner than `free`. */
function movedTimetable(
  ferryStage: FerryStage,
  at: number,
  seconds: number,
  free: number,
): Omit<CatchUp, 'ferry'> & { offset: number } {
  const { era, clock, ferryRoutes } = ferryStage;
  const now = clock.timetableTime(at);
  let leaves = now;
  for (const sortie of sortiesFrom(ferryStage, now)) {
    leaves = sortie.leaves;
    if (sortie.home && leaves + seconds >= free && !groundingAt(ferryStage, leaves)) break;
  }
  const { route, origin } = ferryRoutes[ferryRoutes.length - 1];
  const stops: Stop[] = [];
  for (const [stop, lapStart] of stopsFrom(ferryStage, leaves)) {
    const { place, point, path, arrive, dwell } = stop;
    const offset = lapStart + seconds - at;
    if (stops.length > 0 && stop === route.stops[0] && offset >= 0 && lapStart >= origin) {
      const { lat, lon } = stops[0].at ?? placeIn(era, era.indexes.get(stops[0].site) ?? place);
      return { from: { lat, lon }, stops, offset };
    }
    const isFirst = stops.length === 0;
    if (isFirst && (era.sites[place] || lapStart + arrive + dwell < leaves)) continue;
    const called = placeIn(era, place);
    const moved = movedStop(
      { site: called.id, arrive, dwell, ...stopFieldsFor(called, { path: [point, ...path, point] }) },
      offset,
    );
    stops.push(isFirst ? { ...moved, arrive: 0, dwell: Math.max(0, moved.arrive + dwell) } : moved);
  }
  throw new Error('A ferry must end on a route that repeats');
}
