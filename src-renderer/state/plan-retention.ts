import type { PlanSummary } from '@shared/bridge/plans';
import { PLANNER_NAMES } from '@shared/planning/planner/options';
import { byMerit, type Merit } from './plan-cost';

export type RankedPlan = PlanSummary & Merit;

const MOST_PLANS = 20;

/**
 * The plans to delete once `newest` is added: those that it equals or beats, and the oldest beyond the limit.
 * A plan made by hand is never dropped, since no planner can make it again.
 * Plans whose ids are in `unlike` have some other merit, so a lower cost does not beat them.
 */
export function plansToDrop([newest, ...older]: RankedPlan[], unlike: number[] = []): RankedPlan[] {
  const superseded = (plan: RankedPlan): boolean =>
    !unlike.includes(plan.id) &&
    plan.planner === newest.planner &&
    plan.fingerprint === newest.fingerprint &&
    byMerit(plan, newest) >= 0;
  const replaceable = older.filter(({ planner }) => PLANNER_NAMES.some((name) => name === planner));
  return [...replaceable.filter(superseded), ...replaceable.filter((plan) => !superseded(plan)).slice(MOST_PLANS - 1)];
}
