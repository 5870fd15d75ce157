import type { PlanSummary } from '@shared/bridge/plans';
import { PLANNER_NAMES } from '@shared/planning/options';

const MOST_PLANS = 20;

/**
 * Of a list that has just gained its first entry: those that the newcomer repeats or beats, and the oldest of too many.
 * Only a planner's plans are dropped. One made by hand cannot be made again at a click.
 */
export function plansToDrop([newest, ...older]: PlanSummary[]): PlanSummary[] {
  const superseded = ({ planner, fingerprint, objective }: PlanSummary): boolean =>
    planner === newest.planner && fingerprint === newest.fingerprint && objective >= newest.objective;
  const replaceable = older.filter(({ planner }) => PLANNER_NAMES.some((name) => name === planner));
  return [...replaceable.filter(superseded), ...replaceable.filter((plan) => !superseded(plan)).slice(MOST_PLANS - 1)];
}
