import Flatbush from 'flatbush';
import { distanceToSegment, flatDistance, partWay, stepsCross, turnOf, type Flat, type Step } from '../../../geo/plane';

/** Long steps are indexed in about this many pieces in all, since a long one's box says little of where it is. */
const PIECES = 2000;

export function boxAround(points: readonly Flat[], margin = 0): [number, number, number, number] {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    bottom = Math.min(bottom, y);
    top = Math.max(top, y);
  }
  return [left - margin, bottom - margin, right + margin, top + margin];
}

/** How often a ring goes round a point, anticlockwise. */
export function windingOf(ring: readonly Flat[], point: Flat): number {
  let winding = 0;
  let from = ring[ring.length - 1];
  for (const to of ring) {
    const rises = to.y > point.y;
    if (rises !== from.y > point.y && rises === turnOf(from, to, point) > 0) winding += rises ? 1 : -1;
    from = to;
  }
  return winding;
}

/** The lines that a ferry follows, on a plane. They are all joined, and there is at least one. */
export class Track {
  readonly start: Flat;
  private readonly pieces: Step[];
  private readonly index: Flatbush;

  constructor(readonly steps: readonly Step[]) {
    [[this.start]] = steps;
    const longest = Math.max(1, steps.reduce((metres, step) => metres + flatDistance(...step), 0) / PIECES);
    this.pieces = steps.flatMap(([from, to]) => {
      const length = Math.max(1, Math.ceil(flatDistance(from, to) / longest));
      return Array.from({ length }, (_, at): Step => [
        partWay(from, to, at / length),
        partWay(from, to, (at + 1) / length),
      ]);
    });
    this.index = new Flatbush(this.pieces.length);
    for (const piece of this.pieces) this.index.add(...boxAround(piece));
    this.index.finish();
  }

  /** Quick, and a little too much at worst. */
  roughDistanceTo(point: Flat): number {
    return distanceToSegment(point, ...this.pieces[this.index.neighbors(point.x, point.y, 1)[0]]);
  }

  distanceTo(point: Flat): number {
    const rough = this.roughDistanceTo(point);
    const near = this.index.search(...boxAround([point], rough));
    return near.reduce((least, piece) => Math.min(least, distanceToSegment(point, ...this.pieces[piece])), rough);
  }

  comesWithin(step: Step, metres: number): boolean {
    return this.index.search(...boxAround(step, metres)).some((index) => {
      const piece = this.pieces[index];
      const isNear = (ends: Step, other: Step): boolean =>
        ends.some((end) => distanceToSegment(end, ...other) < metres);
      return stepsCross(step, piece) || isNear(piece, step) || isNear(step, piece);
    });
  }
}
