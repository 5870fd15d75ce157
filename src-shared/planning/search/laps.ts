import type { Random } from '../../random';
import type { Problem } from '../problem';
import { withoutRepeats } from '../walks';

/** How to turn a tour into laps, in which slower sites are called at only now and then. */
export interface LapPattern {
  /** Sites have periods of 1, the first radix, the product of the first two, and so on, in laps. */
  radices: number[];
  /** A site gets the longest period p for which p × its weight is at most `lapWeight`. */
  lapWeight: number;
  /** Each lap takes this many separate stretches of slow sites, spread along the tour. */
  stretches: number;
  /** Where along the tour the first stretch starts, from 0 to 1. */
  turn: number;
}

const SLOWEST_SHARE = 0.15;
const RADICES = [2, 2, 2, 2, 2, 2, 3, 3, 3, 4, 5];

export function randomPattern(problem: Problem, tour: number[], mostLaps: number, random: Random): LapPattern {
  const weights = Float64Array.from(tour, (site) => problem.weight[site]).sort();
  // A few nearly silent sites are no reason for many laps.
  const light = weights[Math.floor(weights.length * SLOWEST_SHARE)];
  const lapWeight = weights[weights.length - 1] * 2 ** (1.5 * random.next() - 0.5);
  const wanted = Math.min(mostLaps, (1.5 * lapWeight) / light || 1) ** Math.sqrt(random.next());
  const radices: number[] = [];
  for (let laps = 1; ;) {
    const radix = RADICES[random.below(RADICES.length)];
    if ((laps *= radix) > wanted * 1.4) break;
    radices.push(radix);
  }
  const everyLap = weights.filter((weight) => weight * (radices[0] ?? 1) > lapWeight).length;
  return { radices, lapWeight, stretches: Math.floor((1 + everyLap / 2) ** random.next()), turn: random.next() };
}

/** Slow sites that share a lap are neighbours along the tour, and the stretches of slower ones lie within them. */
export function buildLaps(
  problem: Problem,
  tour: number[],
  { radices, lapWeight, stretches, turn }: LapPattern,
): number[] {
  const start = Math.floor(turn * tour.length);
  const sites = [...tour.slice(start), ...tour.slice(0, start)];
  const periods = [1];
  for (const radix of radices) periods.push(radix * periods[periods.length - 1]);
  const levels = sites.map((site) =>
    Math.max(
      0,
      periods.findLastIndex((period) => period * problem.weight[site] <= lapWeight),
    ),
  );
  const firstLaps = new Int32Array(sites.length);
  for (let level = 1; level < periods.length; level++) {
    const members = [...sites.keys()].filter((index) => levels[index] <= level);
    const secondsAt = (rank: number): number => {
      const [before, site, after] = [-1, 0, 1].map(
        (step) => sites[members[(rank + step + members.length) % members.length]],
      );
      const legs = problem.travel(before, site) + problem.travel(site, after);
      return legs - 0.5 * Math.min(legs, problem.travel(before, after)) + 2 * problem.overhead[site] + 1e-9;
    };
    const costs = members.map((index, rank) => (levels[index] === level ? secondsAt(rank) : 0));
    const total = costs.reduce((sum, cost) => sum + cost, 0);
    let before = 0;
    members.forEach((index, rank) => {
      if (costs[rank] > 0)
        firstLaps[index] = lapAt((((before + costs[rank] / 2) / total) * stretches) % 1, radices, level);
      before += costs[rank];
    });
  }
  const laps = Array.from({ length: periods[periods.length - 1] }, (): number[] => []);
  sites.forEach((site, index) => {
    for (let lap = firstLaps[index]; lap < laps.length; lap += periods[levels[index]]) laps[lap].push(site);
  });
  return withoutRepeats(laps.flat());
}

/** Reads a position's leading digits as the lap's trailing ones, which is what nests the stretches. */
function lapAt(position: number, radices: number[], level: number): number {
  let [lap, period, rest] = [0, 1, position];
  for (const radix of radices.slice(0, level)) {
    lap += period * Math.floor(rest * radix);
    rest = (rest * radix) % 1;
    period *= radix;
  }
  return lap;
}
