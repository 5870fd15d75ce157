import type { Budget } from '../../common/budget';
import { sumOf } from '../../common/lists';
import { Shifts } from '../../mission/shifts';
import { shortestTree } from './spanning-tree';
import type { RelaxedProblem, Survey } from './survey';

/** The sets of busiest sites that are tried grow by this ratio, up to this size. */
const SETS = { growth: 1.25, largest: 1500 };

/** Seconds for the shortest sortie to a site, its overhead included. A least time holds half of each end's overhead. */
export function leastRoundTrip({ problem, least }: RelaxedProblem, site: number): number {
  return Math.max(0, 2 * least.seconds(problem.base, site) - problem.overhead[problem.base]);
}

/** The longest that it can take, from the close of some shift, until each ferry has had so many working seconds. */
function secondsToWork(shifts: Shifts, working: number): number {
  const cycles = Math.max(0, Math.ceil(working / (shifts.workingShare * shifts.cycle)) - 1);
  const rest = working - cycles * shifts.workingShare * shifts.cycle;
  const spans = shifts.opening(0, shifts.cycle).map(({ closes: from }) => {
    let [shift, left] = [shifts.from(from), rest];
    for (; left > shifts.seconds * (1 + 1e-9); left -= shifts.seconds) shift = shifts.from(shift.closes);
    return shift.opens + left - from;
  });
  return cycles * shifts.cycle + Math.max(...spans);
}

/**
 * With working hours. Each site waits through the longest time off and a round trip. And as a shift closes every ferry
 * is at the base, so before the busiest sites have all had a call, the fleet must travel a tree that joins them to it.
 */
export function timeOffBound(survey: Survey, budget: Budget): number {
  const { problem, least, busiest } = survey;
  const { weight, overhead, base, fleet } = problem;
  if (!fleet.hours) return 0;
  const shifts = new Shifts(fleet.hours);
  const { longestTimeOff } = shifts;
  let bound = 0;
  for (const site of busiest) bound = Math.max(bound, weight[site] * (longestTimeOff + leastRoundTrip(survey, site)));

  const most = Math.min(busiest.length, SETS.largest);
  const sizes = new Set([most]);
  for (let size = 2; size < most; size = Math.ceil(size * SETS.growth)) sizes.add(size);
  // A set gains most where it ends just before the weights fall.
  for (let size = 2; size < most; size++)
    if (weight[busiest[size]] < weight[busiest[size - 1]] / SETS.growth) sizes.add(size);
  for (const size of [...sizes].sort((a, b) => a - b)) {
    const places = [base, ...busiest.slice(0, size)];
    const travel = (a: number, b: number): number =>
      Math.max(0, least.seconds(places[a], places[b]) - (overhead[places[a]] + overhead[places[b]]) / 2);
    const tree = shortestTree(travel, new Float64Array(places.length), (pairs) => budget.spend(pairs));
    if (!tree) break;
    const work =
      sumOf([...tree.length.subarray(1)], (seconds) => seconds) + sumOf(places.slice(1), (site) => overhead[site]);
    bound = Math.max(bound, weight[busiest[size - 1]] * secondsToWork(shifts, work / fleet.count));
  }
  return bound;
}
