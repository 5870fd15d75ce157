import type { Random } from '../../common/random';
import type { Berths } from '../../travel/model';
import type { Problem } from '../problem/problem';
import type { AssignedWalk } from '../timetable/timetable';
import { Estimator } from './estimator';
import { Draws } from './moves/draws';
import { shiftBerth } from './moves/moves';
import { proposeMove } from './moves/proposer';
import { applySplices, Move, Splice, spliceBerths } from './moves/splice';
import type { Norm } from './norm';
import { berthsOf } from './reach/berths';
import { ScoredWalk } from './scored-walk';

/** The state of the annealing that all routes share. */
export interface AnnealingState {
  norm: Norm;
  random: Random;
  /** The energy is the logarithm of the p-norm, plus `excessWeight` for each unit of excess. */
  temperature: number;
  excessWeight: number;
  /** The sum of the terms of all routes. */
  total: number;
  /** Work done since the caller last cleared this. */
  steps: number;
}

const DWELL_PASSES = 2;
const STOPS_FOR_EACH_BATCHED_MOVE = 24;
const BATCH_GROWTH = 0.3;
const BATCH_SHRINKAGE = 0.7;

/** With reach, this share of the draws moves a call to another berth. Those run cooler, or every call would wander. */
const SHARE_OF_SHIFTS = 0.2;
const SHIFT_HEAT = 0.05;

/** Predictions leave out curvature, and so are hopeful. One may use only this share of the rise that is allowed. */
const PREDICTED_SHARE = 0.5;

/**
 * Anneals one route. A rescore takes time in proportion to the walk, so moves that pass the estimate and touch
 * different stops are gathered, and rescored together. The batch grows while the estimates hold.
 */
export class RouteSearch {
  current: ScoredWalk;
  /** Where a changed walk is scored before it is adopted. */
  trial: ScoredWalk;
  readonly estimator: Estimator;
  private readonly berths: Berths | undefined;
  private readonly draws: Draws;
  private readonly move = new Move();
  private readonly pending: Splice[] = [];
  private readonly taken: Uint8Array;
  private batchSize = 1;

  constructor(
    problem: Problem,
    private readonly state: AnnealingState,
    assigned: AssignedWalk,
    capacity: number,
  ) {
    const { walk, ferries } = assigned;
    this.berths = problem.berths;
    this.current = new ScoredWalk(problem, ferries, capacity);
    this.trial = new ScoredWalk(problem, ferries, capacity);
    this.estimator = new Estimator(problem, state.norm, capacity);
    this.draws = new Draws(problem, state.random, capacity);
    this.taken = new Uint8Array(capacity + 1);
    this.current.assign(walk, this.berths && berthsOf(this.berths, assigned));
  }

  /** Rescores after the norm has changed. It also turns the walk, since no move reaches across its ends. */
  refresh(): void {
    const { walk, berth, length } = this.current;
    const turn = this.state.random.below(length);
    this.trial.length = length;
    for (let stop = 0; stop < length; stop++) {
      this.trial.walk[stop] = walk[(stop + turn) % length];
      this.trial.berth[stop] = berth[(stop + turn) % length];
    }
    this.scoreTrial();
    this.adoptTrial();
  }

  scoreTrial(): void {
    this.state.steps += this.trial.score(this.state.norm, DWELL_PASSES);
  }

  adoptTrial(): void {
    [this.current, this.trial] = [this.trial, this.current];
    this.estimator.reset(this.current);
    this.draws.reset(this.current);
    this.state.steps += this.current.length / 4;
  }

  /** Draws moves until a batch is full or `mostDraws` are used, then tries the batch. Returns whether the walk changed. */
  advance(mostDraws: number): boolean {
    const { state, move, draws, estimator, current, berths } = this;
    const { random } = state;
    const termsPerEnergy = state.norm.power * state.total;
    const heat = state.temperature * termsPerEnergy;
    const excessPrice = state.excessWeight * termsPerEnergy;
    let moves = 0;
    let allowed = 0;
    let drawn = 0;
    let { length } = current;
    while (drawn < mostDraws && moves < this.batchSize) {
      drawn++;
      const shifts = berths !== undefined && random.next() < SHARE_OF_SHIFTS;
      if (!(shifts ? shiftBerth(draws, berths, move) : proposeMove(draws, move))) continue;
      const grown = length + move.first.growth + (move.isDouble ? move.second.growth : 0);
      if (grown > current.capacity || grown < 2) continue;
      if (!shifts && move.first.to - move.first.from >= current.length - 1) continue;
      if (moves > 0 && (this.overlaps(move.first) || (move.isDouble && this.overlaps(move.second)))) continue;
      const limit = (shifts ? SHIFT_HEAT : 1) * heat * EXPONENTIALS[random.below(EXPONENTIALS.length)];
      const predicted = shifts
        ? estimator.estimateShift(move.first.from, move.first.berth)
        : estimator.estimate(move, limit * PREDICTED_SHARE, excessPrice);
      if (predicted >= limit * PREDICTED_SHARE) continue;
      this.hold(move.first);
      if (move.isDouble) this.hold(move.second);
      moves++;
      allowed += limit;
      length = grown;
    }
    state.steps += 2 * drawn + estimator.work;
    estimator.work = 0;
    return moves > 0 && this.tryBatch(allowed / termsPerEnergy);
  }

  private tryBatch(allowedRise: number): boolean {
    const { state, current, trial, pending } = this;
    pending.sort((a, b) => a.from - b.from);
    trial.length = applySplices(current.walk, current.length, pending, trial.walk);
    if (this.berths) spliceBerths(current.berth, current.length, pending, trial.berth);
    for (const { from, to } of pending) this.taken.fill(0, from, to + 1);
    pending.length = 0;
    this.scoreTrial();
    const total = state.total - current.total + trial.total;
    if (energyRise(state, total, trial.excess - current.excess) < allowedRise) {
      state.total = total;
      this.adoptTrial();
      this.batchSize = Math.max(
        1,
        Math.min(this.batchSize + BATCH_GROWTH, current.length / STOPS_FOR_EACH_BATCHED_MOVE),
      );
      return true;
    }
    this.batchSize = Math.max(1, this.batchSize * BATCH_SHRINKAGE);
    this.estimator.restore();
    state.steps += current.length / 16;
    return false;
  }

  /** A splice takes the legs into, within and out of its stops. */
  private overlaps({ from, to }: Splice): boolean {
    for (let leg = from; leg <= to; leg++) if (this.taken[leg] === 1) return true;
    return false;
  }

  private hold({ from, to, source, sourceEnd, reversed, berth }: Splice): void {
    const splice = new Splice();
    splice.set(from, to, source, sourceEnd, reversed);
    splice.berth = berth;
    this.pending.push(splice);
    this.taken.fill(1, from, to + 1);
  }
}

/** Quantiles of the exponential distribution, which are quicker to draw from than a logarithm. */
export const EXPONENTIALS = Float64Array.from({ length: 1024 }, (_, index) => -Math.log((index + 0.5) / 1024));

/** NaN or Infinity, and so never accepted, when a term has overflowed. */
export function energyRise(state: AnnealingState, total: number, excessRise: number): number {
  return Math.log(Math.max(total, 1e-12) / state.total) / state.norm.power + state.excessWeight * excessRise;
}
