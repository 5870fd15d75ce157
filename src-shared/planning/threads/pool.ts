import { Budget, type Allowance } from '../../common/budget';
import type { Proposal } from '../planner/planner';
import type { Problem } from '../problem/problem';
import { runTask, type TaskInput, type TaskName, type TaskOutput } from './tasks';

export interface TaskOrder<Name extends TaskName = TaskName> {
  name: Name;
  input: TaskInput<Name>;
  allowance: Allowance;
  maxStops: number;
}

/** Threads that all hold the same mission. The caller keeps at most `size` orders running. */
export interface Pool {
  size: number;
  run<Name extends TaskName>(order: TaskOrder<Name>, report: (proposal: Proposal) => void): Promise<TaskOutput<Name>>;
}

export function carryOut<Name extends TaskName>(
  problem: Problem,
  { name, input, allowance, maxStops }: TaskOrder<Name>,
  report: (proposal: Proposal) => void,
): TaskOutput<Name> {
  return runTask(name, input, { problem, budget: new Budget(allowance), maxStops, report });
}

/** A pool of one: the calling thread. */
export function inlinePool(problem: Problem): Pool {
  return { size: 1, run: async (order, report) => carryOut(problem, order, report) };
}
