import { InputError } from '@shared/common/errors';
import { formatDistance } from '@shared/common/format';
import { sumOf } from '@shared/common/lists';
import { geodesicPath, wrapLongitude, type LatLon } from '@shared/geo/distance';
import { LIMITS, type Ring, type Zone } from '@shared/mission/schema';

export type Shape = Pick<Zone, 'polygon' | 'centre' | 'radius'>;

/** One of a polygon's corners. Ring 0 is the outline, and the rest are holes. */
export interface Corner {
  ring: number;
  index: number;
}

export const LEAST_CORNERS = 3;
const LEAST_RADIUS = 1;

/** Six decimals are a tenth of a metre: finer than any click. */
function pairOf({ lat, lon }: LatLon): Ring[number] {
  return [Number(wrapLongitude(lon).toFixed(6)), Number(Math.max(-90, Math.min(90, lat)).toFixed(6))];
}

function positionOf([lon, lat]: Ring[number]): LatLon {
  return { lat, lon };
}

function closed(corners: Ring): Ring {
  return [...corners, corners[0]];
}

export function polygonThrough(positions: readonly LatLon[]): Shape {
  const corners = positions.map(pairOf);
  if (new Set(corners.map(String)).size < LEAST_CORNERS) {
    throw new InputError(`A zone needs at least ${LEAST_CORNERS} corners, in different places.`);
  }
  return { polygon: [closed(corners)] };
}

export function circleAround(centre: LatLon, radius: number): Shape {
  if (!(radius >= LEAST_RADIUS && radius <= LIMITS.circleRadius)) {
    throw new InputError(`A circle’s radius is from ${LEAST_RADIUS} m to ${formatDistance(LIMITS.circleRadius)}.`);
  }
  return { centre: positionOf(pairOf(centre)), radius };
}

export function cornerCount(polygon: readonly Ring[]): number {
  return sumOf(polygon, (ring) => ring.length - 1);
}

export function hasCorner(polygon: readonly Ring[], { ring, index }: Corner): boolean {
  return index < (polygon.at(ring)?.length ?? 0) - 1;
}

export function cornerPosition(polygon: readonly Ring[], { ring, index }: Corner): LatLon {
  return positionOf(polygon[ring][index]);
}

/** Counting from 1, through the outline and then each hole. */
export function cornerNumber(polygon: readonly Ring[], { ring, index }: Corner): number {
  return cornerCount(polygon.slice(0, ring)) + index + 1;
}

/** The corner after or before one. From none, it is the first or the last. */
export function stepCorner(polygon: readonly Ring[], from: Corner | undefined, by: 1 | -1): Corner {
  const count = cornerCount(polygon);
  let index = ((from ? cornerNumber(polygon, from) - 1 + by : Math.min(0, by)) + count) % count;
  let ring = 0;
  while (index >= polygon[ring].length - 1) index -= polygon[ring++].length - 1;
  return { ring, index };
}

/** Halfway along the edge that leaves a corner. */
export function edgeMiddle(polygon: readonly Ring[], { ring, index }: Corner): LatLon {
  return geodesicPath(positionOf(polygon[ring][index]), positionOf(polygon[ring][index + 1]))(0.5);
}

function withRing(polygon: readonly Ring[], ring: number, change: (corners: Ring) => Ring): Shape {
  return { polygon: polygon.with(ring, closed(change(polygon[ring].slice(0, -1)))) };
}

export function withCornerAt(polygon: readonly Ring[], { ring, index }: Corner, position: LatLon): Shape {
  return withRing(polygon, ring, (corners) => corners.with(index, pairOf(position)));
}

export function withCornerAfter(polygon: readonly Ring[], { ring, index }: Corner, position: LatLon): Shape {
  return withRing(polygon, ring, (corners) => corners.toSpliced(index + 1, 0, pairOf(position)));
}

/** A hole that would be left with two corners goes altogether. */
export function withoutCorner(polygon: readonly Ring[], { ring, index }: Corner): Shape {
  if (polygon[ring].length - 1 > LEAST_CORNERS)
    return withRing(polygon, ring, (corners) => corners.toSpliced(index, 1));
  if (ring > 0) return { polygon: polygon.toSpliced(ring, 1) };
  throw new InputError(`A zone needs at least ${LEAST_CORNERS} corners. Move this one, or delete the whole zone.`);
}

/** The whole shape somewhere else. A circle keeps its radius. */
export function carried({ polygon, centre, radius }: Shape, carry: (position: LatLon) => LatLon): Shape {
  if (centre) return { centre: positionOf(pairOf(carry(centre))), radius };
  return { polygon: polygon?.map((ring) => ring.map((pair) => pairOf(carry(positionOf(pair))))) };
}
