import type { TravelTimes } from '../../travel/model';
import type { Problem, Walk } from '../problem/problem';
import type { Norm } from './norm';

/** The part of each limit that the model may use, so that the exact timetable keeps within it too. */
const MARGIN = 1 - 1e-5;
const MARGIN_WITH_DWELLS = 1 - 1e-3;

/** A fleet has hundreds of walks, so those of one problem share an entry for each place. */
const scratches = new WeakMap<Problem, Int32Array>();

function scratchFor(problem: Problem): Int32Array {
  const scratch = scratches.get(problem) ?? new Int32Array(problem.places.length);
  scratches.set(problem, scratch);
  return scratch;
}

/**
 * A walk with its ferries evenly staggered, and every gap between calls. It is the search's quick model of the
 * timetable: the same, except that a few passes stand in for the dwells' fixed point.
 */
export class ScoredWalk {
  length = 0;
  readonly walk: Int32Array;
  /** Each stop's berth, as `times` knows them. Without reach a place's berth has its own index, and this is `walk` itself. */
  readonly berth: Int32Array;
  /** Travel from each stop to the next. */
  readonly leg: Float64Array;
  /** When each call ends, and that time within the beat: the spacing of the ferries. */
  readonly end: Float64Array;
  phase: Float64Array;
  /** The stop that called at the same place last, counting every ferry, and how long before. */
  readonly previous: Int32Array;
  readonly gap: Float64Array;
  readonly term: Float64Array;
  period = 0;
  beat = 0;
  /** The fraction of its time that each ferry spends transferring. */
  load = 0;
  /** The sum of the terms. */
  total = 0;
  peak = 0;
  /** How far the walk is past its limits, as a sum of fractions. */
  excess = 0;

  /** `end` as it would be with no dwells. */
  private readonly dryEnd: Float64Array;
  private hasDwells = false;
  /** Scratch: the latest stop seen at each place. */
  private readonly lastStop: Int32Array;
  private readonly byPhase: Int32Array;
  private readonly bucketStart: Int32Array;

  constructor(
    private readonly problem: Problem,
    readonly ferries: number,
    readonly capacity: number,
    readonly times: Pick<TravelTimes, 'seconds'> = problem.berths ?? problem.travel,
  ) {
    this.walk = new Int32Array(capacity);
    this.berth = problem.hasReach ? new Int32Array(capacity) : this.walk;
    this.leg = new Float64Array(capacity);
    this.end = new Float64Array(capacity);
    this.dryEnd = problem.fleet.linkRate === undefined ? this.end : new Float64Array(capacity);
    this.phase = ferries === 1 ? this.end : new Float64Array(capacity);
    this.previous = new Int32Array(capacity);
    this.gap = new Float64Array(capacity);
    this.term = new Float64Array(capacity);
    this.lastStop = scratchFor(problem);
    this.byPhase = new Int32Array(ferries === 1 ? 0 : capacity);
    this.bucketStart = new Int32Array(ferries === 1 ? 0 : capacity + 1);
  }

  assign(walk: Walk, berths: Walk = walk): void {
    this.length = walk.length;
    this.berth.set(berths);
    this.walk.set(walk);
  }

  stops(): Int32Array {
    return this.walk.slice(0, this.length);
  }

  /** Travel and overheads from arriving at stop `from` to leaving the stop before `to`. */
  busySeconds(from: number, to: number): number {
    return this.dryEnd[to - 1] - this.dryEnd[from] + this.problem.overhead[this.walk[from]];
  }

  /** Works out everything from `walk`. Returns the steps that it took. */
  score(norm: Norm, dwellPasses: number): number {
    const { walk, gap, term, length } = this;
    const { problem } = this;
    const { gapWeight } = problem;
    this.timeTravel();
    const passes = this.load > 0 ? dwellPasses : 0;
    for (let pass = 0; pass < passes; pass++) this.addDwells();
    let total = 0;
    let peak = 0;
    for (let stop = 0; stop < length; stop++) {
      const value = gapWeight[walk[stop]] * gap[stop];
      if (value > peak) peak = value;
      const own = norm.term(value);
      term[stop] = own;
      total += own;
    }
    this.total = this.load < 1 ? total : Infinity;
    this.peak = this.load < 1 ? peak : Infinity;
    this.excess = (problem.base < 0 ? 0 : this.sortieExcess()) + (this.ferries === 1 ? 0 : this.meetingExcess());
    return (length * (2 + passes) * (this.ferries === 1 ? 1 : 3)) / 8;
  }

  private timeTravel(): void {
    const { walk, berth, leg, end, dryEnd, previous, length, lastStop, times } = this;
    const { overhead, share } = this.problem;
    for (let stop = 0; stop < length; stop++) lastStop[walk[stop]] = stop;
    let clock = 0;
    let shares = 0;
    for (let stop = 0; stop < length; stop++) {
      const place = walk[stop];
      const before = lastStop[place];
      previous[stop] = before;
      if (before >= stop) shares += share[place];
      lastStop[place] = stop;
      clock += overhead[place];
      dryEnd[stop] = end[stop] = clock;
      const seconds = times.seconds(berth[stop], berth[stop + 1 === length ? 0 : stop + 1]);
      leg[stop] = seconds;
      clock += seconds;
    }
    // A ferry that stays at one site pays no overhead and leaves no gap.
    this.load = length === 1 ? 0 : shares / this.ferries;
    this.measureGaps(length === 1 ? 0 : clock);
  }

  /** Times the walk again, each call's dwell in proportion to its gap. */
  private addDwells(): void {
    const { walk, leg, end, gap, length } = this;
    const { overhead, share } = this.problem;
    // The first pass starts from gaps with no dwell in them.
    const stretch = this.hasDwells ? 1 : 1 / (1 - this.load);
    let clock = 0;
    for (let stop = 0; stop < length; stop++) {
      const place = walk[stop];
      clock += overhead[place] + share[place] * gap[stop] * stretch;
      end[stop] = clock;
      clock += leg[stop];
    }
    this.measureGaps(clock);
    this.hasDwells = true;
  }

  private measureGaps(period: number): void {
    const { end, previous, gap, length } = this;
    this.hasDwells = false;
    this.period = period;
    this.beat = period / this.ferries;
    if (this.ferries > 1 && period > 0) return this.measureSharedGaps();
    for (let stop = 0; stop < length; stop++) {
      const before = previous[stop];
      gap[stop] = end[stop] - end[before] + (before >= stop ? period : 0);
    }
  }

  /** With several ferries a site's calls follow each other in order of phase, not of stop. */
  private measureSharedGaps(): void {
    const { walk, phase, previous, gap, byPhase, length, beat, lastStop } = this;
    this.sortByPhase();
    // Each place begins with its last call of the beat before, which is marked by being complemented.
    for (let rank = 0; rank < length; rank++) lastStop[walk[byPhase[rank]]] = ~byPhase[rank];
    for (let rank = 0; rank < length; rank++) {
      const stop = byPhase[rank];
      const last = lastStop[walk[stop]];
      const before = last < 0 ? ~last : last;
      previous[stop] = before;
      gap[stop] = phase[stop] - phase[before] + (last < 0 ? beat : 0);
      lastStop[walk[stop]] = stop;
    }
  }

  private sortByPhase(): void {
    const { end, phase, byPhase, bucketStart, length, beat } = this;
    const perSecond = (length - 1) / beat;
    bucketStart.fill(0, 0, length + 1);
    for (let stop = 0, beatStart = 0; stop < length; stop++) {
      while (end[stop] - beatStart >= beat) beatStart += beat;
      phase[stop] = Math.max(0, end[stop] - beatStart);
      bucketStart[((phase[stop] * perSecond) | 0) + 1]++;
    }
    for (let bucket = 1; bucket < length; bucket++) bucketStart[bucket] += bucketStart[bucket - 1];
    for (let stop = 0; stop < length; stop++) byPhase[bucketStart[(phase[stop] * perSecond) | 0]++] = stop;
    for (let rank = 1; rank < length; rank++) {
      const stop = byPhase[rank];
      let slot = rank;
      for (; slot > 0 && phase[byPhase[slot - 1]] > phase[stop]; slot--) byPhase[slot] = byPhase[slot - 1];
      byPhase[slot] = stop;
    }
  }

  private meetingExcess(): number {
    const { walk, gap, length } = this;
    const { overhead, share, base } = this.problem;
    let seconds = 0;
    for (let stop = 0; stop < length; stop++) {
      const place = walk[stop];
      if (place !== base) seconds += Math.max(0, overhead[place] - gap[stop] * (1 - share[place]));
    }
    return seconds > 0 ? seconds / this.beat : 0;
  }

  private sortieExcess(): number {
    const { walk, end, gap, length, period } = this;
    const { base, sites, fleet, overhead } = this.problem;
    const margin = this.load > 0 ? MARGIN_WITH_DWELLS : MARGIN;
    const [endurance, storage] = [(fleet.endurance ?? Infinity) * margin, (fleet.storage ?? Infinity) * margin];
    const first = walk.indexOf(base);
    if (first < 0 || first >= length) return Infinity;
    let [excess, left, carried] = [0, end[first], 0];
    for (let step = 1; step <= length; step++) {
      const stop = first + step - (first + step < length ? 0 : length);
      if (walk[stop] !== base) {
        carried += sites[walk[stop]].rate * gap[stop];
        continue;
      }
      const now = end[stop] + (stop <= first ? period : 0);
      excess += Math.max(0, (now - overhead[base] - left) / endurance - 1) + Math.max(0, carried / storage - 1);
      left = now;
      carried = 0;
    }
    return excess;
  }
}
