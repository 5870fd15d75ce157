import type { Budget } from '../../../common/budget';
import { formatCount } from '../../../common/format';
import { coreBound, smallMission } from '../../bounds/core';
import type { RelaxedProblem } from '../../bounds/survey';
import { closeIn, SAME_PEAK } from '../../exhaustive/optimum';
import { propose, type Planner } from '../../planner/planner';
import { outsideExactSearch } from '../../problem/paper-model';
import type { Problem } from '../../problem/problem';
import { withoutRepeats, walkPeak } from '../../problem/walks';
import { timetableForWalk } from '../../timetable/timetable';
import { hierarchyWalks } from '../hierarchy/tune';
import { shortTour } from '../tour/short-tour';

/** Beyond this the search cannot even improve on its first plan. */
export const MOST_SITES_SEARCHED = 24;
const STEPS_BEFORE_CORES = 200_000;

/** The optimal walk (Proposition 4), for one ferry with an instant link and no base. */
export const planExact: Planner = (problem, { budget, seed, maxStops, report }) => {
  if (problem.fleet.hours) {
    return { kind: 'unsuited', reason: 'The exact planner does not apply with working hours. The best planner does.' };
  }
  const misfit = outsideExactSearch(problem);
  if (misfit) {
    const needs = 'It needs one ferry, an instant link and no base; the best planner takes any mission.';
    return { kind: 'unsuited', reason: `The exact planner does not work ${misfit}. ${needs}` };
  }

  const tour = shortTour(problem, problem.siteIndexes(), budget.share(0.1), seed);
  const searchable = problem.size <= MOST_SITES_SEARCHED;
  const firstSteps = searchable ? 40 * problem.size ** 3 : Infinity;
  const [first] = hierarchyWalks(problem, tour, {
    budget: budget.share(searchable ? 0.2 : 0.8, firstSteps),
    seed,
    maxStops,
  });
  let best = timetableForWalk(problem, tour, maxStops);
  const offer = (walk: number[]): void => {
    const timed = timetableForWalk(problem, walk, maxStops);
    if (!(timed.objective < best.objective * (1 - SAME_PEAK))) return;
    best = timed;
    report?.({ kind: 'proposal', routes: best.routes, objective: best.objective, guarantee: UNFINISHED });
  };
  offer(first.walk);
  if (!searchable) {
    const tooMany = `${formatCount(problem.size, 'site')} are too many to search through`;
    return propose(best, `${tooMany}, so a better plan may exist.`);
  }

  const { low, high } = searchOptimum(problem, [tour, first.walk], budget, offer);
  const optimal = best.objective <= low * (1 + 4 * SAME_PEAK);
  if (problem.hasReach) return propose(best, optimal ? OPTIMAL_AT_SITES : UNFINISHED);
  const proposal = propose(best, optimal ? OPTIMAL : low < high ? UNFINISHED : OUT_OF_REACH);
  return proposal.kind === 'proposal' ? { ...proposal, lowerBound: optimal ? best.objective : low } : proposal;
};

const OPTIMAL = 'This is the best possible plan: a complete search found none with a lower peak.';
const OPTIMAL_AT_SITES =
  'This is the best plan that calls as near to each site as it can. The best planner uses the reach, and may do better.';
const UNFINISHED = 'The search did not finish, so a better plan may exist.';
const OUT_OF_REACH =
  'The search finished, but its best cycle has too many stops, lasts under a second or passes through silent sites. A better plan than this may exist.';

function searchOptimum(
  problem: Problem,
  walks: number[][],
  budget: Budget,
  offer: (walk: number[]) => void,
): { low: number; high: number } {
  const sites = problem.siteIndexes();
  const least = problem.travel.leastTimes(budget);
  const relaxed = { problem, least };
  const mission = smallMission(relaxed, sites);
  const onWalk = (walk: number[]): void => offer(alongShortestPaths(walk, relaxed));
  const peaks = walks.map((walk) => walkPeak(walk, mission.weights, (from, to) => least.seconds(from, to)));
  const high = Math.min(...peaks);
  onWalk(walks[peaks.indexOf(high)]);

  let known = closeIn(mission, { low: 0, high }, budget.share(0.2, STEPS_BEFORE_CORES), onWalk);
  if (known.low === known.high) return known;
  // A few sites often set the optimum, and that is far quicker to prove on them alone.
  const busiest = sites.toSorted((a, b) => problem.weight[b] - problem.weight[a]);
  const core = coreBound(relaxed, busiest, budget.share(0.3, 2000 * problem.size ** 4), known.high * (1 - SAME_PEAK));
  known = { low: Math.min(known.high, Math.max(known.low, core)), high: known.high };
  return closeIn(mission, known, budget, onWalk);
}

/** Where a matrix makes it quicker to go by way of other sites, the walk calls at them. */
function alongShortestPaths(walk: number[], { problem, least }: RelaxedProblem): number[] {
  const direct = (a: number, b: number): number =>
    problem.travel.seconds(a, b) + (problem.overhead[a] + problem.overhead[b]) / 2;
  const pathTo = (from: number, to: number, unused: number[]): number[] => {
    const seconds = least.seconds(from, to) * (1 + 1e-12);
    if (direct(from, to) <= seconds) return [from];
    const via = unused.find(
      (site) => site !== from && site !== to && least.seconds(from, site) + least.seconds(site, to) <= seconds,
    );
    const rest = unused.filter((site) => site !== via && site !== from && site !== to);
    return via === undefined ? [from] : [...pathTo(from, via, rest), ...pathTo(via, to, rest)];
  };
  return withoutRepeats(
    walk.flatMap((site, stop) => pathTo(site, walk[(stop + 1) % walk.length], problem.siteIndexes())),
  );
}
