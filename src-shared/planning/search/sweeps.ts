import { rotated } from '../../common/lists';
import type { Random } from '../../common/random';
import type { Problem } from '../problem/problem';
import { withoutRepeats } from '../problem/walks';

/** How to make a walk from sweeps along the tour, each of which skips some of the slower sites. */
export interface SweepPattern {
  /** Sites have periods of 1, the first radix, the product of the first two, and so on, in sweeps. */
  radices: number[];
  /** A site gets the longest period p for which p × its weight is at most `sweepWeight`. */
  sweepWeight: number;
  /** Each sweep takes this many separate stretches of slow sites, spread along the tour. */
  stretches: number;
  /** Where along the tour the first stretch starts, from 0 to 1. */
  turn: number;
}

const SLOWEST_SHARE = 0.15;
const RADICES = [2, 2, 2, 2, 2, 2, 3, 3, 3, 4, 5];

export function randomPattern(problem: Problem, tour: number[], mostSweeps: number, random: Random): SweepPattern {
  const weights = new Float64Array(tour.map((site) => problem.weight[site])).sort();
  // A few nearly silent sites are no reason for many sweeps.
  const light = weights[Math.floor(weights.length * SLOWEST_SHARE)];
  const sweepWeight = weights[weights.length - 1] * 2 ** (1.5 * random.next() - 0.5);
  const wanted = Math.min(mostSweeps, (1.5 * sweepWeight) / light || 1) ** Math.sqrt(random.next());
  const radices: number[] = [];
  for (let sweeps = 1; ;) {
    const radix = RADICES[random.below(RADICES.length)];
    sweeps *= radix;
    if (sweeps > wanted * 1.4) break;
    radices.push(radix);
  }
  const everySweep = weights.filter((weight) => weight * (radices[0] ?? 1) > sweepWeight).length;
  return { radices, sweepWeight, stretches: Math.floor((1 + everySweep / 2) ** random.next()), turn: random.next() };
}

/** Slow sites that share a sweep are neighbours along the tour, and the stretches of slower ones lie within them. */
export function buildSweeps(
  problem: Problem,
  tour: number[],
  { radices, sweepWeight, stretches, turn }: SweepPattern,
): number[] {
  const start = Math.floor(turn * tour.length);
  const sites = rotated(tour, start);
  const periods = [1];
  for (const radix of radices) periods.push(radix * periods[periods.length - 1]);
  const levels = new Uint8Array(sites.length);
  sites.forEach((site, index) => {
    while (periods[levels[index] + 1] * problem.weight[site] <= sweepWeight) levels[index]++;
  });
  const firstSweeps = new Int32Array(sites.length);
  for (let level = 1; level < periods.length; level++) {
    const { members, costs } = callsAtLevel(problem, sites, levels, level);
    const total = costs.reduce((sum, cost) => sum + cost, 0);
    for (let rank = 0, before = 0; rank < members.length; before += costs[rank++]) {
      firstSweeps[members[rank]] = sweepAt((((before + costs[rank] / 2) / total) * stretches) % 1, radices, level);
    }
  }
  const sweeps = Array.from({ length: periods[periods.length - 1] }, (): number[] => []);
  sites.forEach((site, index) => {
    for (let sweep = firstSweeps[index]; sweep < sweeps.length; sweep += periods[levels[index]])
      sweeps[sweep].push(site);
  });
  return withoutRepeats(new Array<number>().concat(...sweeps));
}

/** The sites of one level, as indexes into `sites`, and about what each adds to the tour of those at least as busy. */
function callsAtLevel(
  problem: Problem,
  sites: number[],
  levels: Uint8Array,
  level: number,
): { members: number[]; costs: number[] } {
  const ring: number[] = [];
  for (let index = 0; index < sites.length; index++) if (levels[index] <= level) ring.push(index);
  const [members, costs]: number[][] = [[], []];
  for (let rank = 0; rank < ring.length; rank++) {
    if (levels[ring[rank]] < level) continue;
    const site = sites[ring[rank]];
    const before = sites[ring[(rank + ring.length - 1) % ring.length]];
    const after = sites[ring[(rank + 1) % ring.length]];
    const legs = problem.travel.seconds(before, site) + problem.travel.seconds(site, after);
    members.push(ring[rank]);
    costs.push(legs - 0.5 * Math.min(legs, problem.travel.seconds(before, after)) + 2 * problem.overhead[site] + 1e-9);
  }
  return { members, costs };
}

/** The sweep for a position along the tour, from 0 to 1. Reversing its digits puts a slower stretch within a faster one. */
function sweepAt(position: number, radices: number[], level: number): number {
  let sweep = 0;
  for (let digit = 0, period = 1, rest = position; digit < level; period *= radices[digit++]) {
    sweep += period * Math.floor(rest * radices[digit]);
    rest = (rest * radices[digit]) % 1;
  }
  return sweep;
}
