import type { Problem } from '../problem/problem';
import { splitUntilWithinLimits } from '../timetable/base-calls';
import { Norm } from './norm';
import { ScoredWalk } from './scored-walk';

const MOST_SPLITS = 4;

/** Each new base call lengthens the period, and so every call's dwell and bytes. */
const ROOM_TO_GROW = 1.1;

/** A walk on the quick model, for a look at its peak and gaps. */
export function scoreOf(problem: Problem, walk: number[], ferries: number): ScoredWalk {
  const scored = new ScoredWalk(problem, ferries, walk.length);
  scored.assign(walk);
  scored.score(new Norm(), 1);
  return scored;
}

/** Adds each of `places` that the walk lacks, where it costs the least detour. */
export function withAll(problem: Problem, walk: number[], places: Iterable<number>): number[] {
  const present = new Set(walk);
  const result = [...walk];
  for (const place of places) {
    if (present.has(place)) continue;
    present.add(place);
    let [cheapest, least] = [0, Infinity];
    for (let stop = 0; stop < result.length; stop++) {
      const next = result[stop + 1 === result.length ? 0 : stop + 1];
      const detour =
        problem.travel.seconds(result[stop], place) +
        problem.travel.seconds(place, next) -
        problem.travel.seconds(result[stop], next);
      if (detour < least) [cheapest, least] = [stop, detour];
    }
    result.splice(cheapest + 1, 0, place);
  }
  return result;
}

/** Adds base calls by the quick model. The annealing mends any sortie that is still past a limit. */
export function withBaseCalls(problem: Problem, sites: number[], ferries: number): number[] {
  if (problem.base < 0) return sites;
  return splitUntilWithinLimits(problem, sites, MOST_SPLITS, (walk) => {
    const { gap, excess, load } = scoreOf(problem, walk, ferries);
    if (excess === 0 || load >= 1) return undefined;
    return (stop) => ({
      seconds: ROOM_TO_GROW * gap[stop] * problem.share[walk[stop]],
      bytes: ROOM_TO_GROW * gap[stop] * problem.sites[walk[stop]].rate,
    });
  });
}
