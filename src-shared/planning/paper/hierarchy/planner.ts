import { Budget } from '../../../common/budget';
import { formatNumber } from '../../../common/format';
import { surveyOf } from '../../bounds/survey';
import { clusterBound } from '../../bounds/work';
import { propose, type Planner } from '../../planner/planner';
import { outsidePaperModel } from '../../problem/paper-model';
import type { Problem } from '../../problem/problem';
import { slowToTime } from '../../problem/walks';
import { timetableForWalk, type TimedRoutes } from '../../timetable/timetable';
import { shortTour } from '../tour/short-tour';
import { describeTree } from './describe';
import type { Tree } from './tree';
import { hierarchyWalks } from './tune';

const MOST_STEPS = 40_000_000;
/** Enough to compare every two sites of a matrix, which the guarantee needs even when time is up. */
const SURVEY_STEPS = 2_000_000;
const STEPS_FOR_A_SITE = 10_000;

/** Theorems 17 and 18, on a tree that is recovered from the matrix or else derived from the distances. */
export const planHierarchy: Planner = (problem, context) => {
  const { seed, maxStops } = context;
  const budget = context.budget.share(0.7, Math.max(MOST_STEPS, STEPS_FOR_A_SITE * problem.size));
  const tour = shortTour(problem, problem.siteIndexes(), budget.share(0.2), seed);
  const candidates = hierarchyWalks(problem, tour, { ...context, budget });
  const misfit = outsidePaperModel(problem);

  // Dwell, staggering and base calls can change which walk is best, or rule one out.
  let best: { timed: TimedRoutes; tree: Tree } | undefined;
  for (const { walk, tree } of new Set([candidates[0], ...candidates.slice(-1), ...candidates])) {
    const isPlain = walk.length === problem.size;
    const { exhausted } = context.budget;
    if (best?.timed.faults.length === 0 && (!misfit || (exhausted && slowToTime(problem)))) break;
    if (best && exhausted && !isPlain) continue;
    const timed = timetableForWalk(problem, walk, maxStops);
    if (!best || timed.objective < best.timed.objective) best = { timed, tree };
  }
  if (!best) throw new Error('The hierarchy gave no walk');

  const lowerBound = best.tree.exact ? clusterBound(surveyOf(problem, new Budget({ steps: SURVEY_STEPS }))) : 0;
  const proposal = propose(best.timed, guarantee(problem, best.tree, best.timed.objective / lowerBound));
  return proposal.kind === 'proposal'
    ? { ...proposal, lowerBound, hierarchy: describeTree(problem, best.tree) }
    : proposal;
};

/** The paper's factors are not all proven, so one is claimed only where this plan meets it against Lemma 16's bound. */
function guarantee(problem: Problem, { exact, height }: Tree, overBound: number): string {
  const method = 'Clusters of nearby sites take turns, and busier ones get more.';
  const misfit = outsidePaperModel(problem);
  if (misfit) return `${method} Nothing is promised about the peak ${misfit}.`;
  if (!exact)
    return `${method} Nothing is promised about the peak, because the clusters only approximate the distances.`;
  const factor = height === 2 ? 9 : (4 / 3) * 7 ** height;
  if (!(overBound <= factor)) return `${method} Nothing is promised about the peak of a cycle this short.`;
  const promise = `at most ${formatNumber(Math.ceil(overBound * 10) / 10)} times the best possible`;
  return `The distances form an exact hierarchy of height ${height}, and the peak is ${promise}.`;
}
