import { SECONDS_PER } from '../common/format';
import { countUpTo } from '../common/sorted';

const DAY = SECONDS_PER.day;

/** Weights scaled to average 1, or undefined where they leave the rate constant. */
export function scaledWeights(weights: readonly number[] | undefined): number[] | undefined {
  if (!weights || weights.every((weight) => weight === weights[0])) return undefined;
  const mean = weights.reduce((sum, weight) => sum + weight / weights.length, 0);
  return weights.map((weight) => weight / mean);
}

/** A site's daily shape on a forecast's clock. Slices are numbered on from the midnight before time 0. */
export class DailyProfile {
  readonly sliceSeconds: number;
  /** Weighted seconds from midnight to the start of each slice. */
  private readonly before: number[] = [0];

  private constructor(
    private readonly weights: number[],
    private readonly secondsIntoDay: number,
  ) {
    this.sliceSeconds = DAY / weights.length;
    weights.forEach((weight, slice) => this.before.push(this.before[slice] + weight * this.sliceSeconds));
  }

  /** `start` is time 0, in milliseconds since 1970. */
  static of(weights: readonly number[] | undefined, start: number): DailyProfile | undefined {
    const scaled = scaledWeights(weights);
    return scaled && new DailyProfile(scaled, (((start / 1000) % DAY) + DAY) % DAY);
  }

  sliceAt(time: number): number {
    const slice = Math.floor((time + this.secondsIntoDay) / this.sliceSeconds);
    return this.endOf(slice) > time ? slice : slice + 1;
  }

  endOf(slice: number): number {
    return (slice + 1) * this.sliceSeconds - this.secondsIntoDay;
  }

  weightOf(slice: number): number {
    return this.weights[slice - Math.floor(slice / this.weights.length) * this.weights.length];
  }

  /** The integral of the weight: production is the average rate times this. */
  weightedSeconds(from: number, to: number): number {
    return Math.max(0, this.cumulative(to) - this.cumulative(from));
  }

  /** The last moment at which no more than so many weighted seconds have passed since `from`. They may be negative. */
  timeAfter(from: number, weightedSeconds: number): number {
    const target = this.cumulative(from) + weightedSeconds;
    const day = Math.floor(target / DAY);
    const rest = Math.max(0, target - day * DAY);
    const slice = Math.min(countUpTo(this.before, rest) - 1, this.weights.length - 1);
    const within = this.weights[slice] > 0 ? (rest - this.before[slice]) / this.weights[slice] : this.sliceSeconds;
    return day * DAY + slice * this.sliceSeconds + within - this.secondsIntoDay;
  }

  private cumulative(time: number): number {
    const clock = time + this.secondsIntoDay;
    const midnight = Math.floor(clock / DAY) * DAY;
    const slice = Math.max(0, Math.min(Math.floor((clock - midnight) / this.sliceSeconds), this.weights.length - 1));
    return midnight + this.before[slice] + (clock - midnight - slice * this.sliceSeconds) * this.weights[slice];
  }
}
