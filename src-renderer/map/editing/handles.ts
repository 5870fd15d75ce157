import { destination, type LatLon } from '@shared/geo/distance';
import type { Ring, Zone } from '@shared/mission/schema';
import { edgeMiddle, type Corner } from '../../zones/shapes';
import type { Pixel } from '../editor';
import type { Frame } from '../geometry/frame';
import { nearestCopy, PROJECTIONS, type Projection } from '../geometry/projection';
import { outlineOf } from '../zones/outline';

/** Something to drag: a corner, the middle of the edge that leaves one, a circle's rim, or the whole zone. */
export type Handle = { at: Pixel } & ({ kind: 'corner' | 'edge'; corner: Corner } | { kind: 'rim' | 'whole' });

const GRIP_PIXELS = 8;
const LEAST_GAP_PIXELS = 9;
const LEAST_SPLIT_EDGE_PIXELS = 36;
/** With more corners than this in view, none is offered until the operator zooms in. */
const MOST_CORNERS = 500;

const flattened = new WeakMap<Ring, { projection: Projection; points: Float64Array }>();

function flatCorners(projection: Projection, ring: Ring): Float64Array {
  let known = flattened.get(ring);
  if (known?.projection !== projection) {
    const points = new Float64Array(2 * ring.length);
    ring.forEach(([lon, lat], index) => points.set(projection.project(lat, lon), 2 * index));
    known = { projection, points };
    flattened.set(ring, known);
  }
  return known.points;
}

function flatPixel({ projection, scale, left, top, width }: Frame, x: number, y: number): Pixel {
  return [nearestCopy(PROJECTIONS[projection], x, (left + width / 2) / scale) * scale - left, y * scale - top];
}

export function pixelOf(view: Frame, { lat, lon }: LatLon): Pixel {
  return flatPixel(view, ...PROJECTIONS[view.projection].project(lat, lon));
}

export function pixelsApart([x, y]: Pixel, [otherX, otherY]: Pixel): number {
  return Math.hypot(x - otherX, y - otherY);
}

function shows({ width, height }: Frame, [x, y]: Pixel): boolean {
  return x >= 0 && y >= 0 && x <= width && y <= height;
}

/** Undefined if there are too many to tell apart. */
function cornerHandles(view: Frame, polygon: Ring[]): Handle[] | undefined {
  const handles: Handle[] = [];
  let shown = 0;
  for (const [ring, corners] of polygon.entries()) {
    const points = flatCorners(PROJECTIONS[view.projection], corners);
    let last: Pixel | undefined;
    for (let index = 0; index < corners.length - 1; index++) {
      const at = flatPixel(view, points[2 * index], points[2 * index + 1]);
      const next = flatPixel(view, points[2 * index + 2], points[2 * index + 3]);
      if (shows(view, at)) {
        if (++shown > MOST_CORNERS) return undefined;
        if (!last || pixelsApart(last, at) >= LEAST_GAP_PIXELS) {
          handles.push({ kind: 'corner', corner: { ring, index }, at });
          last = at;
        }
      }
      const length = pixelsApart(at, next);
      const mayShow = pixelsApart(at, [view.width / 2, view.height / 2]) < length + view.width + view.height;
      if (length < LEAST_SPLIT_EDGE_PIXELS || !mayShow) continue;
      const middle = pixelOf(view, edgeMiddle(polygon, { ring, index }));
      if (shows(view, middle)) handles.push({ kind: 'edge', corner: { ring, index }, at: middle });
    }
  }
  return handles;
}

/** The handles in view, the ones that win a tie first. `isCrowded` says that corners were left out for their number. */
export function handlesOf(view: Frame, zone: Zone): { handles: Handle[]; isCrowded: boolean } {
  const { polygon, centre, radius = 0 } = zone;
  if (centre) {
    const handles: Handle[] = [
      { kind: 'whole', at: pixelOf(view, centre) },
      ...[90, 180, 270, 0].map((bearing) => ({
        kind: 'rim' as const,
        at: pixelOf(view, destination(centre, bearing, radius)),
      })),
    ];
    return { handles: handles.filter(({ at }) => shows(view, at)), isCrowded: false };
  }
  const corners = cornerHandles(view, polygon ?? []);
  const [left, top, right, bottom] = outlineOf(PROJECTIONS[view.projection], zone).box;
  const middle = flatPixel(view, (left + right) / 2, (top + bottom) / 2);
  const handles = corners ?? [];
  // The middle of a thin zone's box lies on an edge, whose own handle is there.
  const isFree = handles.every(({ at }) => pixelsApart(at, middle) > 2 * GRIP_PIXELS);
  if (!zone.land && isFree && shows(view, middle)) handles.push({ kind: 'whole', at: middle });
  return { handles, isCrowded: !corners };
}

export function handleAt(handles: readonly Handle[], pixel: Pixel): Handle | undefined {
  return handles
    .filter(({ at }) => pixelsApart(at, pixel) <= GRIP_PIXELS)
    .sort((a, b) => pixelsApart(a.at, pixel) - pixelsApart(b.at, pixel))
    .at(0);
}

/** Whether there is open map all round a zone, by which to pan. Only then may a drag inside it move it. */
export function fitsInView(view: Frame, zone: Zone): boolean {
  const [left, top, right, bottom] = outlineOf(PROJECTIONS[view.projection], zone).box;
  return (right - left) * view.scale < view.width && (bottom - top) * view.scale < view.height;
}
