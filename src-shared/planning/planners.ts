import type { PlannerName } from './options';
import type { Planner } from './planner';
import { planTour } from './tour/planner';

export type PaperPlannerName = Exclude<PlannerName, 'best'>;

/** The planners that run on one thread. */
export const PAPER_PLANNERS: Partial<Record<PaperPlannerName, Planner>> = {
  tour: planTour,
};
