// Each move is drawn at a stop and written into `move`. It returns false when the draw makes no move.
import type { Berths } from '../../../travel/model';
import { LONGEST_DRAWN_STRETCH, NO_STOP, type Draws } from './draws';
import type { Move, Splice } from './splice';

const LONGEST_STRETCH = 100;

/** One random number of 16 bits gives all of a move's coin tosses. */
const COINS = 1 << 16;
const PARTNER_MOVES = 1;
const FORWARD = 2;
const AFTER_ANCHOR = 4;
const SAME_SWEEP = 8;
/** Its upper byte is below this for a fifth of stretches. Those take their length from a second pair of neighbours. */
const BOTH_ENDS_MATCH = 0.2 * 256;

export function deleteStretch(draws: Draws, stop: number, move: Move): boolean {
  move.first.set(stop, stop + draws.stretchLength(), 0, 0, false);
  return move.first.to <= draws.scored.length;
}

/** Turns round what lies between a stop and one at a neighbour, which puts the two side by side. */
export function reverseStretch(draws: Draws, stop: number, move: Move): boolean {
  const coins = draws.random.below(COINS);
  const partner = draws.partner(stop, stop);
  if (partner < 0 || partner === stop) return false;
  const shift = coins & FORWARD ? 1 : 0;
  const from = Math.min(stop, partner) + shift;
  const to = Math.max(stop, partner) + shift;
  move.first.set(from, to, from, to, true);
  return to - from > 1;
}

export function copyStretch(draws: Draws, stop: number, move: Move): boolean {
  return copyBesideNeighbour(draws, stop, move.first, false);
}

export function moveStretch(draws: Draws, stop: number, move: Move): boolean {
  return copyBesideNeighbour(draws, stop, move.first, false) && replaceOriginal(move);
}

export function overwriteStretch(draws: Draws, stop: number, move: Move): boolean {
  return copyBesideNeighbour(draws, stop, move.first, true);
}

export function swapStretches(draws: Draws, stop: number, move: Move): boolean {
  return copyBesideNeighbour(draws, stop, move.first, true) && replaceOriginal(move);
}

/** Makes a call at another of its place's berths. */
export function shiftBerth({ scored, random }: Draws, { choices }: Berths, move: Move): boolean {
  const stop = random.below(scored.length);
  move.isDouble = false;
  move.first.set(stop, stop + 1, stop, stop + 1, false);
  move.first.berth = random.pick(choices[scored.walk[stop]]);
  return move.first.berth !== scored.berth[stop];
}

/** Of a stop and one at a neighbour, one is the anchor. A stretch that begins at the other is copied to its side. */
function copyBesideNeighbour(draws: Draws, stop: number, splice: Splice, displaces: boolean): boolean {
  const { random } = draws;
  const { walk, length } = draws.scored;
  const coins = random.below(COINS);
  const partner = draws.partner(stop, coins & SAME_SWEEP ? stop : NO_STOP);
  if (partner < 0 || partner === stop) return false;
  const anchor = coins & PARTNER_MOVES ? stop : partner;
  const direction = coins & FORWARD ? 1 : -1;
  const side = coins & AFTER_ANCHOR ? 1 : -1;
  let start = coins & PARTNER_MOVES ? partner : stop;
  if (walk[start] === walk[anchor]) start += direction;

  let size = draws.stretchLength();
  let displaced = displaces ? draws.stretchLength() : 0;
  if (coins >> 8 < BOTH_ENDS_MATCH) {
    if (displaces) {
      size = 1 + random.below(1 + random.below(LONGEST_DRAWN_STRETCH));
      const resumesAt = draws.partner(start + direction * (size - 1), anchor + side * size);
      displaced = (resumesAt - anchor) * side - 1;
    } else {
      const end = draws.partner(anchor + side, start);
      size = (end - start) * direction + 1;
    }
    if (size < 1 || displaced < 0 || size > LONGEST_STRETCH || displaced > LONGEST_STRETCH) return false;
  }

  const source = direction > 0 ? start : start - size + 1;
  const from = side > 0 ? anchor + 1 : anchor - displaced;
  const to = from + displaced;
  if (source < 0 || source + size > length || from < 0 || to > length) return false;
  splice.set(from, to, source, source + size, direction !== side);
  return true;
}

/** Puts whatever the copy displaced, if anything, where its original was. The two must not touch. */
function replaceOriginal(move: Move): boolean {
  const { from, to, source, sourceEnd, reversed } = move.first;
  move.isDouble = true;
  move.second.set(source, sourceEnd, from, to, reversed);
  return to < source || sourceEnd < from;
}
