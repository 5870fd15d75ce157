import type { Budget } from '../../common/budget';
import type { LeastTimes } from '../model';

/** Matrix entries that are read even when the budget is spent: a few milliseconds' worth. */
const FREE_ENTRIES = 3e6;
const ENTRIES_PER_STEP = 8;

/** All of a mission's places, by their rows in a symmetric matrix. */
interface Graph {
  distances: number[][];
  overheads: Float64Array;
  speed: number;
}

/** Least times on a matrix, where a plan may save time by calling at other places on the way, silent sites among them. */
export class ShortestPathTimes implements LeastTimes {
  /** For each place searched from, the seconds to every row. */
  private readonly searched = new Map<number, Float64Array>();

  /** `rows` has each place's row in the graph. */
  constructor(
    private readonly graph: Graph,
    private readonly rows: number[],
    private readonly budget: Budget,
  ) {}

  seconds(from: number, to: number): number {
    if (from === to) return 0;
    const toRows = this.searched.get(from) ?? this.searchFrom(from, this.budget);
    return toRows[this.rows[to]];
  }

  afford(places: readonly number[], budget: Budget): number[] {
    const entries = this.graph.distances.length ** 2;
    for (const [ready, place] of places.entries()) {
      if (this.searched.has(place)) continue;
      if (ready * entries > FREE_ENTRIES && budget.exhausted) return places.slice(0, ready);
      this.searchFrom(place, budget);
    }
    return [...places];
  }

  cheapestCalls(): (place: number) => number {
    const overheads = this.rows.map((row) => this.graph.overheads[row]);
    return (place) => {
      const costs = overheads.map((overhead, other) => this.seconds(place, other) + (overheads[place] - overhead) / 2);
      return Math.min(...costs.toSpliced(place, 1));
    };
  }

  /** Dijkstra's method on the whole matrix. */
  private searchFrom(place: number, budget: Budget): Float64Array {
    const { distances, overheads, speed } = this.graph;
    const source = this.rows[place];
    const arrival = new Float64Array(distances.length).fill(Infinity);
    arrival[source] = -overheads[source] / 2;
    // The first `count` of these are not yet settled, and the one in slot `next` is reached soonest.
    const open = Int32Array.from(distances.keys());
    let next = source;
    for (let count = open.length; count > 0;) {
      const row = distances[open[next]];
      const departure = arrival[open[next]] + overheads[open[next]];
      count--;
      open[next] = open[count];
      let soonest = Infinity;
      for (let slot = 0; slot < count; slot++) {
        const to = open[slot];
        const time = Math.min(arrival[to], departure + row[to] / speed);
        arrival[to] = time;
        if (time <= soonest) {
          soonest = time;
          next = slot;
        }
      }
    }
    const seconds = arrival.map((time, to) => time + overheads[to] / 2);
    this.searched.set(place, seconds);
    budget.spend(distances.length ** 2 / ENTRIES_PER_STEP);
    return seconds;
  }
}
