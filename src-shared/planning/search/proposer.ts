import type { Random } from '../../random';
import type { ScoredWalk } from './scored-walk';
import type { Move } from './splice';
import type { Terrain } from './terrain';
import { T } from './tune';

const LONGEST_PIECE = 60;

/** Draws random moves, nearly all of which put a site next to one of its neighbours. */
export class Proposer {
  private scored!: ScoredWalk;
  /** Each place's stops, in order, are `count[place]` entries of `stopsByPlace` from `firstStop[place]`. */
  private readonly firstStop: Int32Array;
  private readonly count: Int32Array;
  private readonly stopsByPlace: Int32Array;
  private readonly places: Int32Array;
  private placeCount = 0;
  kind = 0;

  constructor(
    private readonly terrain: Terrain,
    private readonly random: Random,
    capacity: number,
  ) {
    this.firstStop = new Int32Array(terrain.weight.length);
    this.count = new Int32Array(terrain.weight.length);
    this.stopsByPlace = new Int32Array(capacity);
    this.places = new Int32Array(capacity);
  }

  reset(scored: ScoredWalk): void {
    const { firstStop, count, stopsByPlace, places } = this;
    const { walk, length } = (this.scored = scored);
    for (let index = 0; index < this.placeCount; index++) count[places[index]] = 0;
    let placeCount = 0;
    for (let stop = 0; stop < length; stop++) if (count[walk[stop]]++ === 0) places[placeCount++] = walk[stop];
    for (let index = 0, used = 0; index < placeCount; index++) firstStop[places[index]] = used += count[places[index]];
    for (let stop = length - 1; stop >= 0; stop--) stopsByPlace[--firstStop[walk[stop]]] = stop;
    this.placeCount = placeCount;
  }

  callsAt(place: number): number {
    return this.count[place];
  }

  /** Returns false when the draw makes no move. */
  propose(move: Move): boolean {
    const { random } = this;
    const { walk, length } = this.scored;
    const kind = random.next();
    const coins = random.below(1 << 16);
    let stop = random.below(length);
    move.isDouble = false;
    if (kind < T.del) {
      this.kind = 0;
      move.first.set(stop, stop + this.pieceLength(), 0, 0, false);
      return move.first.to <= length;
    }
    const isReversal = kind < T.del + T.rev;
    let anchor = this.partner(stop, isReversal || (coins & 0xff00) < T.near * 0x10000 ? stop : -1);
    if (anchor < 0 || anchor === stop) return false;
    if (coins & 1) {
      const other = stop;
      stop = anchor;
      anchor = other;
    }
    if (isReversal) {
      this.kind = 1;
      const from = Math.min(stop, anchor) + (coins & 2 ? 1 : 0);
      const to = Math.max(stop, anchor) + (coins & 2 ? 1 : 0);
      move.first.set(from, to, from, to, true);
      return to - from > 1;
    }

    // A piece that starts at `stop` and runs in `direction` goes to one `side` of the anchor.
    const direction = coins & 2 ? 1 : -1;
    const side = coins & 4 ? 1 : -1;
    if (walk[stop] === walk[anchor]) stop += direction;
    const exchanges = kind >= 1 - T.swap - T.over;
    let size = this.pieceLength();
    let displaced = exchanges ? this.pieceLength() : 0;
    if ((coins & 0xf8) < T.long * 0x100) {
      if (exchanges) {
        size = 1 + random.below(1 + random.below(LONGEST_PIECE));
        displaced = (this.partner(stop + direction * (size - 1), anchor + side * size) - anchor) * side - 1;
      } else size = (this.partner(anchor + side, stop) - stop) * direction + 1;
      if (size < 1 || displaced < 0 || size > T.longest || displaced > T.longest) return false;
    }
    const source = direction > 0 ? stop : stop - size + 1;
    const from = side > 0 ? anchor + 1 : anchor - displaced;
    const to = from + displaced;
    if (source < 0 || source + size > length || from < 0 || to > length) return false;
    move.first.set(from, to, source, source + size, direction !== side);
    this.kind = (exchanges ? 4 : 2) + ((coins & 0xf8) < T.long * 0x100 ? 4 : 0);
    if (exchanges ? kind >= 1 - T.over : kind < T.del + T.rev + T.copy) return true;
    this.kind++;
    move.isDouble = true;
    move.second.set(source, source + size, from, to, direction !== side);
    return to < source || source + size < from;
  }

  private pieceLength(): number {
    const draw = this.random.next();
    return draw < T.one ? 1 : Math.min(LONGEST_PIECE, ((2 * (1 - T.one)) / (1 - draw)) | 0);
  }

  /** A stop at a neighbour of `stop`'s place: the one closest to `near`, or any if that is −1. −1 if there is none. */
  private partner(stop: number, near: number): number {
    const { random, stopsByPlace } = this;
    const { firstNeighbour, neighbours } = this.terrain;
    const { walk, length } = this.scored;
    if (stop < 0 || stop >= length) return -1;
    const place = walk[stop];
    const other = neighbours[firstNeighbour[place] + random.below(firstNeighbour[place + 1] - firstNeighbour[place])];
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
