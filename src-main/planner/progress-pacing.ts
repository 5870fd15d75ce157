import { stopCount } from '@shared/plan/ferries';
import type { Plan } from '@shared/plan/schema';
import type { PlanProgress } from '@shared/planning/planner/options';

const STOPS_A_MILLISECOND = 20;

/** Passes on all progress, but plans no faster than a window can draw them. One held back goes with later progress. */
export function pacePlans(forward: (progress: PlanProgress) => void): (progress: PlanProgress) => void {
  let held: Plan | undefined;
  let nextAt = 0;
  return ({ plan, ...figures }) => {
    held = plan ?? held;
    if (!held || performance.now() < nextAt) return forward(figures);
    nextAt = performance.now() + stopCount(held.routes) / STOPS_A_MILLISECOND;
    forward({ ...figures, plan: held });
    held = undefined;
  };
}
