import { Random } from '../../common/random';
import { InputError } from '../../common/errors';
import type { Forecast } from '../../forecast/forecast';
import type { Revision, Stage } from '../../forecast/stage';
import type { Mission } from '../../mission/schema';
import { launchCatchUps } from '../../plan/catch-up';
import { ferriesOf, ferryCount } from '../../plan/ferries';
import type { Plan } from '../../plan/schema';
import { damageBetween, damageOf, siteChanges } from '../damage';
import { horizonAt, horizonFor } from '../horizon';
import type { Trial } from '../recovery/draft';
import { obstaclesOf } from '../recovery/obstacles';
import { Present } from '../recovery/present';
import {
  allowance,
  catchUpsOf,
  dailyLossAfter,
  LONG_RUN,
  type RecoveryProposal,
  type SearchLimit,
} from '../recovery/recover';
import { searchCatchUps } from '../recovery/search';
import { planAsStarted } from '../start';
import { matchSites, renamesIn } from './changes';
import { carriedLevels, isRegrouped } from './levels';

export interface CarryOnProposal extends RecoveryProposal {
  /** Bytes waiting at the sites once it begins. */
  waiting: number;
  /** The sites that leave the operation, with the bytes that they still hold. */
  leftBehind: { site: string; level: number }[];
  /** Ferries that are given a route though they are down, and those that leave the fleet. */
  down: number[];
  retired: number[];
}

/**
 * Takes an operation into an edited mission and a plan for it, at `at`. Buffers and ferries go on as they are, and
 * each ferry makes its way from where it is into its route. No stage of the forecast may begin later than `at`.
 */
export function carryOn(
  forecast: Forecast,
  at: number,
  mission: Mission,
  plan: Plan,
  limit: SearchLimit,
): CarryOnProposal {
  if (mission.sites.length === 0) throw new InputError('The mission has no sites. End the operation instead.');
  const revision = revisionOf(forecast, at, mission);
  const revised = forecast.with({ stages: [{ at, routes: [], ferryNumbers: [], catchUps: [], revision }] });
  const horizon = Math.max(horizonAt(forecast, at), horizonFor(plan.routes));
  const up = revised.ferriesUp(at);
  const lacking = Math.max(0, ferryCount(plan.routes) - up.length);
  const down = revision.ferries.filter((ferry) => !up.includes(ferry)).slice(0, lacking);
  const crew = [...up, ...down].sort((a, b) => a - b);
  const present = at > 0 && plan.routes.length > 0 && new Present(revised, at, crew, horizon);
  const joined = present
    ? searchCatchUps(present, present.routesOf(plan.routes), new Random(1), allowance(limit, 1))
    : asPlanned(mission, planAsStarted(mission, plan, forecast.start, revised.levelsAt(0)), at, crew);
  const stage: Stage = { ...joined.stage, revision };

  const future = forecast.with({ stages: [stage] });
  // Both count from just before the change, so that what a smaller buffer cannot hold shows as lost.
  const from = at * (1 - Number.EPSILON);
  const before = forecast.outlook(from, at + horizon);
  const after = future.outlook(from, at + horizon);
  const without = damageOf(forecast, before);
  const damage = damageOf(future, after);
  const newNames = new Map(revision.renamed.map((name) => [name.from, name.to]));
  const beforeByName = new Map(before.map((site) => [newNames.get(site.id) ?? site.id, site]));
  const { planner, objective, routes: plannedRoutes } = plan;
  return {
    recovery: {
      ...stage,
      planner,
      objective,
      horizon,
      lostWith: damage.lost,
      lostWithout: without.lost,
      plannedRoutes,
    },
    with: damage,
    without,
    sites: siteChanges(future, beforeByName, after),
    lostDailyAfter: dailyLossAfter(damage, damageBetween(future, from, at + LONG_RUN * horizon), horizon),
    catchUps: catchUpsOf(joined, mission),
    ...obstaclesOf(mission, stage),
    waiting: future.grandTotalsAt(at).waiting,
    leftBehind: leftBehind(forecast, at, mission),
    down,
    retired: forecast.roster.latest.ferries.filter((ferry) => !revision.ferries.includes(ferry)),
  };
}

/** Before any ferry has set out, a plan needs no catch-up but its launch. */
function asPlanned(mission: Mission, plan: Plan, at: number, crew: number[]): Pick<Trial, 'stage' | 'errandCounts'> {
  const ferryNumbers = ferriesOf(plan).map(({ number }) => crew[number - 1]);
  const catchUps = launchCatchUps(mission, plan);
  return {
    stage: { at, routes: plan.routes, ferryNumbers, catchUps },
    errandCounts: catchUps.map(({ stops }) => stops.length),
  };
}

function revisionOf(forecast: Forecast, at: number, mission: Mission): Revision {
  const match = matchSites(forecast.mission, mission);
  const carried = carriedLevels(forecast.mission, forecast.levelsAt(at), mission);
  const earlier = new Map(match.kept.map(({ before, after }) => [after, before]));
  const levels = mission.sites.flatMap((site, index) => {
    const was = earlier.get(site);
    let level = carried[index] ?? site.level;
    if (was && at === 0 && was.level !== site.level) level = site.level ?? 0;
    else if (was && !isRegrouped(was, site)) return [];
    return level === undefined ? [] : [{ site: site.id, level }];
  });
  return { mission, ferries: fleetOf(forecast, at, mission.fleet.count), renamed: renamesIn(match), levels };
}

/** A smaller fleet loses the ferries that are down first, then its spares, then its last. A larger one fills its gaps. */
function fleetOf(forecast: Forecast, at: number, count: number): number[] {
  const { ferryNumbers } = forecast.stageAt(at);
  const rank = (ferry: number): number => {
    if (forecast.timetable.outageAt(ferry, at)) return 2;
    return ferryNumbers.includes(ferry) ? 0 : 1;
  };
  const ferries = forecast.roster.latest.ferries.toSorted((a, b) => rank(a) - rank(b) || a - b).slice(0, count);
  for (let ferry = 1; ferries.length < count; ferry++) if (!ferries.includes(ferry)) ferries.push(ferry);
  return ferries.sort((a, b) => a - b);
}

function leftBehind(forecast: Forecast, at: number, mission: Mission): CarryOnProposal['leftBehind'] {
  const levels = forecast.levelsAt(at);
  const staying = new Set(mission.sites.flatMap(({ id, members = [] }) => [id, ...members.map((member) => member.id)]));
  return matchSites(forecast.mission, mission)
    .removed.filter(({ id }) => !staying.has(id))
    .map(({ id }) => ({ site: id, level: levels[forecast.timetable.placeIndexes.get(id) ?? 0] }));
}
