import type { PlanSummary } from '@shared/bridge/plans';
import { PLANNER_NAMES } from '@shared/planning/planner/options';

const MOST_PLANS = 20;

/**
 * Of a list that has just gained its first entry: those that the newcomer repeats or beats, and the oldest of too many.
 * Only a planner's plans are dropped. One made by hand cannot be made again at a click.
 * `unlike` holds the ids of plans that have a merit which the newcomer lacks, so that a lower peak does not beat them.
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
