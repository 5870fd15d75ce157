import type { Mission } from '@shared/mission/schema';
import type { Plan } from '@shared/plan/schema';
import type { PlanOptions, PlanOutcome, PlanProgress } from '@shared/planning/planner/options';

export interface JobInput {
  mission: Mission;
  options: PlanOptions;
  warmStart?: Plan;
}

/** To the planner process. A job that is stopped ends soon after, with its best plan so far. */
export type JobRequest = { id: number } & ({ type: 'start'; input: JobInput } | { type: 'stop' });

/** From the planner process. */
export type JobReply = { id: number } & (
  | { type: 'progress'; progress: PlanProgress }
  | { type: 'done'; outcome: PlanOutcome }
  | { type: 'failed'; message: string }
);
