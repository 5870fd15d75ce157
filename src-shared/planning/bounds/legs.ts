import type { Budget } from '../../common/budget';
import { placesOf } from '../../mission/places';
import type { Problem } from '../problem/problem';

/** Matrix entries that are read even when the budget is spent: a few milliseconds' worth. */
const FREE_WORK = 3e6;

/**
 * The least time that any plan needs between calls at two places, with half of each one's overhead. That makes it
 * symmetric, and a closed walk still pays each overhead in full. With a matrix, a plan may save time by calling at
 * other places on the way, silent sites among them, so these are shortest paths.
 */
export class Legs {
  private readonly rows = new Map<number, Float64Array>();
  /** The mission's matrix, unless no detour can pay. */
  private readonly distances: number[][] | undefined;
  private readonly matrixRows: number[];
  private readonly matrixOverheads: number[];

  constructor(
    readonly problem: Problem,
    private readonly budget: Budget,
  ) {
    const { mission, places, fleet } = problem;
    this.distances = mission.distances && !isTreeMetric(mission.distances) ? mission.distances : undefined;
    const rowOf = new Map(mission.distances ? placesOf(mission).map((place, row) => [place, row]) : []);
    this.matrixRows = places.map((place) => rowOf.get(place) ?? -1);
    this.matrixOverheads = [...mission.sites.map((site) => site.overhead ?? 0), fleet.turnaround ?? 0];
  }

  /** With a matrix, the first use of each `from` costs a search of all of it. */
  seconds(from: number, to: number): number {
    const { problem, distances } = this;
    if (from === to) return 0;
    if (!distances) {
      return problem.travel(from, to) + (problem.overhead[from] + problem.overhead[to]) / 2;
    }
    return (this.rows.get(from) ?? this.searchFrom(from, distances))[this.matrixRows[to]];
  }

  /** The seconds between every two of `places`, row by row. */
  table(places: readonly number[]): Float64Array {
    const size = places.length;
    const table = new Float64Array(size * size);
    for (let a = 0; a < size; a++) {
      for (let b = 0; b < a; b++) table[a * size + b] = table[b * size + a] = this.seconds(places[a], places[b]);
    }
    return table;
  }

  /** As many of `places`, from the first, as the budget can make ready for `seconds`. */
  afford(places: readonly number[], budget: Budget): number[] {
    const { distances } = this;
    if (!distances) return [...places];
    const unready = places.findIndex((place, index) => {
      if (this.rows.has(place)) return false;
      if (index * distances.length ** 2 > FREE_WORK && budget.exhausted) return true;
      this.searchFrom(place, distances, budget);
      return false;
    });
    return places.slice(0, unready < 0 ? places.length : unready);
  }

  /** Dijkstra's method on the whole matrix. */
  private searchFrom(place: number, distances: number[][], budget = this.budget): Float64Array {
    const { matrixOverheads: overheads, problem } = this;
    const { speed } = problem.fleet;
    const source = this.matrixRows[place];
    const arrival = new Float64Array(distances.length).fill(Infinity);
    const open = Int32Array.from(distances.keys());
    arrival[source] = -overheads[source] / 2;
    for (let count = open.length, at = source; count > 0;) {
      const row = distances[open[at]];
      const departure = arrival[open[at]] + overheads[open[at]];
      open[at] = open[--count];
      for (let slot = 0, soonest = Infinity; slot < count; slot++) {
        const to = open[slot];
        const time = Math.min(arrival[to], departure + row[to] / speed);
        arrival[to] = time;
        if (time <= soonest) [soonest, at] = [time, slot];
      }
    }
    const seconds = arrival.map((time, to) => time + overheads[to] / 2);
    this.rows.set(place, seconds);
    budget.spend(distances.length ** 2 / 8);
    return seconds;
  }
}

/** The paper's metrics are all of this kind, and it is quick to tell: each place is as far from the rest as its nearest. */
function isTreeMetric(distances: number[][]): boolean {
  return distances.slice(1).every((row, last) => {
    const earlier = row.slice(0, last + 1);
    const nearest = earlier.indexOf(Math.min(...earlier));
    return earlier.every(
      (metres, other) => other === nearest || metres === Math.max(row[nearest], distances[nearest][other]),
    );
  });
}
