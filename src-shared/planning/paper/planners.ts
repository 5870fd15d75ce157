import type { PlannerName } from '../planner/options';
import type { Planner } from '../planner/planner';
import { planExact } from './exact/planner';
import { planHierarchy } from './hierarchy/planner';
import { planPinwheel } from './pinwheel/planner';
import { planTour } from './tour/planner';

export type PaperPlannerName = Exclude<PlannerName, 'best'>;

/** A paper planner's part of a run. The rest goes to the bound. */
export const PAPER_PLANNER_SHARE = 0.75;

/** The planners that run on one thread. */
export const PAPER_PLANNERS: Record<PaperPlannerName, Planner> = {
  tour: planTour,
  pinwheel: planPinwheel,
  hst: planHierarchy,
  exact: planExact,
};
