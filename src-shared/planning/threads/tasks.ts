import { lowerBound } from '../bounds/lower-bound';
import { PAPER_PLANNERS, type PaperPlannerName } from '../paper/planners';
import type { Answer } from '../planner/planner';
import { chartTask } from './chart-task';
import { concludeTask } from './conclude-task';
import { discTourTask, polishTask } from './reach-tasks';
import { framesTask, rotaTask } from './rota-tasks';
import { evolveTask, tourTask, trimTask, warmStartTask } from './search-tasks';
import type { TaskContext } from './task-context';

/** The work that a thread can be given. Inputs and outputs are plain data. */
const TASKS = {
  planner: ({ problem, ...context }: TaskContext, input: { name: PaperPlannerName; seed: number }): Answer =>
    PAPER_PLANNERS[input.name](problem, { ...context, seed: input.seed }),
  bound: ({ problem, budget }: TaskContext, upperBound: number): number => lowerBound(problem, budget, upperBound),
  chart: chartTask,
  tour: tourTask,
  warmStart: warmStartTask,
  evolve: evolveTask,
  trim: trimTask,
  discTour: discTourTask,
  polish: polishTask,
  frames: framesTask,
  rota: rotaTask,
  conclude: concludeTask,
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[1];
export type TaskOutput<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;

export function runTask<Name extends TaskName>(
  name: Name,
  input: TaskInput<Name>,
  context: TaskContext,
): TaskOutput<Name> {
  const tasks: { [Each in TaskName]: (context: TaskContext, input: TaskInput<Each>) => TaskOutput<Each> } = TASKS;
  return tasks[name](context, input);
}
