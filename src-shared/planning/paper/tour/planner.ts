import { propose, type Planner } from '../../planner/planner';
import type { Problem } from '../../problem/problem';
import { timetableForWalk } from '../../timetable/timetable';
import { shortTour } from './short-tour';

/** One short tour with the fleet evenly staggered on it (Proposition 5, Theorems 3 and 20). */
export const planTour: Planner = (problem, { budget, seed, maxStops }) => {
  const tour = shortTour(problem, problem.siteIndexes(), budget, seed);
  return propose(timetableForWalk(problem, tour, maxStops), tourGuarantee(problem));
};

/** Whether the best plan is known to be a shortest tour (Proposition 5). */
export function tourIsOptimal(problem: Problem): boolean {
  return isPlainAndEven(problem) && !problem.hasReach;
}

/** One ferry, equal rates, and nothing to spend time on but travel. */
export function isPlainAndEven({ weight, fleet, base, travel, overhead }: Problem): boolean {
  const plain = fleet.count === 1 && fleet.linkRate === undefined && base < 0 && travel.followsPositions;
  return plain && weight.every((each) => each === weight[0]) && overhead.every((seconds) => seconds === 0);
}

function tourGuarantee(problem: Problem): string {
  return tourIsOptimal(problem)
    ? 'All sites fill equally fast, so no plan beats the shortest tour. This is the shortest that was found.'
    : 'Every site gets one call a lap, and no buffer grows without limit. Other plans may have a far lower peak.';
}
