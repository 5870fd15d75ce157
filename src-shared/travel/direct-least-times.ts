import type { LeastTimes, TravelTimes } from './model';

/** Least times where every leg takes as long both ways, and no detour saves time. */
export class DirectLeastTimes implements LeastTimes {
  constructor(
    private readonly times: TravelTimes,
    private readonly overheads: Float64Array,
  ) {}

  seconds(from: number, to: number): number {
    return from === to ? 0 : this.times.seconds(from, to) + (this.overheads[from] + this.overheads[to]) / 2;
  }

  afford(places: readonly number[]): number[] {
    return [...places];
  }

  closestCandidates(): (place: number) => number[] {
    const nearest = this.times.nearestAmong(this.overheads.keys());
    return (place) => nearest(place, 1);
  }
}
