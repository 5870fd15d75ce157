import type { Mission } from '@shared/mission/schema';
import type { PlanOptions, PlanOutcome, PlanProgress } from '@shared/planning/options';
import type { Plan } from '@shared/planning/schema';

/** The kinds of work that the planner process does. `process.ts` has the function for each. */
export interface Jobs {
  plan: {
    input: { mission: Mission; options: PlanOptions; warmStart?: Plan };
    progress: PlanProgress;
    result: PlanOutcome;
  };
}

export type JobKind = keyof Jobs;

/** A job should end soon after `signal` aborts, with the best result so far. */
export type JobRunners = {
  [Kind in JobKind]: (
    input: Jobs[Kind]['input'],
    control: { signal: AbortSignal; onProgress(progress: Jobs[Kind]['progress']): void },
  ) => Promise<Jobs[Kind]['result']>;
};

export interface StartRequest<Kind extends JobKind = JobKind> {
  type: 'start';
  id: number;
  kind: Kind;
  input: Jobs[Kind]['input'];
}

export type JobRequest = StartRequest | { type: 'stop'; id: number };

export type JobReply = { id: number } & (
  | { type: 'progress'; progress: Jobs[JobKind]['progress'] }
  | { type: 'done'; result: Jobs[JobKind]['result'] }
  | { type: 'failed'; message: string }
);
