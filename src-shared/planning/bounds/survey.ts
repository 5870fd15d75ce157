import type { Budget } from '../../common/budget';
import type { LeastTimes } from '../../travel/model';
import type { Problem } from '../problem/problem';

/** How many of the busiest sites are compared with each other, and how many even when the budget is spent. */
const MOST_COMPARED = 2000;
const ALWAYS_COMPARED = 200;

/** A replay lets a sortie pass its endurance by rounding, so a bound must allow that too. */
export const SORTIE_ROUNDING = 1 + 1e-5;

/** A problem in which every leg takes its least time. No plan for the real one does better. */
export interface RelaxedProblem {
  problem: Problem;
  least: LeastTimes;
}

/** What several bounds need to know about a mission. */
export interface Survey extends RelaxedProblem {
  /** Sites that count in the objective, busiest first; with a large matrix, only as many as there was time for. */
  busiest: number[];
  /** For the first of `busiest`, the leg to the nearest one before it. The very first has Infinity. */
  isolation: number[];
  /** The ferries' worth of time that goes on transfers. */
  totalShare: number;
}

export function surveyOf(problem: Problem, budget: Budget): Survey {
  const { weight, share } = problem;
  const least = problem.leastTimes(budget);
  const counted = problem.siteIndexes().filter((site) => weight[site] > 0);
  const busiest = least.afford(
    counted.sort((a, b) => weight[b] - weight[a]),
    budget,
  );
  const isolation: number[] = [];
  for (const [rank, site] of busiest.slice(0, MOST_COMPARED).entries()) {
    if (!budget.spend(rank / 2) && rank >= ALWAYS_COMPARED) break;
    let nearest = Infinity;
    for (let other = 0; other < rank; other++) nearest = Math.min(nearest, least.seconds(site, busiest[other]));
    isolation.push(nearest);
  }
  return { problem, least, busiest, isolation, totalShare: share.reduce((sum, each) => sum + each, 0) };
}

/** Sites by how much travel they force: weight times the leg to the nearest busier site, largest first. */
export function byImportance({ problem, busiest, isolation }: Survey, above = 0): number[] {
  const importance = isolation.map((seconds, rank) => seconds * problem.weight[busiest[rank]]);
  return [...importance.keys()]
    .filter((rank) => importance[rank] > above)
    .sort((a, b) => importance[b] - importance[a])
    .map((rank) => busiest[rank]);
}
