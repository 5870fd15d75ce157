import type { Problem } from '../../problem/problem';
import { withoutRepeats } from '../../problem/walks';
import type { Cluster } from './tree';

/** What `lapWalk` leaves open. */
export interface LapSettings {
  /** Each site's calls in a cycle: a power of two. */
  calls: Int32Array;
  /** The longest stay in a child, in crossings of its parent. */
  stay: number;
  /** From 0 to 1: where along each cluster its slower children are split between laps. */
  split: number;
}

/** A cluster's cycle, as laps that each hold its busiest sites. */
interface Laps {
  laps: number[][];
  seconds: number[];
}

const ROTATIONS_TRIED = 8;

/**
 * The recursion of Theorem 18, with every period a power of two. Such a pinwheel can take each lap's children in the
 * order they lie on the ground, and its true cycle is short. A child's cycle is cut into one stay for each of its turns.
 */
export function lapWalk(problem: Problem, root: Cluster, settings: LapSettings): number[] {
  return withoutRepeats(lapsOf(problem, root, settings).laps.flat());
}

function lapsOf(problem: Problem, { sites, children, crossing }: Cluster, settings: LapSettings): Laps {
  if (children.length === 0) {
    const count = settings.calls[sites[0]];
    return { laps: new Array(count).fill(sites), seconds: new Array(count).fill(problem.overhead[sites[0]]) };
  }
  if (children.length === 1) return lapsOf(problem, children[0], settings);

  const own = children.map((child) => lapsOf(problem, child, settings));
  const count = own.reduce((most, { laps }) => Math.max(most, laps.length), 1);
  const stays = own.map((child) => cutIntoStays(problem, child, settings.stay * crossing, count));
  const loads = stays.map(({ seconds }, at) => {
    const hop = problem.travel(children[at].sites[0], children.at(at - 1)?.sites.at(-1) ?? 0);
    return seconds.reduce((sum, each) => sum + each + hop + 1e-9, 0);
  });
  const phases = new Int32Array(children.length);
  const periods = stays.map(({ laps }) => count / laps.length);
  assignPhases([...children.keys()], 1, { periods, loads, phases, split: settings.split });

  const laps = Array.from({ length: count }, (): number[] => []);
  const seconds = new Array<number>(count).fill(0);
  stays.forEach((child, at) => {
    const turns = child.laps.length;
    const rotation = children[at].sites.length > 1 ? lightestRotation(child.seconds, seconds, phases[at]) : 0;
    for (let turn = 0, lap = phases[at]; turn < turns; turn++, lap += periods[at]) {
      const stay = child.laps[(turn + rotation) % turns];
      const calls = laps[lap];
      if (calls.length > 0 && stay.length > 0) seconds[lap] += problem.travel(calls[calls.length - 1], stay[0]);
      seconds[lap] += child.seconds[(turn + rotation) % turns];
      for (const site of stay) calls.push(site);
    }
  });
  return { laps, seconds };
}

/** Halves each lap, and halves again, while the laps outlast a stay and the parent has turns to give. */
function cutIntoStays(problem: Problem, whole: Laps, staySeconds: number, mostTurns: number): Laps {
  const total = whole.seconds.reduce((sum, each) => sum + each, 0);
  let turns = whole.laps.length;
  while (turns < mostTurns && total > turns * staySeconds && whole.laps[0].length > 1) turns *= 2;
  const pieces = turns / whole.laps.length;
  if (pieces === 1) return whole;

  const laps = Array.from({ length: turns }, (): number[] => []);
  const seconds = new Array<number>(turns).fill(0);
  whole.laps.forEach((calls, lap) => {
    let clock = 0;
    calls.forEach((site, at) => {
      const leg = problem.overhead[site] + (at > 0 ? problem.travel(calls[at - 1], site) : 0);
      clock += leg;
      const turn = lap * pieces + Math.min(pieces - 1, Math.floor((pieces * clock) / (whole.seconds[lap] || 1)));
      seconds[turn] += laps[turn].length > 0 ? leg : problem.overhead[site];
      laps[turn].push(site);
    });
  });
  return { laps, seconds };
}

/** Children that skip laps are split into two stretches of equal load, one for odd laps and one for even, and so on. */
function assignPhases(
  members: number[],
  stride: number,
  all: { periods: number[]; loads: number[]; phases: Int32Array; split: number },
): void {
  const slower = members.filter((child) => all.periods[child] > stride);
  if (slower.length === 0) return;
  const total = slower.reduce((sum, child) => sum + all.loads[child], 0);
  const halves: number[][] = [[], []];
  let before = stride === 1 ? all.split * total : 0;
  for (const child of slower) {
    const half = (before + all.loads[child] / 2) % total > total / 2 ? 1 : 0;
    before += all.loads[child];
    all.phases[child] += half * stride;
    halves[half].push(child);
  }
  for (const half of halves) assignPhases(half, 2 * stride, all);
}

/** The turn at which a child should start, so that its long stays fall in laps that are short so far. */
function lightestRotation(stays: number[], laps: number[], phase: number): number {
  const period = laps.length / stays.length;
  let [best, least] = [0, Infinity];
  for (let rotation = 0; rotation < Math.min(stays.length, ROTATIONS_TRIED); rotation++) {
    let overlap = 0;
    for (let turn = 0; turn < stays.length; turn++)
      overlap += stays[(turn + rotation) % stays.length] * laps[phase + turn * period];
    if (overlap < least) [best, least] = [rotation, overlap];
  }
  return best;
}
