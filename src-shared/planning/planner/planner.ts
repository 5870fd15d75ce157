import type { Budget } from '../../common/budget';
import type { Hierarchy, Plan, Route } from '../../plan/schema';
import type { Problem } from '../problem/problem';
import type { TimedRoutes } from '../timetable/timetable';
import type { PlanOutcome } from './options';

/** What a planner finds. The caller adds the general lower bounds and makes it a plan. */
export interface Proposal {
  kind: 'proposal';
  routes: Route[];
  objective: number;
  /** Under a fill limit that it keeps: its duty, which then counts in place of its objective. */
  duty?: number;
  dutyByFill?: Plan['dutyByFill'];
  /** A bound that the planner proved on its way. */
  lowerBound?: number;
  guarantee: string;
  notes?: string[];
  hierarchy?: Hierarchy;
}

export type Refusal = Exclude<PlanOutcome, { kind: 'planned' }>;

export function impossible(why: string): Refusal {
  return { kind: 'impossible', reason: `No plan exists. ${why}` };
}

export type Answer = Proposal | Refusal;

export interface PlannerContext {
  budget: Budget;
  seed: number;
  /** The most stops in one route; Infinity when there is no limit. */
  maxStops: number;
  /** Shows a better plan while the search goes on. */
  report?: (proposal: Proposal) => void;
}

/** A planner gets a stable mission with at least one site to visit. It answers even when its budget is spent. */
export type Planner = (problem: Problem, context: PlannerContext) => Answer;

/** A timetable as a planner's answer: a refusal that names the broken limit, if it has faults. */
export function propose({ routes, objective, faults, notes }: TimedRoutes, guarantee: string): Answer {
  if (faults.length === 0) return { kind: 'proposal', routes, objective, guarantee, notes };
  return { kind: 'not-found', reason: `No plan was found, though one may exist. ${faults[0].message}` };
}
