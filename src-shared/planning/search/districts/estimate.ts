import type { Problem } from '../../problem/problem';

/** Sites in the order of a tour, and the ferries that serve them. */
export interface District {
  sites: number[];
  ferries: number;
}

/** Past this load a district's estimate goes on rising in a straight line, so that a search can find its way back. */
const LEAST_FREE_TIME = 1e-3;

/**
 * Guesses the peak that a good walk of a district would reach, in one pass. Each site must be called at in proportion to
 * its weight, and each call costs about its detour from the tour of the busier sites.
 */
export class DistrictEstimate {
  private readonly stack: Int32Array;
  /** With sortie limits, the peak of the whole plan decides how often the base is called at. */
  typicalPeak = 0;

  /** `slack` multiplies the work, since real walks fall short of that ideal. */
  constructor(
    private readonly problem: Problem,
    private readonly slack: number,
  ) {
    this.stack = new Int32Array(problem.size + 1);
  }

  of(sites: number[], ferries: number): number {
    const { problem, stack } = this;
    const { weight, share, overhead, base } = problem;
    if (sites.length === 1 && base < 0) return 0;
    let [top, load] = [0, 0];
    for (let index = 0; index < sites.length; index++) {
      if (weight[sites[index]] > weight[sites[top]]) top = index;
      load += share[sites[index]];
    }
    const busiest = sites[top];
    stack[0] = busiest;
    let [height, work, farthest] = [1, 0, 0];
    // The stack holds sites of falling weight, so a site leaves it between its two nearest busier ones.
    for (let step = 1; step <= sites.length; step++) {
      const site = sites[top + step - (top + step < sites.length ? 0 : sites.length)];
      while (height > 1 && weight[stack[height - 1]] <= weight[site]) {
        const slower = stack[--height];
        const before = stack[height - 1];
        const detour =
          problem.travel.seconds(before, slower) +
          problem.travel.seconds(slower, site) -
          problem.travel.seconds(before, site);
        work += weight[slower] * (detour + overhead[slower]);
      }
      stack[height++] = site;
      farthest = Math.max(farthest, problem.travel.seconds(busiest, site));
    }
    if (base >= 0) {
      farthest = Math.max(farthest, problem.travel.seconds(busiest, base) + overhead[base] / 2);
      work += this.baseWork(sites, ferries);
    }
    const worst = Math.max(this.slack * work, 2 * weight[busiest] * farthest) + weight[busiest] * overhead[busiest];
    const free = ferries - load;
    return (
      (worst * (1 - share[busiest]) * (1 + Math.max(0, LEAST_FREE_TIME - free) * 1e3)) / Math.max(LEAST_FREE_TIME, free)
    );
  }

  private baseWork(sites: number[], ferries: number): number {
    const { problem } = this;
    const { endurance = Infinity, storage = Infinity } = problem.fleet;
    let [nearest, rates] = [Infinity, 0];
    for (const site of sites) {
      nearest = Math.min(nearest, problem.travel.seconds(site, problem.base));
      rates += problem.sites[site].rate;
    }
    const callsPerSecond = Math.max(ferries / endurance, rates / storage);
    return this.typicalPeak * callsPerSecond * (problem.overhead[problem.base] + nearest);
  }
}
