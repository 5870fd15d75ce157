import type { Budget } from '../../common/budget';
import { sumOf } from '../../common/lists';
import type { Problem } from '../problem/problem';
import type { Survey } from './survey';

const STEPS_FOR_A_NEIGHBOUR = 200;
/** A distance is skipped when the next is about as far, unless the count of sites has grown by this factor since the last one tried. */
const COUNT_GROWTH = 1.05;
const ABOUT_AS_FAR = 0.99;
/** Lets a fleet that is exactly used up survive rounding. */
const ROUNDING = 1e-12;

/** Lemma 8, for any distances, link and fleet: each call costs its overhead and a leg from the nearest other place. */
export function workBound({ problem, least, busiest, totalShare }: Survey, budget: Budget): number {
  const { places } = problem;
  if (places.length < 2) return 0;
  budget.spend(STEPS_FOR_A_NEIGHBOUR * places.length);
  return peakFromWork(problem, busiest, busiest.map(least.cheapestCalls()), totalShare);
}

/** Lemma 16, for any distances: Lemma 8 on the sites with no busier one within some distance, for every distance. */
export function clusterBound({ problem, busiest, isolation }: Survey): number {
  const ranks = [...isolation.keys()].sort((a, b) => isolation[b] - isolation[a]);
  const sites = ranks.map((rank) => busiest[rank]);
  let bound = 0;
  for (let count = 2, tried = 0; count <= sites.length; count++) {
    const apart = isolation[ranks[count - 1]];
    const next = count < sites.length ? isolation[ranks[count]] : 0;
    if (next === apart || (next > ABOUT_AS_FAR * apart && count < COUNT_GROWTH * tried)) continue;
    tried = count;
    const kept = sites.slice(0, count);
    const share = sumOf(kept, (site) => problem.share[site]);
    bound = Math.max(bound, peakFromWork(problem, kept, new Array<number>(count).fill(apart), share));
  }
  return bound;
}

/**
 * The least peak at which the fleet has time for every call. Outside its transfers a site needs a call in every
 * peak ÷ weight seconds, or else a ferry that waits there, whichever costs less.
 */
function peakFromWork({ weight, share, fleet }: Problem, sites: number[], seconds: number[], dwelling: number): number {
  const needs = sites.map((site, index) => ({ work: weight[site] * seconds[index], away: 1 - share[site] }));
  needs.sort((a, b) => a.work - b.work);
  // Each count of ferries that wait at the costliest sites gives a peak; a plan may take the lowest.
  const waiting = new Float64Array(needs.length + 1);
  for (let index = needs.length - 1; index >= 0; index--) waiting[index] = waiting[index + 1] + needs[index].away;
  let [peak, work] = [Infinity, 0];
  for (let called = 0; called <= needs.length; called++) {
    const free = fleet.count - dwelling - waiting[called] + ROUNDING;
    if (free > 0) peak = Math.min(peak, work / free);
    if (called < needs.length) work += needs[called].work * needs[called].away;
  }
  return peak < Infinity ? peak : 0;
}
