import type { Problem } from '../problem/problem';
import type { Norm } from './norm';
import type { ScoredWalk } from './scored-walk';

/** What a second more is worth at each leg of a walk: the slopes of all the gaps that span it. */
export class Prices {
  readonly perSecond: Float64Array;
  /** Running sum over the stops of their site's largest term. */
  readonly stakeBefore: Float64Array;
  /** With an endurance: the seconds to spare in each leg's sortie. */
  readonly spare: Float64Array;
  private readonly largestTerm: Float64Array;

  constructor(
    private readonly problem: Problem,
    capacity: number,
  ) {
    this.perSecond = new Float64Array(capacity);
    this.stakeBefore = new Float64Array(capacity + 1);
    this.spare = new Float64Array(problem.fleet.endurance === undefined ? 0 : capacity);
    this.largestTerm = new Float64Array(problem.places.length);
  }

  update(scored: ScoredWalk, norm: Norm): void {
    const { perSecond, stakeBefore, largestTerm } = this;
    const { walk, term, gap, end, previous, length, period } = scored;
    for (let stop = 0; stop < length; stop++) perSecond[stop] = largestTerm[walk[stop]] = 0;
    // A gap grows with the legs between its two stops, and with the period for each beat that it wraps.
    let wrapping = 0;
    for (let stop = 0; stop < length; stop++) {
      if (term[stop] === 0) continue;
      const slope = (norm.power * term[stop]) / gap[stop];
      const before = previous[stop];
      perSecond[before] += slope;
      perSecond[stop] -= slope;
      wrapping += slope * (gap[stop] - end[stop] + end[before]);
      if (term[stop] > largestTerm[walk[stop]]) largestTerm[walk[stop]] = term[stop];
    }
    let price = period > 0 ? wrapping / period : 0;
    let stake = 0;
    for (let stop = 0; stop < length; stop++) {
      price += perSecond[stop];
      perSecond[stop] = price;
      stake += largestTerm[walk[stop]];
      stakeBefore[stop + 1] = stake;
    }
    if (scored.load > 0) this.addKnockOn(scored);
    if (this.spare.length > 0) this.measureSorties(scored);
  }

  /** A longer walk gathers more data, and so lengthens every dwell. */
  private addKnockOn({ walk, gap, length, period, load }: ScoredWalk): void {
    const { perSecond } = this;
    const { share } = this.problem;
    let dwellCost = 0;
    for (let stop = 0; stop < length; stop++) dwellCost += share[walk[stop]] * gap[stop] * perSecond[stop];
    const knockOn = dwellCost / (period * (1 - load));
    for (let stop = 0; stop < length; stop++) perSecond[stop] += knockOn;
  }

  private measureSorties({ walk, end, length, period }: ScoredWalk): void {
    const { base, overhead, fleet } = this.problem;
    const first = walk.indexOf(base);
    for (let from = first, to = first + 1; to <= first + length; to++) {
      if (walk[to % length] !== base) continue;
      const away = end[to % length] + (to >= length ? period : 0) - end[from] - overhead[base];
      for (let stop = from; stop < to; stop++) this.spare[stop % length] = (fleet.endurance ?? Infinity) - away;
      from = to;
    }
  }
}
