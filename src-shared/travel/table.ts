import type { LeastTimes } from './model';

/** A value for each ordered pair of so many places. A row is where a leg starts. */
export function tabulate(size: number, seconds: (from: number, to: number) => number): Float64Array {
  const table = new Float64Array(size * size);
  for (let from = 0; from < size; from++) {
    for (let to = 0; to < size; to++) table[from * size + to] = seconds(from, to);
  }
  return table;
}

/** The least seconds between every two of `places`, row by row. */
export function leastTable(least: LeastTimes, places: readonly number[]): Float64Array {
  const size = places.length;
  const table = new Float64Array(size * size);
  for (let a = 0; a < size; a++) {
    for (let b = 0; b < a; b++) table[a * size + b] = table[b * size + a] = least.seconds(places[a], places[b]);
  }
  return table;
}
