import type { MeasuredWalk, Timing } from './measured-walk';

const MOST_STRETCHES = 24;

/** The times at which a site is taken, on a clock that wraps at the ferries' spacing. */
class Bookings {
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];

  constructor(private readonly beat: number) {}

  /** Books the first free slot at or after `earliest`, and returns its start: Infinity if there is none. */
  book(earliest: number, length: number): number {
    const { starts, ends, beat } = this;
    const phase = earliest % beat;
    let [next, high] = [0, starts.length];
    while (next < high) {
      const middle = (next + high) >> 1;
      if (starts[middle] <= phase) next = middle + 1;
      else high = middle;
    }
    const count = starts.length;
    const unwrapped = (times: number[], index: number): number =>
      times[(index + count) % count] + Math.floor(index / count) * beat;
    for (let slot = next; slot <= next + count; slot++) {
      const start = count === 0 ? phase : Math.max(phase, unwrapped(ends, slot - 1));
      if (count > 0 && start + length > unwrapped(starts, slot)) continue;
      const wrapped = start % beat;
      const later = starts.findIndex((other) => other > wrapped);
      starts.splice(later < 0 ? count : later, 0, wrapped);
      ends.splice(later < 0 ? count : later, 0, wrapped + length);
      return earliest + start - phase;
    }
    return Infinity;
  }
}

/** Keeps evenly spaced ferries apart by waiting for each site to be free, stretching the period until that fits. */
export function timeWithWaits(measured: MeasuredWalk, shortestDwells: Float64Array): Timing | undefined {
  const { problem, walk, legs, ferries } = measured;
  let stretch = 1;
  for (let attempt = 0; attempt < MOST_STRETCHES; attempt++) {
    stretch *= 1 + 0.002 * 1.4 ** attempt;
    const period = measured.period * stretch;
    const dwells = shortestDwells.map((dwell) => dwell * stretch);
    const arrivals = new Float64Array(walk.length);
    const bookings = new Map<number, Bookings>();
    let clock = 0;
    for (let stop = 0; stop < walk.length && clock <= period; stop++) {
      const place = walk[stop];
      const length = problem.overhead[place] + dwells[stop];
      if ((measured.stopsBySite.get(place)?.length ?? 0) > 1) {
        const booked = bookings.get(place) ?? new Bookings(period / ferries);
        bookings.set(place, booked);
        clock = booked.book(clock, length);
      }
      arrivals[stop] = clock;
      clock += length + legs[stop];
    }
    if (clock <= period) return { period, arrivals, dwells };
  }
  return undefined;
}
