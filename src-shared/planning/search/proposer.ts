import type { Random } from '../../common/random';
import type { ScoredWalk } from './scored-walk';
import type { Move } from './splice';
import type { Terrain } from './terrain';

const PERCENT_OF_DRAWS = { delete: 10, reverse: 10, copy: 15, move: 44, swap: 17, overwrite: 4 };
type Kind = keyof typeof PERCENT_OF_DRAWS;
const KINDS = Object.entries(PERCENT_OF_DRAWS).flatMap(([kind, percent]) => Array<Kind>(percent).fill(kind as Kind));

const LONGEST_DRAWN_PIECE = 60;
const LONGEST_PIECE = 100;

/** Two in three are 1, and a length of n or more has a chance of about 0.7 ÷ n. */
const PIECE_LENGTHS = Int32Array.from({ length: 256 }, (_, index) =>
  Math.max(1, Math.min(LONGEST_DRAWN_PIECE, 180 / (index + 1))),
);

/** This share of pieces take their length from a second pair of neighbours, so that both of their ends fit. */
const MATCHED_ENDS_SHARE = 0.2;

/** One random number gives all of a draw's coin tosses. */
const [PARTNER_MOVES, FORWARD, AFTER_ANCHOR, SAME_LAP] = [1, 2, 4, 8];

/** Draws random moves, nearly all of which put a site next to one of its neighbours. */
export class Proposer {
  private scored!: ScoredWalk;
  /** Each place's stops, in order, are `count[place]` entries of `stopsByPlace` from `firstStop[place]`. */
  private readonly firstStop: Int32Array;
  private readonly count: Int32Array;
  private readonly stopsByPlace: Int32Array;
  private readonly places: Int32Array;
  private placeCount = 0;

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

  /** Returns false when the draw makes no move. */
  propose(move: Move): boolean {
    const { random } = this;
    const { length } = this.scored;
    const kind = KINDS[random.below(KINDS.length)];
    const stop = random.below(length);
    move.isDouble = false;
    if (kind === 'delete') {
      move.first.set(stop, stop + this.pieceLength(), 0, 0, false);
      return move.first.to <= length;
    }
    const coins = random.below(1 << 16);
    const partner = this.partner(stop, kind === 'reverse' || coins & SAME_LAP ? stop : -1);
    if (partner < 0 || partner === stop) return false;
    if (kind === 'reverse') {
      const from = Math.min(stop, partner) + (coins & FORWARD ? 1 : 0);
      const to = Math.max(stop, partner) + (coins & FORWARD ? 1 : 0);
      move.first.set(from, to, from, to, true);
      return to - from > 1;
    }
    return coins & PARTNER_MOVES
      ? this.bring(move, kind, partner, stop, coins)
      : this.bring(move, kind, stop, partner, coins);
  }

  /** Brings a piece that begins at `start` to one side of `anchor`. */
  private bring(move: Move, kind: Kind, start: number, anchor: number, coins: number): boolean {
    const { random } = this;
    const { walk, length } = this.scored;
    const direction = coins & FORWARD ? 1 : -1;
    const side = coins & AFTER_ANCHOR ? 1 : -1;
    const stop = walk[start] === walk[anchor] ? start + direction : start;
    const displaces = kind === 'swap' || kind === 'overwrite';
    let size = this.pieceLength();
    let displaced = displaces ? this.pieceLength() : 0;
    if (coins >> 8 < MATCHED_ENDS_SHARE * 256) {
      if (displaces) {
        size = 1 + random.below(1 + random.below(LONGEST_DRAWN_PIECE));
        displaced = (this.partner(stop + direction * (size - 1), anchor + side * size) - anchor) * side - 1;
      } else size = (this.partner(anchor + side, stop) - stop) * direction + 1;
      if (size < 1 || displaced < 0 || size > LONGEST_PIECE || displaced > LONGEST_PIECE) return false;
    }
    const source = direction > 0 ? stop : stop - size + 1;
    const from = side > 0 ? anchor + 1 : anchor - displaced;
    const to = from + displaced;
    if (source < 0 || source + size > length || from < 0 || to > length) return false;
    move.first.set(from, to, source, source + size, direction !== side);
    if (kind === 'copy' || kind === 'overwrite') return true;
    move.isDouble = true;
    move.second.set(source, source + size, from, to, direction !== side);
    return to < source || source + size < from;
  }

  private pieceLength(): number {
    return PIECE_LENGTHS[this.random.below(PIECE_LENGTHS.length)];
  }

  /** A stop at a neighbour of `stop`'s place: the one closest to `near`, or any if that is −1. −1 if there is none. */
  private partner(stop: number, near: number): number {
    const { random, stopsByPlace } = this;
    const { walk, length } = this.scored;
    if (stop < 0 || stop >= length) return -1;
    const place = walk[stop];
    const other = this.terrain.randomNeighbour(place, random);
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
