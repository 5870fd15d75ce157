import type { Draws } from './draws';
import { copyStretch, deleteStretch, moveStretch, overwriteStretch, reverseStretch, swapStretches } from './moves';
import type { Move } from './splice';

const PERCENT_OF_DRAWS = { delete: 10, reverse: 10, copy: 15, move: 44, swap: 17, overwrite: 4 };
type Kind = keyof typeof PERCENT_OF_DRAWS;
/** Each kind once for each percent. */
const KINDS = Object.entries(PERCENT_OF_DRAWS).flatMap(([kind, percent]) => Array<Kind>(percent).fill(kind as Kind));

/** Draws a move of a random kind at a random stop. Returns false when the draw makes no move. */
export function proposeMove(draws: Draws, move: Move): boolean {
  const kind = KINDS[draws.random.below(KINDS.length)];
  const stop = draws.random.below(draws.scored.length);
  move.isDouble = false;
  // Direct calls can be inlined, which matters in the innermost loop.
  switch (kind) {
    case 'move':
      return moveStretch(draws, stop, move);
    case 'swap':
      return swapStretches(draws, stop, move);
    case 'copy':
      return copyStretch(draws, stop, move);
    case 'delete':
      return deleteStretch(draws, stop, move);
    case 'reverse':
      return reverseStretch(draws, stop, move);
    case 'overwrite':
      return overwriteStretch(draws, stop, move);
  }
}
