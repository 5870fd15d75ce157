import { ferryCount } from '../../plan/ferries';
import type { Route } from '../../plan/schema';
import { improveTour, shortTour } from '../paper/tour/short-tour';
import { propose, type Answer } from '../planner/planner';
import type { Draft } from '../search/anneal';
import { evolve, type Generation } from '../search/evolve';
import { trim } from '../search/trim';
import { adaptRoutes, walksOf } from '../search/warm-start';
import { timetable, timetableForWalk, type AssignedWalk } from '../timetable/timetable';
import type { TaskContext } from './task-context';

export const SEARCHED = 'This is the lowest peak found in the time allowed.';
const DRAFTS_RETURNED = 8;
const DRAFTS_TIMED = 2;

export function answerFor({ problem, maxStops }: TaskContext, walks: AssignedWalk[]): Answer {
  // A ferry that the search has left with only the base to call at is not needed.
  const used = walks.filter(({ walk }) => walk.length > 1 || walk[0] !== problem.base);
  return propose(timetable(problem, used, maxStops), SEARCHED);
}

/** Finds a short tour, or goes on shortening one. */
export function tourTask(
  context: TaskContext,
  input: { seed: number; tour?: number[] },
): { tour: number[]; answer: Answer } {
  const { problem, budget, maxStops } = context;
  const tour = input.tour
    ? improveTour(problem, input.tour, budget, input.seed)
    : shortTour(problem, problem.siteIndexes(), budget, input.seed);
  return { tour, answer: propose(timetableForWalk(problem, tour, maxStops), SEARCHED) };
}

/** An earlier plan with the whole fleet on it and, since more ferries on a walk can do worse, with its own number. */
export function warmStartTask(context: TaskContext, routes: Route[]): { walks: AssignedWalk[]; answer: Answer }[] {
  const { count } = context.problem.fleet;
  return [...new Set([count, Math.min(count, ferryCount(routes))])].flatMap((ferries) => {
    const walks = adaptRoutes(context.problem, routes, ferries);
    return walks ? [{ walks, answer: answerFor(context, walks) }] : [];
  });
}

/** Without a tour to start from, it makes its own. */
export function evolveTask(
  context: TaskContext,
  generation: Omit<Generation, 'tour'> & { tour?: number[]; toBeat: number },
): { drafts: Draft[]; answers: Answer[] } {
  const { problem, maxStops, budget, report } = context;
  const answers = new Map<Draft, Answer>();
  const timed = (draft: Draft): Answer => {
    const answer = answers.get(draft) ?? answerFor(context, draft.walks);
    answers.set(draft, answer);
    return answer;
  };
  let { toBeat } = generation;
  let leader: Draft | undefined;
  const tour = generation.tour ?? shortTour(problem, problem.siteIndexes(), budget, generation.seed);
  const drafts = evolve(problem, { ...generation, tour }, maxStops, budget, (draft) => {
    if (draft.excess !== 0 || !(draft.peak < toBeat)) return;
    const answer = timed(draft);
    if (answer.kind !== 'proposal') return;
    if (leader && answer.objective < toBeat) answers.delete(leader);
    leader = draft;
    toBeat = draft.peak;
    report(answer);
  });
  // With no plan at all, the closest attempt tells which limit binds.
  if (toBeat === Infinity) timed(drafts.reduce((closest, draft) => (draft.excess < closest.excess ? draft : closest)));
  drafts
    .filter((draft) => draft.excess === 0)
    .slice(0, DRAFTS_TIMED)
    .forEach(timed);
  return { drafts: drafts.slice(0, DRAFTS_RETURNED), answers: [...answers.values()] };
}

export function trimTask(context: TaskContext, { routes, limit }: { routes: Route[]; limit: number }): Answer {
  const { problem, budget } = context;
  const walks = walksOf(problem, routes);
  return answerFor(
    context,
    walks.map((assigned, index) => trim(problem, assigned, limit, budget.share(1 / (walks.length - index)))),
  );
}
