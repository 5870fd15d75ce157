import type { Problem, Walk } from '../problem';
import { timeWalk, type TimedRoute } from './time-walk';

const MOST_ROUNDS = 30;
const MOST_STOPS_CONSIDERED = 2000;

/** What each call of a walk takes from a sortie. */
export interface Demands {
  seconds: Float64Array;
  bytes: Float64Array;
}

/**
 * Adds base calls to a walk of sites so that every sortie keeps within endurance and storage. Base calls lengthen
 * the period, which lengthens each call, so it splits again until the limits hold. The result may still have faults.
 */
export function timeWithBaseCalls(problem: Problem, sites: Walk, ferries: number): TimedRoute | undefined {
  const calls = rotateToBase(problem, Array.from(sites));
  const demands: Demands = { seconds: new Float64Array(calls.length), bytes: new Float64Array(calls.length) };
  let [walk, timed]: [number[] | undefined, TimedRoute | undefined] = [undefined, undefined];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const next = splitIntoSorties(problem, calls, demands);
    if (walk && next.length === walk.length && next.every((place, stop) => place === walk?.[stop])) break;
    walk = next;
    timed = timeWalk(problem, walk, ferries);
    if (!timed || timed.replay.faults.length === 0) break;
    const { stops, period } = timed.route;
    let call = 0;
    for (const [stop, place] of walk.entries()) {
      if (place === problem.base) continue;
      const leg = problem.exactTravel(place, walk[(stop + 1) % walk.length]);
      const stay = (stops[stop + 1]?.arrive ?? period) - leg - stops[stop].arrive - problem.overhead[place];
      demands.seconds[call] = Math.max(demands.seconds[call], stay);
      demands.bytes[call] = Math.max(demands.bytes[call], timed.replay.collected[0][stop]);
      call++;
    }
  }
  return timed;
}

/** Starts the walk where a base call costs the least detour. */
export function rotateToBase(problem: Problem, calls: number[]): number[] {
  const { base } = problem;
  let [first, least] = [0, Infinity];
  calls.forEach((site, stop) => {
    const before = calls.at(stop - 1) ?? site;
    const detour = problem.travel(before, base) + problem.travel(base, site) - problem.travel(before, site);
    if (detour < least) [first, least] = [stop, detour];
  });
  return [...calls.slice(first), ...calls.slice(0, first)];
}

/** The quickest split that keeps the order, as a shortest path over cut points. A lone call is always allowed. */
export function splitIntoSorties(problem: Problem, calls: number[], { seconds, bytes }: Demands): number[] {
  const { base, overhead } = problem;
  const { endurance = Infinity, storage = Infinity } = problem.fleet;
  if (endurance === Infinity && storage === Infinity) return [base, ...calls];
  const toBase = calls.map((site) => problem.exactTravel(site, base));
  const onward = calls.map((site, call) => problem.exactTravel(site, calls[(call + 1) % calls.length]));
  const cost = new Float64Array(calls.length + 1).fill(Infinity, 1);
  const sortieStart = new Int32Array(calls.length + 1);
  for (let first = 0; first < calls.length; first++) {
    let [out, carried] = [toBase[first], 0];
    for (let last = first; last < Math.min(calls.length, first + MOST_STOPS_CONSIDERED); last++) {
      out += overhead[calls[last]] + seconds[last];
      carried += bytes[last];
      if (last > first && (out > endurance || carried > storage)) break;
      const away = out + toBase[last];
      // A lone call that breaks the endurance costs a lot, so that any split without one wins.
      const total = cost[first] + overhead[base] + away * (away > endurance ? calls.length : 1);
      if ((last === first || away <= endurance) && total < cost[last + 1]) {
        [cost[last + 1], sortieStart[last + 1]] = [total, first];
      }
      out += onward[last];
    }
  }
  const sorties: number[][] = [];
  for (let end = calls.length; end > 0; end = sortieStart[end])
    sorties.push([base, ...calls.slice(sortieStart[end], end)]);
  return sorties.reverse().flat();
}
