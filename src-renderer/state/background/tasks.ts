import { sumOf } from '@shared/common/lists';
import { radioGroups } from '@shared/mission/radio/groups';
import type { Mission } from '@shared/mission/schema';
import { activeZones, hasZones, vertexCount } from '@shared/mission/zones';
import { stopCount } from '@shared/plan/ferries';
import type { Plan } from '@shared/plan/schema';
import { planFromCalls, type RouteDraft } from '@shared/planning/timetable/hand-edit';
import { sufficientClearance } from '@shared/travel/reachability';
import { analysePlan } from '../analysis/analysis';
import { brokenLegs } from '../analysis/broken-legs';
import { findWays, type MovedLeg } from '../analysis/moved-legs';
import { startedPlan } from '../analysis/started';
import { strandedPlaces } from '../analysis/stranded';

/** What the Plan view works out as the operator edits. */
export const TASKS = {
  analysePlan,
  brokenLegs,
  planFromCalls,
  radioGroups,
  startedPlan,
  sufficientClearance,
  // The ids only say what an answer was for.
  strandedPlaces: (mission: Mission, _missionId: number) => strandedPlaces(mission),
  findWays: (mission: Mission, legs: MovedLeg[], _planId: number | undefined) => findWays(mission, legs),
};

export type Tasks = typeof TASKS;

/** Up to so many sites or calls, each task takes about a frame. */
const MOST_AT_ONCE = 1000;

export const IS_LONG: { [Name in keyof Tasks]: (...args: Parameters<Tasks[Name]>) => boolean } = {
  analysePlan: (_: Mission, { routes }: Plan) =>
    sumOf(routes, ({ stops, offsets }) => stops.length * offsets.length) > MOST_AT_ONCE,
  brokenLegs: (_: Mission, routes: Plan['routes'], now: Mission) =>
    sumOf(routes, ({ stops }) => stops.length) + vertexCount(activeZones(now)) > MOST_AT_ONCE,
  planFromCalls: (mission: Mission, drafts: RouteDraft[]) =>
    hasZones(mission) ||
    Math.max(
      mission.sites.length,
      sumOf(drafts, ({ calls, ferries }) => calls.length * ferries),
    ) > MOST_AT_ONCE,
  // It tries many launches, and among zones may search for ways.
  startedPlan: (mission: Mission, { routes }: Plan) => hasZones(mission) || stopCount(routes) > MOST_AT_ONCE / 10,
  // These need a chart.
  sufficientClearance: () => true,
  strandedPlaces: () => true,
  findWays: () => true,
  radioGroups: ({ sites, radio }: Mission) => Math.max(sites.length, radio?.ids.length ?? 0) > MOST_AT_ONCE,
};
