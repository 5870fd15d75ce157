import type { Budget } from '../../../common/budget';
import type { LatLon } from '../../../geo/distance';
import { hasZones } from '../../../mission/zones';
import { travelOf } from '../../../travel/travel';
import type { Problem } from '../../problem/problem';
import type { AssignedWalk } from '../../timetable/timetable';
import { Norm } from '../norm';
import { Prices } from '../prices';
import { ScoredWalk } from '../scored-walk';
import { FloatingCalls } from './floating-calls';

const DWELL_PASSES = 4;
/** The ways are found afresh, and the best points so far are checked on them, after this many rounds. */
const ROUNDS_BETWEEN_CHECKS = 20;
const MOST_CHECKS = 40;
/** The work for each stop, in a round and in a check. Among zones each move is tested, and each way searched for. */
const STEPS = { open: { round: 20, check: 100 }, zoned: { round: 200, check: 5000 } };

/** A gap's multiplier follows its ratio to the peak, to this power in each round, and to the other at first. */
const LEARNING = { power: 8, first: 64 };
/** No gap's multiplier falls below this part of the largest, and no leg's price below this part of the mean. */
const LEAST = { multiplier: 1e-3, price: 1e-3 };
/** For each unit of excess in a sortie's time, its legs' prices rise by this many times the mean. */
const SORTIE_LEARNING = 20;
/** As a part of the mean leg, in the first round and in the last. */
const SOFTNESS = { first: 0.1, last: 0.002 };

interface Standing {
  at: readonly LatLon[];
  peak: number;
  excess: number;
}

const isBetter = (a: Standing, b: Standing): boolean => (a.excess - b.excess || a.peak - b.peak) < 0;

/**
 * Moves each call of a walk within its place's reach, to lower the peak. Each gap has a multiplier, which rises while
 * the gap is among the worst. Those put a price on each leg, and each call then moves to suit its two legs' prices.
 */
export function polish(problem: Problem, assigned: AssignedWalk, budget: Budget): AssignedWalk {
  const { walk, ferries } = assigned;
  if (walk.length < 2) return assigned;
  const travel = travelOf(problem.mission);
  const start = assigned.at ?? Array.from(walk, (place) => travel.berthOf(problem.places[place]));
  const calls = new FloatingCalls(problem, walk, start);
  const pricing = new Pricing(problem, assigned);
  const steps = STEPS[hasZones(problem.mission) ? 'zoned' : 'open'];
  const checked = (at: readonly LatLon[]): Standing => ({ at, ...pricing.score(calls.findWays(at)) });

  let best = checked(start);
  for (let check = 0; check < MOST_CHECKS && best.peak > 0 && !budget.exhausted; check++) {
    const done = Math.max(check / MOST_CHECKS, budget.fractionUsed);
    const softness = SOFTNESS.first * (SOFTNESS.last / SOFTNESS.first) ** done;
    let leader: Standing | undefined;
    for (let round = 0; round < ROUNDS_BETWEEN_CHECKS && budget.spend(steps.round * walk.length); round++) {
      const prices = pricing.nextPrices();
      const metres = softness * pricing.meanLegMetres;
      // Passes run each way in turn, so that a change spreads along the walk in both directions.
      for (let step = 0; step < walk.length; step++) {
        const stop = round % 2 === 0 ? step : walk.length - 1 - step;
        calls.relax(stop, prices[(stop + walk.length - 1) % walk.length], prices[stop], metres);
      }
      const now = { at: calls.at, ...pricing.score(calls.at.map((_, stop) => calls.metresFrom(stop))) };
      if (!leader || isBetter(now, leader)) leader = { ...now, at: [...calls.at] };
    }
    if (!leader) break;
    const found = checked(leader.at);
    if (isBetter(found, best)) best = found;
    budget.spend(steps.check * walk.length);
  }
  return { walk, ferries, at: best.at };
}

/** Scores a walk on given legs, and learns from each score what a second of each leg is worth. */
class Pricing {
  meanLegMetres = 0;
  private readonly scored: ScoredWalk;
  private readonly prices: Prices;
  private readonly norm = new Norm();
  private metres: readonly number[] = [];
  private multipliers: Float64Array | undefined;
  private readonly sortiePrices: Float64Array;

  constructor(
    private readonly problem: Problem,
    { walk, ferries }: AssignedWalk,
  ) {
    // Each stop is its own berth, so a leg is known by the stop that it leaves.
    const times = { seconds: (stop: number): number => this.metres[stop] / problem.fleet.speed };
    this.scored = new ScoredWalk(problem, ferries, walk.length, times);
    this.scored.assign(walk, [...Array.from(walk).keys()]);
    this.prices = new Prices(problem, walk.length);
    this.sortiePrices = new Float64Array(walk.length);
  }

  score(metres: readonly number[]): { peak: number; excess: number } {
    this.metres = metres;
    this.meanLegMetres = meanOf(metres);
    this.scored.score(this.norm, DWELL_PASSES);
    return { peak: this.scored.peak, excess: this.scored.excess };
  }

  nextPrices(): Float64Array {
    const { scored, prices, sortiePrices } = this;
    const { walk, gap, peak } = scored;
    const { gapWeight, fleet } = this.problem;
    const power = this.multipliers ? LEARNING.power : LEARNING.first;
    const raised = gap.map((seconds, stop) => {
      return (this.multipliers?.[stop] ?? 1) * ((gapWeight[walk[stop]] * seconds) / peak) ** power;
    });
    const largest = raised.reduce((most, each) => Math.max(most, each), 0);
    this.multipliers = raised.map((each, stop) => (gap[stop] > 0 ? Math.max(LEAST.multiplier, each / largest) : 0));
    scored.term.set(this.multipliers);
    prices.update(scored, this.norm);
    prices.spare.forEach((seconds, stop) => {
      sortiePrices[stop] = Math.max(
        0,
        sortiePrices[stop] - (SORTIE_LEARNING * seconds) / (fleet.endurance ?? Infinity),
      );
    });
    const mean = meanOf(prices.perSecond);
    return prices.perSecond.map((price, stop) => Math.max(price, LEAST.price * mean) + sortiePrices[stop] * mean);
  }
}

function meanOf(values: Iterable<number> & { length: number }): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum / values.length;
}
