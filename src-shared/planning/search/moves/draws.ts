import type { Random } from '../../../common/random';
import type { Problem } from '../../problem/problem';
import { Neighbours } from '../neighbours';
import type { ScoredWalk } from '../scored-walk';

export const LONGEST_DRAWN_STRETCH = 60;

/** Two in three are 1, and a length of n or more has a chance of about 0.7 ÷ n. */
const STRETCH_LENGTHS = Int32Array.from({ length: 256 }, (_, index) =>
  Math.max(1, Math.min(LONGEST_DRAWN_STRETCH, 180 / (index + 1))),
);

/** Stands for a stop where any will do, or where there is none. */
export const NO_STOP = -1;

/** The random choices that moves make on one walk. */
export class Draws {
  scored!: ScoredWalk;
  private readonly neighbours: Neighbours;
  /** Each place's stops, in order, are `count[place]` entries of `stopsByPlace` from `firstStop[place]`. */
  private readonly firstStop: Int32Array;
  private readonly count: Int32Array;
  private readonly stopsByPlace: Int32Array;
  /** The first `placeCount` of these are on the walk. */
  private readonly places: Int32Array;
  private placeCount = 0;

  constructor(
    problem: Problem,
    readonly random: Random,
    capacity: number,
  ) {
    this.neighbours = Neighbours.of(problem);
    this.firstStop = new Int32Array(problem.places.length);
    this.count = new Int32Array(problem.places.length);
    this.stopsByPlace = new Int32Array(capacity);
    this.places = new Int32Array(capacity);
  }

  /** Indexes a walk's stops by place, with a counting sort. */
  reset(scored: ScoredWalk): void {
    const { firstStop, count, stopsByPlace, places } = this;
    const { walk, length } = scored;
    for (let index = 0; index < this.placeCount; index++) count[places[index]] = 0;
    let placeCount = 0;
    for (let stop = 0; stop < length; stop++) if (count[walk[stop]]++ === 0) places[placeCount++] = walk[stop];
    // Each place starts at the end of its entries, and is at their start once they are filled in backwards.
    for (let index = 0, used = 0; index < placeCount; index++) {
      used += count[places[index]];
      firstStop[places[index]] = used;
    }
    for (let stop = length - 1; stop >= 0; stop--) stopsByPlace[--firstStop[walk[stop]]] = stop;
    this.scored = scored;
    this.placeCount = placeCount;
  }

  stretchLength(): number {
    return STRETCH_LENGTHS[this.random.below(STRETCH_LENGTHS.length)];
  }

  /** A stop at a neighbour of `stop`'s place: the one closest to `near`, unless that is `NO_STOP`. */
  partner(stop: number, near: number): number {
    const { random, stopsByPlace } = this;
    const { walk, length } = this.scored;
    if (stop < 0 || stop >= length) return NO_STOP;
    const place = walk[stop];
    const other = this.neighbours.draw(place, random);
    const count = this.count[other];
    if (count === 0) return random.below(length);
    let low = this.firstStop[other];
    if (near < 0 || (other === place && near === stop)) return stopsByPlace[low + random.below(count)];
    for (let high = low + count - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (stopsByPlace[middle] + stopsByPlace[middle + 1] < 2 * near) low = middle + 1;
      else high = middle;
    }
    return stopsByPlace[low];
  }
}
