import type { PlanSummary } from '@shared/bridge/plans';
import { PLANNER_NAMES } from '@shared/planning/planner/options';

const MOST_PLANS = 20;

/**
 * The plans to delete once `newest` is added: those that it equals or beats, and the oldest beyond the limit.
 * A plan made by hand is never dropped, since no planner can make it again.
 * Plans whose ids are in `unlike` have some other merit, so a lower peak does not beat them.
 */
export function plansToDrop([newest, ...older]: PlanSummary[], unlike: number[] = []): PlanSummary[] {
  const superseded = ({ id, planner, fingerprint, objective }: PlanSummary): boolean =>
    !unlike.includes(id) &&
    planner === newest.planner &&
    fingerprint === newest.fingerprint &&
    objective >= newest.objective;
  const replaceable = older.filter(({ planner }) => PLANNER_NAMES.some((name) => name === planner));
  return [...replaceable.filter(superseded), ...replaceable.filter((plan) => !superseded(plan)).slice(MOST_PLANS - 1)];
}
