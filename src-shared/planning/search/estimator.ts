import type { Berths } from '../../travel/model';
import type { Problem } from '../problem/problem';
import { CallRings } from './call-rings';
import { SAME_BERTH, type Move, type Splice } from './moves/splice';
import type { Norm } from './norm';
import { Prices } from './prices';
import { cheapestBerth } from './reach/berths';
import type { ScoredWalk } from './scored-walk';

const STEPS_TO_CHOOSE_A_BERTH = 8;

/** Predicts what a move does to the sum of terms, in time that does not depend on the length of the walk. */
export class Estimator {
  readonly prices: Prices;
  private readonly rings: CallRings;
  private readonly berths: Berths | undefined;
  private scored!: ScoredWalk;
  /** Seconds of travel and overhead that the last splice measured adds. */
  private seconds = 0;
  /** Calls moved since the caller last cleared this. */
  work = 0;

  constructor(
    private readonly problem: Problem,
    private readonly norm: Norm,
    capacity: number,
  ) {
    this.berths = problem.berths;
    this.prices = new Prices(problem, capacity);
    this.rings = new CallRings(problem, norm, capacity);
  }

  reset(scored: ScoredWalk): void {
    this.scored = scored;
    this.prices.update(scored, this.norm);
    this.restore();
  }

  /** Forgets the moves assumed since the last reset. */
  restore(): void {
    this.rings.reset(this.scored, this.prices.perSecond);
  }

  /**
   * The predicted change, if that is below `limit`; later estimates then assume that the move was made. Otherwise
   * Infinity. `excessPrice` is what a unit of excess costs.
   */
  estimate(move: Move, limit: number, excessPrice: number): number {
    const { first, second, isDouble } = move;
    const { rings, berths } = this;
    if (berths && !this.chooseBerths(berths, move, limit)) return Infinity;
    let change = this.travelCost(first);
    const firstSeconds = this.seconds;
    let stake = this.stakeOf(first);
    if (isDouble) {
      change += this.travelCost(second);
      stake += this.stakeOf(second);
    }
    if (!(change - stake < limit)) return Infinity;
    const secondSeconds = isDouble ? this.seconds : 0;
    if (this.changesNothing(first)) return Infinity;
    if (this.prices.spare.length > 0) change += excessPrice * this.enduranceExcess(move, firstSeconds, secondSeconds);

    change += this.removeCalls(first);
    if (isDouble) change += this.removeCalls(second) + this.insertCalls(second);
    change += this.insertCalls(first);
    if (change < limit && rings.abandoned === 0) {
      rings.keep();
      return change;
    }
    rings.takeBack();
    return Infinity;
  }

  /** What making a stop's call at another berth is predicted to change. */
  estimateShift(stop: number, to: number): number {
    const { berth, leg, length, times } = this.scored;
    const { perSecond } = this.prices;
    const stopBefore = (stop === 0 ? length : stop) - 1;
    const longerIn = times.seconds(berth[stopBefore], to) - leg[stopBefore];
    const longerOut = times.seconds(to, berth[stop + 1 === length ? 0 : stop + 1]) - leg[stop];
    return longerIn * perSecond[stopBefore] + longerOut * perSecond[stop];
  }

  /** Gives each lone call that a move copies its cheapest berth. That is slow, so it first asks if any berth could pay. */
  private chooseBerths(berths: Berths, { first, second, isDouble }: Move, limit: number): boolean {
    const hope = this.hopefulCost(berths, first) + (isDouble ? this.hopefulCost(berths, second) : 0);
    if (!(hope < limit)) return false;
    this.chooseBerth(berths, first);
    if (isDouble) this.chooseBerth(berths, second);
    return true;
  }

  /** A splice's cost less its stake, if a lone call saved all that its reach could on both of its legs. */
  private hopefulCost(berths: Berths, splice: Splice): number {
    const { from, to, source, sourceEnd } = splice;
    if (sourceEnd - source !== 1) return this.travelCost(splice) - this.stakeOf(splice);
    const { walk, berth, length } = this.scored;
    const place = walk[source];
    splice.berth = place;
    const cost = this.travelCost(splice);
    const before = berth[(from === 0 ? length : from) - 1];
    const after = berth[to === length ? 0 : to];
    const detour = berths.seconds(before, place) + berths.seconds(place, after) - berths.seconds(before, after);
    const saved = Math.min(detour, (2 * this.problem.reach[place]) / this.problem.fleet.speed);
    return cost - saved * this.priceOf(splice) - this.stakeOf(splice);
  }

  private chooseBerth(berths: Berths, splice: Splice): void {
    const { from, to, source, sourceEnd } = splice;
    if (sourceEnd - source !== 1) return;
    const { walk, berth, length } = this.scored;
    const before = berth[(from === 0 ? length : from) - 1];
    splice.berth = cheapestBerth(berths, walk[source], before, berth[to === length ? 0 : to]);
    this.work += STEPS_TO_CHOOSE_A_BERTH;
  }

  /** Whether a stretch would be replaced by the same calls, as often happens between sweeps. */
  private changesNothing({ from, to, source, sourceEnd, reversed }: Splice): boolean {
    const { walk } = this.scored;
    if (to - from !== sourceEnd - source) return false;
    for (let step = 0; step < to - from; step++) {
      if (walk[from + step] !== walk[reversed ? sourceEnd - 1 - step : source + step]) return false;
    }
    return true;
  }

  /** A guess at the most that a stretch's own gaps could gain. A long stretch seldom helps all of its sites at once. */
  private stakeOf({ source, sourceEnd }: Splice): number {
    return (this.prices.stakeBefore[sourceEnd] - this.prices.stakeBefore[source]) / (2 + 2 * (sourceEnd - source));
  }

  private priceOf({ from, to }: Splice): number {
    const { perSecond } = this.prices;
    const last = this.scored.length - 1;
    return (perSecond[from === 0 ? last : from - 1] + perSecond[to === 0 ? last : to - 1]) / 2;
  }

  /** Infinity if the splice would leave two calls in a row at one place. */
  private travelCost(splice: Splice): number {
    const { from, to, source, sourceEnd, reversed } = splice;
    const { walk, berth, leg, length, times } = this.scored;
    const stopBefore = (from === 0 ? length : from) - 1;
    const stopAfter = to === length ? 0 : to;
    const before = berth[stopBefore];
    const after = berth[stopAfter];
    let seconds = -leg[stopBefore];
    if (to > from) seconds -= this.scored.busySeconds(from, to) + leg[to - 1];
    if (sourceEnd > source) {
      const entryStop = reversed ? sourceEnd - 1 : source;
      const exitStop = reversed ? source : sourceEnd - 1;
      if (walk[entryStop] === walk[stopBefore] || walk[exitStop] === walk[stopAfter]) return Infinity;
      seconds +=
        times.seconds(before, this.berthOfCopy(splice, entryStop)) +
        this.scored.busySeconds(source, sourceEnd) +
        times.seconds(this.berthOfCopy(splice, exitStop), after);
    } else if (walk[stopBefore] === walk[stopAfter]) return Infinity;
    else seconds += times.seconds(before, after);
    this.seconds = seconds;
    return seconds * this.priceOf(splice);
  }

  private berthOfCopy(splice: Splice, stop: number): number {
    return splice.berth === SAME_BERTH ? this.scored.berth[stop] : splice.berth;
  }

  /** Only for moves within sorties: one that takes or moves a base call is left to the rescore. */
  private enduranceExcess({ first, second, isDouble }: Move, firstSeconds: number, secondSeconds: number): number {
    const { spare } = this.prices;
    const { walk, length } = this.scored;
    const { base, fleet } = this.problem;
    for (let stop = first.from; stop < first.to; stop++) if (walk[stop] === base) return 0;
    for (let stop = first.source; stop < first.sourceEnd; stop++) if (walk[stop] === base) return 0;
    const firstSpare = spare[(first.from === 0 ? length : first.from) - 1];
    const secondSpare = isDouble ? spare[(second.from === 0 ? length : second.from) - 1] : firstSpare;
    const growth = (left: number, added: number): number => Math.max(0, added - left) - Math.max(0, -left);
    const seconds =
      firstSpare === secondSpare
        ? growth(firstSpare, firstSeconds + secondSeconds)
        : growth(firstSpare, firstSeconds) + growth(secondSpare, secondSeconds);
    return seconds / (fleet.endurance ?? Infinity);
  }

  private removeCalls({ from, to }: Splice): number {
    const { walk } = this.scored;
    let change = 0;
    for (let stop = from; stop < to; stop++) change += this.rings.remove(stop, walk[stop]);
    this.work += to - from;
    return change;
  }

  /** The new calls are squeezed into the time that the old ones took, since the rest of the walk is held still. */
  private insertCalls(splice: Splice): number {
    const { from, to, source, sourceEnd, reversed } = splice;
    if (source === sourceEnd) return 0;
    const { walk, berth, end, length, period, times } = this.scored;
    const opens = from === 0 ? end[length - 1] - period : end[from - 1];
    const closes = to === length ? end[0] + period : end[to];
    const entryStop = reversed ? sourceEnd - 1 : source;
    const lead = times.seconds(berth[(from === 0 ? length : from) - 1], this.berthOfCopy(splice, entryStop));
    const exitStop = reversed ? source : sourceEnd - 1;
    const trail = times.seconds(this.berthOfCopy(splice, exitStop), berth[to === length ? 0 : to]);
    const inside = end[sourceEnd - 1] - end[source];
    const squeeze = inside < 0.99 * (closes - opens) ? 1 : (0.99 * (closes - opens)) / (inside + 1e-12);
    const firstEnd = opens + ((closes - opens - squeeze * inside) * lead) / (lead + trail + 1e-12);
    const price = this.priceOf(splice);
    let change = 0;
    for (let stop = source; stop < sourceEnd; stop++) {
      change += this.rings.insert(walk[stop], firstEnd + squeeze * Math.abs(end[stop] - end[entryStop]), price);
    }
    this.work += sourceEnd - source;
    return change;
  }
}
