import { SECONDS_PER } from '../../common/format';
import { Random } from '../../common/random';
import type { Forecast } from '../../forecast/forecast';
import type { ExportSource } from '../../formats/write/source';
import type { Mission } from '../../mission/schema';
import { workloadOf } from '../../plan/calendar';
import { ferryCount } from '../../plan/ferries';
import { replayRoutes } from '../../plan/replay';
import { planVersion, type Plan, type Stop } from '../../plan/schema';
import { causeOfUnreachable } from '../../travel/zones/unreachable';
import { damageBetween, siteChanges, type Damage, type SiteChange } from '../damage';
import { horizonAt } from '../horizon';
import { overtimeOf } from '../overtime';
import type { Recovery } from '../schema';
import { isBetter, type Trial } from './draft';
import { excessOver } from './fill-limit';
import { obstaclesOf, type Obstacles } from './obstacles';
import { Present } from './present';
import { searchCatchUps } from './search';

export interface RecoveryProposal extends Obstacles {
  recovery: Recovery;
  with: Damage;
  without: Damage;
  /** Over the same horizon, each site that it changes anything for. */
  sites: SiteChange[];
  /** With the recovery: the bytes lost in an average day of the long run that follows its horizon. */
  lostDailyAfter: number;
  /**
   * For each ferry: its catch-up calls, and the call at which it joins its route. Times count from the recovery, and a
   * call's `stay` includes the site's overhead.
   */
  catchUps: { ferry: number; errands: (Stop & { stay: number })[]; joins: Stop }[];
}

/** What a recovery is for: fewer bytes lost, ferries home by closing time, lower buffers, or less travel within the fill limit. */
export type Gain = 'bytes' | 'hours' | 'peak' | 'travel';

export type RecoveryOutcome =
  | ({ kind: 'found'; gain: Gain } & RecoveryProposal)
  | { kind: 'none'; reason: string; without: Damage; horizon: number };

/** `trials` makes the search the same on every machine. */
export type SearchLimit = { seconds: number } | { trials: number };

/** A recovery must also be no worse over so many horizons, so that it does not merely put a loss off. */
export const LONG_RUN = 30;
/** A loss that falls by less than this share is the same loss. */
const BYTES_GAIN = 0.001;
/** Where no loss is saved, the peak must fall by this share for new routes to be worth the trouble. */
const PEAK_GAIN = 0.05;
/** An excess over the fill limit, summed over the sites, that is too small to act on. */
const SLIGHT_EXCESS = 0.01;
/** Where the limit is kept anyway, travel must fall by this share. */
const TRAVEL_GAIN = 0.15;
const MOST_EXPLAINED = 3;

/** Catch-up calls into one of `plans`, or back into the routes in force. It is never worse than doing nothing. */
export function findRecovery(
  forecast: Forecast,
  at: number,
  plans: Pick<Plan, 'routes' | 'planner'>[],
  limit: SearchLimit,
): RecoveryOutcome {
  const horizon = horizonAt(forecast, at);
  const measure = (future: Forecast): [Damage, Damage] => [
    damageBetween(future, at, at + horizon),
    damageBetween(future, at, at + LONG_RUN * horizon),
  ];
  const [without, withoutLong] = measure(forecast);
  const none = (reason: string): RecoveryOutcome => ({ kind: 'none', reason, without, horizon });
  if (forecast.mission.sites.length === 0) return none('The mission has no sites.');
  const present = new Present(forecast, at);
  const { starters } = present;
  if (starters.length === 0) return none('Every ferry is down. Log one as back, and then look again.');

  const inForce = { ...present.routesInForce(), planner: 'unchanged' };
  const planned = plans.map(({ routes, planner }) => ({ routes: present.routesOf(routes), planner, crew: undefined }));
  const targets = [inForce, ...planned].filter(
    ({ routes }) => routes.length > 0 && ferryCount(routes) <= starters.length,
  );
  if (targets.length === 0) return none('No repeating plan was found for the ferries that are left.');
  const trials = targets.map(({ routes, planner, crew }) => {
    const mayGoOn = allowance(limit, 1 / targets.length);
    return { planner, trial: searchCatchUps(present, routes, new Random(1), mayGoOn, crew) };
  });
  trials.sort((a, b) => Number(isBetter(b.trial, a.trial)) - Number(isBetter(a.trial, b.trial)));

  const hasOvertime = overtimeOf(forecast, at, at + horizon) !== undefined;
  const hasLimit = forecast.mission.fillLimit !== undefined;
  for (const { trial, planner } of trials) {
    // The search worked on a copy of the present. What counts is the operation itself, log and all.
    const future = forecast.with({ stages: [trial.stage] });
    const [damage, long] = measure(future);
    if (damage.lost > without.lost || long.lost > withoutLong.lost) continue;
    const savesBytes = damage.lost < without.lost * (1 - BYTES_GAIN) || long.lost < withoutLong.lost * (1 - BYTES_GAIN);
    const lowersPeak =
      long.fill < withoutLong.fill * (1 - PEAK_GAIN) ||
      (long.fill <= withoutLong.fill && long.peak < withoutLong.peak * (1 - PEAK_GAIN));
    const endsOvertime = hasOvertime && !overtimeOf(future, at, at + horizon);
    const gain =
      (savesBytes && 'bytes') ||
      (endsOvertime && 'hours') ||
      (hasLimit ? gainUnderLimit(forecast, future, at, horizon) : lowersPeak && 'peak');
    if (!gain) continue;
    const { objective } = replayRoutes(present.mission, trial.stage.routes);
    const recovery = { ...trial.stage, planner, objective, horizon, lostWith: damage.lost, lostWithout: without.lost };
    const before = new Map(forecast.outlook(at, at + horizon).map((site) => [site.id, site]));
    return {
      kind: 'found',
      gain,
      recovery,
      with: damage,
      without,
      sites: siteChanges(future, before, future.outlook(at, at + horizon)),
      lostDailyAfter: dailyLossAfter(damage, long, horizon),
      catchUps: catchUpsOf(trial, forecast.mission),
      ...obstaclesOf(present.mission, trial.stage),
    };
  }
  const { unreachable } = obstaclesOf(present.mission);
  const reasons = unreachable.slice(0, MOST_EXPLAINED).map(causeOfUnreachable);
  return none(['Nothing that was tried does better than the routes in force.', ...reasons].join(' '));
}

/** Under a fill limit, a peak below it is no gain: only less excess over it is, or less travel with no more. */
function gainUnderLimit(forecast: Forecast, future: Forecast, at: number, horizon: number): Gain | false {
  const { mission } = forecast;
  const [before, after] = [forecast, future].map((one) => ({
    excess: excessOver(mission, one.outlook(at, at + LONG_RUN * horizon)),
    duty: workloadOf(mission, one.stageAt(at).routes).duty,
  }));
  if (after.excess < before.excess * (1 - PEAK_GAIN) - SLIGHT_EXCESS) return 'peak';
  return after.excess <= before.excess + SLIGHT_EXCESS && after.duty < before.duty * (1 - TRAVEL_GAIN) && 'travel';
}

/** The bytes lost in an average day of the long run, after its first horizon. */
export function dailyLossAfter(first: Damage, long: Damage, horizon: number): number {
  return (Math.max(0, long.lost - first.lost) * SECONDS_PER.day) / ((LONG_RUN - 1) * horizon);
}

export function allowance(limit: SearchLimit, share: number): () => boolean {
  let trials = 0;
  if ('trials' in limit) return () => trials++ < limit.trials * share;
  // The time counts from the first question, since among zones a search must first make its table of ways.
  let deadline: number | undefined;
  return () => performance.now() < (deadline ??= performance.now() + 1000 * limit.seconds * share);
}

export function catchUpsOf(
  { stage, errandCounts }: Pick<Trial, 'stage' | 'errandCounts'>,
  { sites }: Mission,
): RecoveryProposal['catchUps'] {
  const overheads = new Map(sites.map(({ id, overhead }) => [id, overhead]));
  const firstCalls = stage.routes.flatMap(({ offsets, stops: [first] }) =>
    offsets.map((offset) => ({ ...first, arrive: offset + first.arrive })),
  );
  return stage.catchUps
    .map(({ stops, ferry }, index) => ({
      ferry: stage.ferryNumbers[ferry - 1],
      errands: stops
        .slice(0, errandCounts[index])
        .map((stop) => ({ ...stop, stay: stop.dwell + (overheads.get(stop.site) ?? 0) })),
      joins: stops.at(errandCounts[index]) ?? firstCalls[ferry - 1],
    }))
    .sort((a, b) => a.ferry - b.ferry);
}

/** A recovery as the exports take it, with time 0 at its start. No bound is claimed for its routes. */
export function exportSourceOf(
  mission: Mission,
  { routes, planner, objective, catchUps, ferryNumbers }: Recovery,
): ExportSource {
  const plan: Plan = {
    format: 'ferrydeck-plan',
    version: planVersion(routes),
    planner,
    routes,
    objective,
    lowerBound: 0,
  };
  return { mission, plan, catchUps, ferryNumbers };
}
