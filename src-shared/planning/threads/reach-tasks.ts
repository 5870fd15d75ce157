import type { Route } from '../../plan/schema';
import type { Answer } from '../planner/planner';
import { discTour, type DiscTour } from '../search/reach/disc-tour';
import { polish } from '../search/reach/polish';
import { placedWalksOf } from '../search/warm-start';
import { answerFor } from './search-tasks';
import type { TaskContext } from './task-context';

export function discTourTask(
  context: TaskContext,
  { seed, from }: { seed: number; from?: DiscTour },
): { tour: DiscTour; answer: Answer } {
  const { problem, budget } = context;
  const tour = discTour(problem, seed, budget, from);
  return { tour, answer: answerFor(context, [{ walk: tour.walk, at: tour.at, ferries: problem.fleet.count }]) };
}

export function polishTask(context: TaskContext, routes: Route[]): Answer {
  const { problem, budget } = context;
  const walks = placedWalksOf(problem, routes);
  return answerFor(
    context,
    walks.map((assigned, index) => polish(problem, assigned, budget.share(1 / (walks.length - index)))),
  );
}
