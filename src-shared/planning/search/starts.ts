import type { Budget } from '../../common/budget';
import type { Random } from '../../common/random';
import { improveTour } from '../paper/tour/short-tour';
import type { Problem } from '../problem/problem';
import { usableStops, withoutRepeats } from '../problem/walks';
import type { AssignedWalk } from '../timetable/timetable';
import { randomDistricts, type RouteLimits } from './districts/districts';
import { scoreOf, withAll, withBaseCalls } from './mend';
import { buildSweeps, randomPattern } from './sweeps';

/** Further patterns to try, when they come out with too many stops. */
const SPARE_TRIES = 8;
const MOST_TRIES = 8;
const HURRIED_TRIES = 2;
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
    const districts = randomDistricts(problem, tour, this.limits, random, budget.share(0.8));
    // A large mission has time for few starts, so each should be a likely one.
    const tries = Math.min(
      budget.exhausted ? HURRIED_TRIES : MOST_TRIES,
      districts.length + Math.floor(problem.size / 150) + extraPatterns,
    );
    return districts.map(({ sites, ferries }, index) => {
      const share = budget.share(1 / (districts.length - index), 200 * sites.length);
      return this.sweeps(
        sites === tour ? tour : improveTour(problem, sites, share, random.below(2 ** 30)),
        ferries,
        tries,
      );
    });
  }

  /** Changes how many laps one route has, which the annealing's small moves seldom do. */
  vary(walks: AssignedWalk[]): AssignedWalk[] {
    const { random, problem } = this;
    const index = random.below(walks.length);
    const { ferries } = walks[index];
    const walk = Array.from(walks[index].walk);
    if (walk.length < 3) return walks;
    if (walks.length > 1 && random.next() < CHANCE_OF_NEW_SWEEPS) {
      const members = new Set(walk);
      return walks.with(
        index,
        this.sweeps(
          this.tour.filter((site) => members.has(site)),
          ferries,
          2,
        ),
      );
    }
    const turn = random.below(walk.length);
    const turned = [...walk.slice(turn), ...walk.slice(0, turn)];
    const returns = [...turned.keys()].filter((stop) => stop > 0 && turned[stop] === turned[0]);
    const cut = returns[random.below(returns.length)] ?? walk.length;
    const kind = random.next();
    const varied =
      kind < CHANCE_OF_DOUBLING
        ? [...turned, ...turned]
        : kind < (1 + CHANCE_OF_DOUBLING) / 2
          ? [...turned, ...turned.slice(0, cut)]
          : withAll(problem, turned.slice(0, cut), turned);
    return varied.length > this.maxStops ? walks : walks.with(index, { walk: withoutRepeats(varied), ferries });
  }

  /** The best of a few random patterns, as built. The worst route sets the peak, so more routes need more `tries`. */
  private sweeps(sites: number[], ferries: number, tries: number): AssignedWalk {
    const { problem, random } = this;
    const room = this.maxStops * (problem.base < 0 ? 1 : 0.8);
    const mostSweeps = Math.min(2 * Math.sqrt(sites.length), room / 4);
    let [walk, lowest] = [sites, Infinity];
    for (let attempt = 0, left = tries; left > 0 && attempt < tries + SPARE_TRIES && sites.length > 2; attempt++) {
      const sweeps = buildSweeps(problem, sites, randomPattern(problem, sites, mostSweeps, random));
      if (sweeps.length > room) continue;
      left--;
      // A longer walk takes longer to anneal.
      const cost = scoreOf(problem, sweeps, ferries).peak * sweeps.length ** 0.15;
      if (cost < lowest || lowest === Infinity) [walk, lowest] = [sweeps, cost];
    }
    return { walk: withBaseCalls(problem, walk, ferries), ferries };
  }
}
