import { wrapLongitude } from '@shared/geo/distance';
import type { Zone } from '@shared/mission/schema';
import { boxAround, type Box } from '../geometry/frame';
import { flatGeodesic, STRAIGHT_DEGREES } from '../geometry/geodesic';
import { groundCircle } from '../geometry/ground';
import { nearestCopy, type Projection } from '../geometry/projection';

/** A zone's shape in a form that is quick to hand to a worker. */
export interface PackedShape {
  /** The same for as long as the shape is, so that a worker can keep what it has projected. */
  key: number;
  /** Closed rings of longitude and latitude pairs. */
  rings: Float64Array[];
}

/** A shape on the flat map. Its rings run on past the 180th meridian, with no jump. */
export interface Outline {
  rings: Float64Array[];
  box: Box;
}

const packed = new WeakMap<object, PackedShape>();
let lastKey = 0;

export function packShape(zone: Zone): PackedShape {
  const { polygon, centre, radius = 0 } = zone;
  let shape = packed.get(polygon ?? zone);
  if (!shape) {
    const rings = polygon?.map((ring) => {
      const pairs = new Float64Array(2 * ring.length);
      ring.forEach(([lon, lat], corner) => {
        pairs[2 * corner] = lon;
        pairs[2 * corner + 1] = lat;
      });
      return pairs;
    });
    shape = { key: ++lastKey, rings: rings ?? (centre ? [groundCircle(centre, radius)] : []) };
    packed.set(polygon ?? zone, shape);
  }
  return shape;
}

/** A line of longitude and latitude pairs, joined by geodesics, as flat x, y pairs. */
export function flattenLine(projection: Projection, line: ArrayLike<number>): number[] {
  const points: number[] = projection.project(line[1], line[0]);
  for (let at = 2; at < line.length; at += 2) {
    const [lon, lat] = [line[at], line[at + 1]];
    const step =
      Math.abs(wrapLongitude(lon - line[at - 2])) < STRAIGHT_DEGREES
        ? projection.project(lat, lon)
        : flatGeodesic(projection, { lon: line[at - 2], lat: line[at - 1] }, { lon, lat }).slice(2);
    for (let piece = 0; piece < step.length; piece += 2) {
      points.push(nearestCopy(projection, step[piece], points[points.length - 2]), step[piece + 1]);
    }
  }
  return points;
}

function flattenRing(projection: Projection, ring: Float64Array): Float64Array {
  const points = flattenLine(projection, ring);
  const [startX, startY] = points;
  const endX = points[points.length - 2];
  // A ring round a pole ends a whole world from where it began.
  if (projection.wraps && Math.abs(endX - startX) > 0.5) {
    const [, poleY] = projection.project(ring[1] > 0 ? 90 : -90, 0);
    points.push(endX, poleY, startX, poleY, startX, startY);
  }
  return Float64Array.from(points);
}

export function flattenShape(projection: Projection, shape: Pick<PackedShape, 'rings'>): Outline {
  const rings = shape.rings.map((ring) => flattenRing(projection, ring));
  const box = boxAround(rings[0] ?? []);
  for (const hole of rings.slice(1)) {
    const shift = nearestCopy(projection, hole[0], (box[0] + box[2]) / 2) - hole[0];
    if (shift !== 0) for (let at = 0; at < hole.length; at += 2) hole[at] += shift;
  }
  return { rings, box };
}

const outlines = new WeakMap<PackedShape, { projection: Projection; outline: Outline }>();

/** For the window's own thread. It is worked out once for each shape. */
export function outlineOf(projection: Projection, zone: Zone): Outline {
  const shape = packShape(zone);
  let known = outlines.get(shape);
  if (known?.projection !== projection) {
    known = { projection, outline: flattenShape(projection, shape) };
    outlines.set(shape, known);
  }
  return known.outline;
}
