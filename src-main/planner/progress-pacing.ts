import { stopCount } from '@shared/planning/ferries';
import type { PlanProgress } from '@shared/planning/options';
import type { Plan } from '@shared/planning/schema';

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
