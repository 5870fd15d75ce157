import type { Budget } from '../../common/budget';
import type { Random } from '../../common/random';
import { improveTour } from '../paper/tour/short-tour';
import type { Problem } from '../problem/problem';
import { usableStops, withoutRepeats } from '../problem/walks';
import type { Circuit } from '../timetable/timetable';
import { randomZones, type RouteLimits } from './districts/districts';
import { buildLaps, randomPattern } from './laps';
import { scoreOf, withAll, withBaseCalls } from './mend';

/** Further patterns to try, when they come out with too many stops. */
const SPARE_TRIES = 8;
const MOST_TRIES = 8;
const HURRIED_TRIES = 2;
const CHANCE_OF_NEW_LAPS = 0.3;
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
  fresh(budget: Budget, extraPatterns = 0): Circuit[] {
    const { problem, tour, random } = this;
    const zones = randomZones(problem, tour, this.limits, random, budget.share(0.8));
    // A large mission has time for few starts, so each should be a likely one.
    const tries = Math.min(
      budget.exhausted ? HURRIED_TRIES : MOST_TRIES,
      zones.length + Math.floor(problem.size / 150) + extraPatterns,
    );
    return zones.map(({ sites, ferries }, index) => {
      const share = budget.share(1 / (zones.length - index), 200 * sites.length);
      return this.laps(
        sites === tour ? tour : improveTour(problem, sites, share, random.below(2 ** 30)),
        ferries,
        tries,
      );
    });
  }

  /** Changes how many laps one route has, which the annealing's small moves seldom do. */
  vary(circuits: Circuit[]): Circuit[] {
    const { random, problem } = this;
    const index = random.below(circuits.length);
    const { ferries } = circuits[index];
    const walk = Array.from(circuits[index].walk);
    if (walk.length < 3) return circuits;
    if (circuits.length > 1 && random.next() < CHANCE_OF_NEW_LAPS) {
      const members = new Set(walk);
      return circuits.with(
        index,
        this.laps(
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
    return varied.length > this.maxStops ? circuits : circuits.with(index, { walk: withoutRepeats(varied), ferries });
  }

  /** The best of a few random patterns, as built. The worst route sets the peak, so more routes need more `tries`. */
  private laps(sites: number[], ferries: number, tries: number): Circuit {
    const { problem, random } = this;
    const room = this.maxStops * (problem.base < 0 ? 1 : 0.8);
    const mostLaps = Math.min(2 * Math.sqrt(sites.length), room / 4);
    let [walk, lowest] = [sites, Infinity];
    for (let attempt = 0, left = tries; left > 0 && attempt < tries + SPARE_TRIES && sites.length > 2; attempt++) {
      const laps = buildLaps(problem, sites, randomPattern(problem, sites, mostLaps, random));
      if (laps.length > room) continue;
      left--;
      // A longer walk takes longer to anneal.
      const cost = scoreOf(problem, laps, ferries).peak * laps.length ** 0.15;
      if (cost < lowest || lowest === Infinity) [walk, lowest] = [laps, cost];
    }
    return { walk: withBaseCalls(problem, walk, ferries), ferries };
  }
}
