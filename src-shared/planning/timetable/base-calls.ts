import { rotated } from '../../common/lists';
import type { Problem, Walk } from '../problem/problem';
import { timeWalk, type TimedRoute } from './time-walk';

const MOST_ROUNDS = 30;
const MOST_STOPS_CONSIDERED = 2000;

/** What one call takes from its sortie, beyond travel and overhead. */
interface Demand {
  seconds: number;
  bytes: number;
}

/** The most that each call has been seen to take. */
type Demands = Record<keyof Demand, Float64Array>;

/** Times a walk of sites with the base calls that endurance and storage need. The result may still have faults. */
export function timeWithBaseCalls(problem: Problem, sites: Walk, ferries: number): TimedRoute | undefined {
  let timed: TimedRoute | undefined;
  splitUntilWithinLimits(problem, Array.from(sites), MOST_ROUNDS, (walk) => {
    timed = timeWalk(problem, walk, ferries);
    if (!timed || timed.replay.faults.length === 0) return undefined;
    const { stops, period } = timed.route;
    const [collected] = timed.replay.collected;
    return (stop) => {
      const leg = problem.travel.exactSeconds(walk[stop], walk[(stop + 1) % walk.length]);
      const seconds = (stops[stop + 1]?.arrive ?? period) - leg - stops[stop].arrive - problem.overhead[walk[stop]];
      return { seconds, bytes: collected[stop] };
    };
  });
  return timed;
}

/**
 * Adds base calls to a walk of sites. They lengthen the period, which lengthens each call, so it splits again for as
 * long as `measure` answers with what each stop of the walk takes. It returns the last walk measured.
 */
export function splitUntilWithinLimits(
  problem: Problem,
  sites: number[],
  mostRounds: number,
  measure: (walk: number[]) => ((stop: number) => Demand) | undefined,
): number[] {
  const calls = rotateToBase(problem, sites);
  const demands: Demands = { seconds: new Float64Array(calls.length), bytes: new Float64Array(calls.length) };
  let walk = splitIntoSorties(problem, calls, demands);
  for (let round = 1; ; round++) {
    const demandAt = measure(walk);
    if (!demandAt || round === mostRounds) return walk;
    for (let stop = 0, call = 0; stop < walk.length; stop++) {
      if (walk[stop] === problem.base) continue;
      const { seconds, bytes } = demandAt(stop);
      demands.seconds[call] = Math.max(demands.seconds[call], seconds);
      demands.bytes[call] = Math.max(demands.bytes[call], bytes);
      call++;
    }
    const next = splitIntoSorties(problem, calls, demands);
    if (next.length === walk.length && next.every((place, stop) => place === walk[stop])) return walk;
    walk = next;
  }
}

/** Starts the walk where a base call costs the least detour. */
function rotateToBase(problem: Problem, calls: number[]): number[] {
  const { base } = problem;
  let [first, least] = [0, Infinity];
  calls.forEach((site, stop) => {
    const before = calls.at(stop - 1) ?? site;
    const detour =
      problem.travel.seconds(before, base) + problem.travel.seconds(base, site) - problem.travel.seconds(before, site);
    if (detour < least) [first, least] = [stop, detour];
  });
  return rotated(calls, first);
}

/** The quickest split that keeps the order, as a shortest path over cut points. A lone call is always allowed. */
function splitIntoSorties(problem: Problem, calls: number[], { seconds, bytes }: Demands): number[] {
  const { base, overhead } = problem;
  const { endurance = Infinity, storage = Infinity } = problem.fleet;
  if (endurance === Infinity && storage === Infinity) return [base, ...calls];
  const toBase = calls.map((site) => problem.travel.exactSeconds(site, base));
  const onward = calls.map((site, call) => problem.travel.exactSeconds(site, calls[(call + 1) % calls.length]));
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
        cost[last + 1] = total;
        sortieStart[last + 1] = first;
      }
      out += onward[last];
    }
  }
  const sorties: number[][] = [];
  for (let end = calls.length; end > 0; end = sortieStart[end])
    sorties.push([base, ...calls.slice(sortieStart[end], end)]);
  return sorties.reverse().flat();
}
