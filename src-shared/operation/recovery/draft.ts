import { SECONDS_PER } from '../../common/format';
import { sumOf } from '../../common/lists';
import type { SiteOutlook } from '../../forecast/forecast';
import type { Stage } from '../../forecast/stage';
import { hasCalendar, workloadOf } from '../../plan/calendar';
import { ferryCount } from '../../plan/ferries';
import type { Route, Stop } from '../../plan/schema';
import { damageOf } from '../damage';
import { CatchUpBuilder } from './catch-up-builder';
import { excessOver } from './fill-limit';
import type { Present } from './present';
import type { Spots } from './spots';

/** A catch-up call that is not part of a lap, for a share of the time that would empty the site. */
export interface Errand {
  place: number;
  share: number;
}

/** The entry that leaves a route's times as they are. Its ferries join it wherever they can. */
export const AS_TIMED = -1;

/** The choices that make a recovery, given the repeating routes that it leads into. */
export interface RecoveryDraft {
  routes: Route[];
  /** Indexes into the present's starters, for the routes' ferries in order. Any beyond those stay idle. */
  lineUp: number[];
  /** For each starter. */
  errands: Errand[][];
  /** For each route, the stop at which its first ferry joins it, or `AS_TIMED`. The others keep their spacing. */
  entries: number[];
}

export interface Trial {
  draft: RecoveryDraft;
  stage: Stage;
  /** For each of the stage's catch-ups, how many of its stops come before the ferry joins its route. */
  errandCounts: number[];
  outlook: SiteOutlook[];
  /** Compared in order: loss, and then the peak or, under a fill limit, the excess over it and the travel. */
  cost: [number, number];
}

/** What each catch-up call must gain, as a share, to be worth the operator's trouble. */
const CALL_COST = { lost: 0.001, peak: 0.01, excess: 0.002 };
/** What one ferry that is always away counts for, against one buffer that passes the fill limit by its whole capacity. */
const DUTY_COST = 1;

/** The starters that have a place on a route. */
export function workingStarters({ lineUp, routes }: RecoveryDraft): number[] {
  return lineUp.slice(0, ferryCount(routes));
}

export function isBetter({ cost: a }: Trial, { cost: b }: Trial): boolean {
  return Math.abs(a[0] - b[0]) > 1e-9 * b[0] ? a[0] < b[0] : a[1] < b[1] * (1 - 1e-9);
}

/** The same route, from another stop. */
function beginningAt(route: Route, first: number): Route {
  const { stops, period } = route;
  const shifted = (stop: Stop, lap: number): Stop => ({
    ...stop,
    arrive: stop.arrive + lap * period - stops[first].arrive,
  });
  return {
    ...route,
    stops: [
      ...stops.slice(first).map((stop) => shifted(stop, 0)),
      ...stops.slice(0, first).map((stop) => shifted(stop, 1)),
    ],
  };
}

/** Times a draft and forecasts it. One that brings two ferries to a site at once costs infinitely much. */
export function tryDraft(present: Present, spots: Spots, draft: RecoveryDraft): Trial {
  const stage: Stage = { at: present.at, routes: [], ferryNumbers: [], catchUps: [] };
  const errandCounts: number[] = [];
  draft.routes.forEach((given, routeIndex) => {
    // With a base, laps go on beginning where they did, since a sortie is not to be split between two.
    const { base } = present.mission;
    const route = base ? given : beginningAt(given, draft.entries[routeIndex]);
    const entry = base ? draft.entries[routeIndex] : 0;
    let firstLap: number | undefined;
    const offsets = route.offsets.map((offset) => {
      const index = draft.lineUp[stage.ferryNumbers.length];
      const starter = present.starters[index];
      const catchUp = new CatchUpBuilder(present, spots, index);
      for (const { place, share } of draft.errands[index]) catchUp.call(place, share);
      const firstStop = firstLap === undefined && !hasCalendar(present.mission) ? entry : undefined;
      firstLap ??= entry === AS_TIMED ? offset : catchUp.lapStartToReach(route, entry);
      const begins = catchUp.join(route, firstLap + offset - route.offsets[0], firstStop);
      stage.ferryNumbers.push(starter.ferry);
      stage.catchUps.push({ ferry: stage.ferryNumbers.length, from: starter.from, stops: catchUp.stops });
      errandCounts.push(catchUp.stops.length - catchUp.lapStops);
      return begins;
    });
    stage.routes.push({ ...route, offsets });
  });

  if (hasCalendar(present.mission)) {
    for (const index of draft.lineUp.slice(stage.ferryNumbers.length))
      if (sendHome(present, spots, index, stage)) errandCounts.push(1);
  }

  const forecast = present.forecast(stage);
  const meets = stage.catchUps.some(({ ferry, stops }, index) =>
    stops.slice(0, errandCounts[index]).some(({ site, arrive, dwell }) => {
      const overhead = present.mission.sites.at(present.placeIndexes.get(site) ?? 0)?.overhead ?? 0;
      const others =
        site === present.mission.base?.id ? [] : forecast.calls(arrive, arrive + overhead + dwell, { site, limit: 2 });
      return others.some((call) => call.ferry !== stage.ferryNumbers[ferry - 1]);
    }),
  );
  const outlook = forecast.summary(present.horizon);
  const { lost, fill, peak } = damageOf(forecast, outlook);
  const calls = draft.errands.flat().length;
  const cost = meets ? Number.MAX_VALUE : lost * (1 + CALL_COST.lost * calls);
  const strain =
    present.mission.fillLimit === undefined
      ? (fill || peak) * (1 + CALL_COST.peak * calls)
      : excessOver(present.mission, outlook) +
        CALL_COST.excess * calls +
        DUTY_COST * dutyOf(present, stage, errandCounts);
  return { draft, stage, errandCounts, outlook, cost: [cost, strain] };
}

/** The average number of ferries away: on their routes, and on errands within the horizon. */
function dutyOf({ mission, horizon }: Present, { routes, catchUps }: Stage, errandCounts: number[]): number {
  const onErrands = sumOf([...catchUps.entries()], ([index, { stops }]) => {
    const errands = stops.slice(0, errandCounts[index]);
    const resting = sumOf(errands, ({ site, dwell }) => (site === mission.base?.id ? dwell : 0));
    const last = errands.at(-1);
    return last ? last.arrive + last.dwell - resting : 0;
  });
  return workloadOf(mission, routes).duty + onErrands / horizon;
}

/** A ferry that is out and gets no route would be left there overnight. It is given one that stays at the base. */
function sendHome(present: Present, spots: Spots, index: number, stage: Stage): boolean {
  const { ferry, from, place } = present.starters[index];
  const home = place === present.mission.sites.length ? undefined : new CatchUpBuilder(present, spots, index).goHome();
  if (!home) return false;
  const period = present.openTime.shifts?.cycle ?? SECONDS_PER.day;
  stage.routes.push({ period, offsets: [home.arrive + home.dwell], stops: [{ ...home, arrive: 0, dwell: period }] });
  stage.ferryNumbers.push(ferry);
  stage.catchUps.push({ ferry: stage.ferryNumbers.length, from, stops: [home] });
  return true;
}
