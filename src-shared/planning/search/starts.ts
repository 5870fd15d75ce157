import type { Budget } from '../../common/budget';
import { rotated } from '../../common/lists';
import type { Random } from '../../common/random';
import { improveTour } from '../paper/tour/short-tour';
import type { Problem } from '../problem/problem';
import { usableStops, withoutRepeats } from '../problem/walks';
import type { AssignedWalk } from '../timetable/timetable';
import { randomDistricts, type RouteLimits } from './districts/districts';
import { scoreOf, withAll, withBaseCalls } from './mend';
import { buildSweeps, randomPattern } from './sweeps';

/** A route tries a pattern of sweeps for each route in the fleet, and one more for so many sites, up to these limits. */
const TRIES = { sitesForEach: 150, most: 8, whenLate: 2, inVariation: 2 };
/** Further patterns to try, when they come out with too many stops. */
const SPARE_TRIES = 8;
/** Patterns are ranked by their peak times their length to this power, since a longer walk takes longer to anneal. */
const LENGTH_PENALTY = 0.15;
/** With a base, sweeps fill only this much of a route's stops. The rest is for base calls. */
const ROOM_BESIDE_BASE_CALLS = 0.8;

/** Of a fresh start's budget, this much goes on districts. Each one's tour is then shortened for a few steps a site. */
const DISTRICTS_SHARE = 0.8;
const TOUR_STEPS_FOR_EACH_SITE = 200;

/** The kinds of variation. What these two leave is shared evenly between adding sweeps and dropping them. */
const CHANCE_OF_NEW_SWEEPS = 0.3;
const CHANCE_OF_DOUBLING = 0.4;

/** Makes walks for the annealing to start from: new ones, and variations on good ones. */
export class Starts {
  private readonly maxStops: number;

  constructor(
    private readonly problem: Problem,
    private readonly tour: number[],
    private readonly limits: RouteLimits,
    private readonly random: Random,
  ) {
    this.maxStops = Math.min(limits.maxStops, usableStops(problem.size));
  }

  /** `budget` is for sharing the sites among a fleet. */
  fresh(budget: Budget, extraPatterns = 0): AssignedWalk[] {
    const { problem, tour, random } = this;
    const districts = randomDistricts(problem, tour, this.limits, random, budget.share(DISTRICTS_SHARE));
    // A large mission has time for few starts, so each should be a likely one.
    const tries = Math.min(
      budget.exhausted ? TRIES.whenLate : TRIES.most,
      districts.length + Math.floor(problem.size / TRIES.sitesForEach) + extraPatterns,
    );
    return districts.map(({ sites, ferries }, index) => {
      const share = budget.share(1 / (districts.length - index), TOUR_STEPS_FOR_EACH_SITE * sites.length);
      return this.sweeps(sites === tour ? tour : improveTour(problem, sites, share, random.nextSeed()), ferries, tries);
    });
  }

  /** Changes how many sweeps one route has, which the annealing's small moves seldom do. */
  vary(walks: AssignedWalk[]): AssignedWalk[] {
    const { random } = this;
    const index = random.below(walks.length);
    const { ferries } = walks[index];
    const walk = Array.from(walks[index].walk);
    if (walk.length < 3) return walks;
    if (walks.length > 1 && random.next() < CHANCE_OF_NEW_SWEEPS) {
      const members = new Set(walk);
      const sites = this.tour.filter((site) => members.has(site));
      return walks.with(index, this.sweeps(sites, ferries, TRIES.inVariation));
    }
    const varied = this.repeatOrCut(rotated(walk, random.below(walk.length)));
    return varied.length > this.maxStops ? walks : walks.with(index, { walk: withoutRepeats(varied), ferries });
  }

  /** The walk twice; or with its start, up to some return to its first place, repeated; or that start alone, with every site. */
  private repeatOrCut(walk: number[]): number[] {
    const { random } = this;
    const returns = [...walk.keys()].filter((stop) => stop > 0 && walk[stop] === walk[0]);
    const start = walk.slice(0, random.pick(returns) ?? walk.length);
    const kind = random.next();
    if (kind < CHANCE_OF_DOUBLING) return [...walk, ...walk];
    if (kind < (1 + CHANCE_OF_DOUBLING) / 2) return [...walk, ...start];
    return withAll(this.problem, start, walk);
  }

  /** The best of a few random patterns, as built. The worst route sets the peak, so more routes need more `tries`. */
  private sweeps(sites: number[], ferries: number, tries: number): AssignedWalk {
    const { problem, random } = this;
    const room = this.maxStops * (problem.base < 0 ? 1 : ROOM_BESIDE_BASE_CALLS);
    const mostSweeps = Math.min(2 * Math.sqrt(sites.length), room / 4);
    let [walk, lowest] = [sites, Infinity];
    for (let attempt = 0, left = tries; left > 0 && attempt < tries + SPARE_TRIES && sites.length > 2; attempt++) {
      const sweeps = buildSweeps(problem, sites, randomPattern(problem, sites, mostSweeps, random));
      if (sweeps.length > room) continue;
      left--;
      const cost = scoreOf(problem, sweeps, ferries).peak * sweeps.length ** LENGTH_PENALTY;
      if (cost < lowest || lowest === Infinity) [walk, lowest] = [sweeps, cost];
    }
    return { walk: withBaseCalls(problem, walk, ferries), ferries };
  }
}
