/** In a splice: each call that is copied keeps its berth. */
export const SAME_BERTH = -1;

/** Replaces the stops from `from` up to `to` by a copy of those from `source` up to `sourceEnd`. Either may be empty. */
export class Splice {
  from = 0;
  to = 0;
  source = 0;
  sourceEnd = 0;
  reversed = false;
  /** For a copy of one call, the berth at which the copy is made. */
  berth = SAME_BERTH;

  set(from: number, to: number, source: number, sourceEnd: number, reversed: boolean): void {
    this.from = from;
    this.to = to;
    this.source = source;
    this.sourceEnd = sourceEnd;
    this.reversed = reversed;
    this.berth = SAME_BERTH;
  }

  get growth(): number {
    return this.sourceEnd - this.source - (this.to - this.from);
  }
}

/** One splice or two. Every move on a walk has this form. */
export class Move {
  readonly first = new Splice();
  readonly second = new Splice();
  isDouble = false;
}

/** Writes `walk` with the splices made, and returns its length. The splices are in order and do not overlap. */
export function applySplices(walk: Int32Array, length: number, splices: Splice[], result: Int32Array): number {
  let [read, written] = [0, 0];
  for (const { from, to, source, sourceEnd, reversed } of splices) {
    while (read < from) result[written++] = walk[read++];
    if (reversed) for (let stop = sourceEnd - 1; stop >= source; stop--) result[written++] = walk[stop];
    else for (let stop = source; stop < sourceEnd; stop++) result[written++] = walk[stop];
    read = to;
  }
  while (read < length) result[written++] = walk[read++];
  return written;
}

/** As `applySplices`, for a walk's berths. */
export function spliceBerths(berths: Int32Array, length: number, splices: Splice[], result: Int32Array): void {
  applySplices(berths, length, splices, result);
  let grown = 0;
  for (const splice of splices) {
    if (splice.berth !== SAME_BERTH) result[splice.from + grown] = splice.berth;
    grown += splice.growth;
  }
}
