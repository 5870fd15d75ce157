import type { Problem } from '../../problem/problem';
import { withoutRepeats } from '../../problem/walks';
import type { Cluster } from './tree';

/** What `sweepWalk` leaves open. */
export interface SweepSettings {
  /** Each site's calls in a walk: a power of two. */
  calls: Int32Array;
  /** The longest stay in a child, in crossings of its parent. */
  stay: number;
  /** From 0 to 1: where along each cluster its slower children are split between sweeps. */
  split: number;
}

/** A cluster's walk, as sweeps that each hold its busiest sites. */
interface Sweeps {
  sweeps: number[][];
  seconds: number[];
}

const ROTATIONS_TRIED = 8;

/**
 * The recursion of Theorem 18, with every period a power of two. Such a pinwheel can take each sweep's children in the
 * order they lie on the ground, and its true walk is short. A child's walk is cut into one stay for each of its turns.
 */
export function sweepWalk(problem: Problem, root: Cluster, settings: SweepSettings): number[] {
  return withoutRepeats(sweepsOf(problem, root, settings).sweeps.flat());
}

function sweepsOf(problem: Problem, { sites, children, crossing }: Cluster, settings: SweepSettings): Sweeps {
  if (children.length === 0) {
    const count = settings.calls[sites[0]];
    return { sweeps: new Array(count).fill(sites), seconds: new Array(count).fill(problem.overhead[sites[0]]) };
  }
  if (children.length === 1) return sweepsOf(problem, children[0], settings);

  const own = children.map((child) => sweepsOf(problem, child, settings));
  const count = own.reduce((most, { sweeps }) => Math.max(most, sweeps.length), 1);
  const stays = own.map((child) => cutIntoStays(problem, child, settings.stay * crossing, count));
  const loads = stays.map(({ seconds }, at) => {
    const hop = problem.travel.seconds(children[at].sites[0], children.at(at - 1)?.sites.at(-1) ?? 0);
    return seconds.reduce((sum, each) => sum + each + hop + 1e-9, 0);
  });
  const phases = new Int32Array(children.length);
  const periods = stays.map(({ sweeps }) => count / sweeps.length);
  assignPhases([...children.keys()], 1, { periods, loads, phases, split: settings.split });

  const sweeps = Array.from({ length: count }, (): number[] => []);
  const seconds = new Array<number>(count).fill(0);
  stays.forEach((child, at) => {
    const turns = child.sweeps.length;
    const rotation = children[at].sites.length > 1 ? lightestRotation(child.seconds, seconds, phases[at]) : 0;
    for (let turn = 0, sweep = phases[at]; turn < turns; turn++, sweep += periods[at]) {
      const stay = child.sweeps[(turn + rotation) % turns];
      const calls = sweeps[sweep];
      if (calls.length > 0 && stay.length > 0)
        seconds[sweep] += problem.travel.seconds(calls[calls.length - 1], stay[0]);
      seconds[sweep] += child.seconds[(turn + rotation) % turns];
      for (const site of stay) calls.push(site);
    }
  });
  return { sweeps, seconds };
}

/** Halves each sweep, and halves again, while the sweeps outlast a stay and the parent has turns to give. */
function cutIntoStays(problem: Problem, whole: Sweeps, staySeconds: number, mostTurns: number): Sweeps {
  const total = whole.seconds.reduce((sum, each) => sum + each, 0);
  let turns = whole.sweeps.length;
  while (turns < mostTurns && total > turns * staySeconds && whole.sweeps[0].length > 1) turns *= 2;
  const pieces = turns / whole.sweeps.length;
  if (pieces === 1) return whole;

  const sweeps = Array.from({ length: turns }, (): number[] => []);
  const seconds = new Array<number>(turns).fill(0);
  whole.sweeps.forEach((calls, sweep) => {
    let clock = 0;
    calls.forEach((site, at) => {
      const leg = problem.overhead[site] + (at > 0 ? problem.travel.seconds(calls[at - 1], site) : 0);
      clock += leg;
      const turn = sweep * pieces + Math.min(pieces - 1, Math.floor((pieces * clock) / (whole.seconds[sweep] || 1)));
      seconds[turn] += sweeps[turn].length > 0 ? leg : problem.overhead[site];
      sweeps[turn].push(site);
    });
  });
  return { sweeps, seconds };
}

/** Children that skip sweeps are split into two stretches of equal load, one for odd sweeps and one for even, and so on. */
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

/** The turn at which a child should start, so that its long stays fall in sweeps that are short so far. */
function lightestRotation(stays: number[], sweeps: number[], phase: number): number {
  const period = sweeps.length / stays.length;
  let [best, least] = [0, Infinity];
  for (let rotation = 0; rotation < Math.min(stays.length, ROTATIONS_TRIED); rotation++) {
    let overlap = 0;
    for (let turn = 0; turn < stays.length; turn++)
      overlap += stays[(turn + rotation) % stays.length] * sweeps[phase + turn * period];
    if (overlap < least) [best, least] = [rotation, overlap];
  }
  return best;
}
