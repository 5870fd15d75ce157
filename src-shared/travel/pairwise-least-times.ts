import type { LeastTimes, TravelTimes } from './model';

/** Least times from the least travel between each two places, where no call on the way could save any. */
export class PairwiseLeastTimes implements LeastTimes {
  /** `shortestLegs` gives, for any place, no more than the least travel to it from another. */
  constructor(
    private readonly travelSeconds: (from: number, to: number) => number,
    private readonly overheads: Float64Array,
    private readonly shortestLegs: () => (place: number) => number,
  ) {}

  seconds(from: number, to: number): number {
    return from === to ? 0 : this.travelSeconds(from, to) + (this.overheads[from] + this.overheads[to]) / 2;
  }

  afford(places: readonly number[]): number[] {
    return [...places];
  }

  cheapestCalls(): (place: number) => number {
    const shortestLegTo = this.shortestLegs();
    return (place) => shortestLegTo(place) + this.overheads[place];
  }
}

/** Least times where every leg takes as long both ways, and no detour saves time. */
export function directLeastTimes(times: TravelTimes, overheads: Float64Array): LeastTimes {
  const seconds = (from: number, to: number): number => times.seconds(from, to);
  return new PairwiseLeastTimes(seconds, overheads, () => {
    const nearest = times.nearestAmong(overheads.keys());
    return (place) => seconds(place, nearest(place, 1)[0]);
  });
}
