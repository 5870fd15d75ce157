import type { Budget } from '../../common/budget';
import type { Problem } from '../problem/problem';
import { withoutRepeats } from '../problem/walks';
import type { AssignedWalk } from '../timetable/timetable';
import { Norm } from './norm';
import { ScoredWalk } from './scored-walk';

const DWELL_PASSES = 8;
const MOST_CUTS_FROM_A_STOP = 6;

/** Takes out the sweeps and calls that a route can do without, while its peak stays within `limit`. */
export function trim(problem: Problem, { walk, ferries }: AssignedWalk, limit: number, budget: Budget): AssignedWalk {
  const scored = new ScoredWalk(problem, ferries, walk.length);
  const norm = new Norm();
  const places = new Set(walk).size;
  const holds = (shorter: number[]): boolean => {
    scored.assign(shorter);
    budget.spend(2 * scored.score(norm, DWELL_PASSES));
    return scored.peak <= limit && scored.excess === 0 && new Set(shorter).size === places;
  };
  let kept = Array.from(walk);
  for (let stop = 0; stop < kept.length && budget.spend(kept.length / 8); stop++) {
    const shorter = shortenings(kept, stop).find(holds);
    if (!shorter) continue;
    kept = shorter;
    // Another stop has moved into this place.
    stop--;
  }
  return { walk: kept, ferries };
}

/** The walk without the stretch from `stop` to a later call at the same place, longest first; then without `stop`. */
function shortenings(walk: number[], stop: number): number[][] {
  const returns = [...walk.keys()].filter((other) => other !== stop && walk[other] === walk[stop]);
  if (returns.length === 0) return [];
  const cuts = returns
    .filter((other) => other > stop)
    .slice(0, MOST_CUTS_FROM_A_STOP)
    .reverse();
  return [...cuts, stop + 1].map((end) => withoutRepeats(walk.toSpliced(stop, end - stop)));
}
