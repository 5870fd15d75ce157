import type { Problem, Walk } from './problem';

/** For each place, its longest wait as one ferry with an instant link repeats a walk; Infinity if it is not on it. */
export function walkGaps(walk: Walk, placeCount: number, leg: (from: number, to: number) => number): Float64Array {
  const gaps = new Float64Array(placeCount).fill(Infinity);
  const [first, last] = [new Float64Array(placeCount), new Float64Array(placeCount)];
  let clock = 0;
  for (let stop = 0; stop < walk.length; stop++) {
    const place = walk[stop];
    if (gaps[place] === Infinity) {
      first[place] = clock;
      gaps[place] = 0;
    } else gaps[place] = Math.max(gaps[place], clock - last[place]);
    last[place] = clock;
    clock += leg(place, walk[stop + 1 < walk.length ? stop + 1 : 0]);
  }
  for (let place = 0; place < placeCount; place++)
    gaps[place] = Math.max(gaps[place], clock - last[place] + first[place]);
  return gaps;
}

/** The largest weight times wait on a walk that holds every site. */
export function walkPeak(walk: Walk, weights: ArrayLike<number>, leg: (from: number, to: number) => number): number {
  const gaps = walkGaps(walk, weights.length, leg);
  let peak = 0;
  for (let site = 0; site < gaps.length; site++)
    if (weights[site] > 0) peak = Math.max(peak, weights[site] * gaps[site]);
  return peak;
}

/** The same walk, with calls in a row at one place made one. */
export function withoutRepeats(walk: readonly number[]): number[] {
  const kept = walk.filter((place, stop) => place !== walk.at(stop - 1));
  return kept.length > 0 ? kept : walk.slice(0, 1);
}

/** The most stops that a walk should have, when nobody has set a limit, for a ferry to be able to use it. */
export function usableStops(siteCount: number): number {
  return Math.max(1000, Math.min(10 * siteCount, 40_000 + 2 * siteCount));
}

/** Whether making and timing one walk, which cannot be cut short, takes tenths of a second. */
export function slowToTime({ size }: Problem): boolean {
  return size > 5000;
}
