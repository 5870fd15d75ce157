import type { SiteOutlook } from '../../forecast/forecast';
import type { Stage } from '../../forecast/stage';
import { ferryCount } from '../../plan/ferries';
import type { Route, Stop } from '../../plan/schema';
import { damageOf } from '../damage';
import { CatchUpBuilder } from './catch-up-builder';
import type { Present } from './present';
import type { Spots } from './spots';

/** A catch-up call that is not part of a lap, for a share of the time that would empty the site. */
export interface Errand {
  place: number;
  share: number;
}

/** The choices that make a recovery, given the repeating routes that it leads into. */
export interface RecoveryDraft {
  routes: Route[];
  /** Indexes into the present's starters, for the routes' ferries in order. Any beyond those stay idle. */
  lineUp: number[];
  /** For each starter. */
  errands: Errand[][];
  /** For each route, the stop at which its first ferry joins it. The others keep their spacing. */
  entries: number[];
}

export interface Trial {
  draft: RecoveryDraft;
  stage: Stage;
  /** For each of the stage's catch-ups, how many of its stops come before the ferry joins its route. */
  errandCounts: number[];
  outlook: SiteOutlook[];
  /** Compared in order: loss, and then the peak. */
  cost: [number, number];
}

/** What each catch-up call must gain, as a share, to be worth the operator's trouble. */
const CALL_COST = { lost: 0.001, peak: 0.01 };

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
      const firstStop = firstLap === undefined ? entry : undefined;
      firstLap ??= catchUp.lapStartToReach(route, entry);
      const begins = catchUp.join(route, firstLap + offset - route.offsets[0], firstStop);
      stage.ferryNumbers.push(starter.ferry);
      stage.catchUps.push({ ferry: stage.ferryNumbers.length, from: starter.from, stops: catchUp.stops });
      errandCounts.push(catchUp.stops.length - catchUp.lapStops);
      return begins;
    });
    stage.routes.push({ ...route, offsets });
  });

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
  return { draft, stage, errandCounts, outlook, cost: [cost, (fill || peak) * (1 + CALL_COST.peak * calls)] };
}
