import type { Random } from '../../random';
import type { Budget } from '../budget';
import { randomZones, type RouteLimits } from '../fleet/zones';
import type { Problem } from '../problem';
import { rotateToBase, splitIntoSorties } from '../timetable/base-calls';
import type { Circuit } from '../timetable/timetable';
import { improveTour } from '../tour/short-tour';
import { usableStops, withoutRepeats } from '../walk-peak';
import { buildLaps, randomPattern } from './laps';
import { Norm } from './norm';
import { ScoredWalk } from './scored-walk';
import { Terrain } from './terrain';

const PATTERNS_TRIED_FOR_A_FIT = 8;
const CHANCE_OF_NEW_LAPS = 0.3;
const CHANCE_OF_DOUBLING = 0.4;

/** Base calls lengthen a walk by about this much, and so its calls' dwells and bytes. */
const BASE_CALL_STRETCH = 1.25;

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
  fresh(budget: Budget): Circuit[] {
    const { problem, tour, random } = this;
    const zones = randomZones(problem, tour, this.limits, random, budget.share(0.8));
    return zones.map(({ sites, ferries }, index) => {
      const share = budget.share(1 / (zones.length - index), 200 * sites.length);
      return this.laps(sites === tour ? tour : improveTour(problem, sites, share, random.below(2 ** 30)), ferries);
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

  private laps(sites: number[], ferries: number): Circuit {
    const { problem, random } = this;
    let walk = sites;
    for (let attempt = 0; attempt < PATTERNS_TRIED_FOR_A_FIT && sites.length > 2; attempt++) {
      const laps = buildLaps(problem, sites, randomPattern(problem, sites, 2 * Math.sqrt(sites.length), random));
      if (laps.length > this.maxStops * (problem.base < 0 ? 1 : 0.8)) continue;
      walk = laps;
      break;
    }
    return { walk: withBaseCalls(problem, walk, ferries), ferries };
  }
}

/** Adds each of `places` that the walk lacks, where it costs the least detour. */
export function withAll(problem: Problem, walk: number[], places: Iterable<number>): number[] {
  const present = new Set(walk);
  const result = [...walk];
  for (const place of places) {
    if (present.has(place)) continue;
    present.add(place);
    let [cheapest, least] = [0, Infinity];
    for (let stop = 0; stop < result.length; stop++) {
      const next = result[stop + 1 === result.length ? 0 : stop + 1];
      const detour =
        problem.travel(result[stop], place) + problem.travel(place, next) - problem.travel(result[stop], next);
      if (detour < least) [cheapest, least] = [stop, detour];
    }
    result.splice(cheapest + 1, 0, place);
  }
  return result;
}

/** A first guess at the base calls; the annealing mends any sortie that is still past a limit. */
export function withBaseCalls(problem: Problem, sites: number[], ferries: number): number[] {
  if (problem.base < 0) return sites;
  const calls = rotateToBase(problem, sites);
  const scored = new ScoredWalk(Terrain.of(problem), ferries, calls.length);
  scored.assign(calls);
  scored.score(new Norm(), 1);
  const gaps = scored.gap.map((gap) => (scored.load < 1 ? gap * BASE_CALL_STRETCH : 0));
  return splitIntoSorties(problem, calls, {
    seconds: gaps.map((gap, stop) => gap * problem.share[calls[stop]]),
    bytes: gaps.map((gap, stop) => gap * problem.sites[calls[stop]].rate),
  });
}
