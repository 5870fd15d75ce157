import type { Budget } from '../../common/budget';
import type { Proposal } from '../planner/planner';
import type { Problem } from '../problem/problem';

/** What every task is given, beside its own input. */
export interface TaskContext {
  problem: Problem;
  budget: Budget;
  maxStops: number;
  report: (proposal: Proposal) => void;
}
