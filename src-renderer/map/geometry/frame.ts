import type { LatLon } from '@shared/geo/distance';
import { PROJECTIONS, type Projection, type ProjectionName } from './projection';

/** The part of the flat map that a canvas shows. A flat point lands on pixel `x * scale - left`. */
export interface Frame {
  projection: ProjectionName;
  scale: number;
  left: number;
  top: number;
  width: number;
  height: number;
  /** The canvas reaches this far past each edge of the view. */
  margin: number;
  pixelRatio: number;
}

export type Box = [left: number, top: number, right: number, bottom: number];

/** The whole units by which to shift a flat box, one for each copy of it that shows in the frame. */
export function visibleCopies(frame: Frame, [left, top, right, bottom]: Box, reach = 0): number[] {
  const { scale } = frame;
  if (bottom * scale < frame.top - reach || top * scale > frame.top + frame.height + reach) return [];
  const least = (frame.left - reach) / scale - right;
  const most = (frame.left + frame.width + reach) / scale - left;
  if (!PROJECTIONS[frame.projection].wraps) return least <= 0 && most >= 0 ? [0] : [];
  const shifts = [];
  for (let shift = Math.ceil(least); shift <= most; shift++) shifts.push(shift);
  return shifts;
}

/** The box around a list of x, y pairs. */
export function boxAround(points: ArrayLike<number>): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 0; at < points.length; at += 2) {
    left = Math.min(left, points[at]);
    right = Math.max(right, points[at]);
    top = Math.min(top, points[at + 1]);
    bottom = Math.max(bottom, points[at + 1]);
  }
  return [left, top, right, bottom];
}

/** The smallest flat box that holds the places: across the 180th meridian, if that is narrower. */
export function boxOfPlaces(projection: Projection, places: readonly LatLon[]): Box {
  const points = places.flatMap(({ lat, lon }) => projection.project(lat, lon));
  const box = boxAround(points);
  if (!projection.wraps) return box;
  const xs = Float64Array.from(places, (_, index) => points[2 * index]).sort();
  for (let index = 1; index < xs.length; index++) {
    const gap = xs[index] - xs[index - 1];
    if (1 - gap < box[2] - box[0]) {
      box[0] = xs[index];
      box[2] = xs[index - 1] + 1;
    }
  }
  return box;
}
