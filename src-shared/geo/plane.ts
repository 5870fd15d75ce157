import { earthCentred, ECCENTRICITY_SQUARED, EQUATOR_RADIUS, positionAbove, RADIANS } from './distance';
import type { LatLon, Vector } from './distance';

/** Metres east and north on a plane. */
export interface Flat {
  x: number;
  y: number;
}

/** Unit vectors at a position. */
export function axesAt({ lat, lon }: LatLon): { east: Vector; north: Vector; up: Vector } {
  const [sinLat, cosLat] = [Math.sin(lat * RADIANS), Math.cos(lat * RADIANS)];
  const [sinLon, cosLon] = [Math.sin(lon * RADIANS), Math.cos(lon * RADIANS)];
  return {
    east: [-sinLon, cosLon, 0],
    north: [-sinLat * cosLon, -sinLat * sinLon, cosLat],
    up: [cosLat * cosLon, cosLat * sinLon, sinLat],
  };
}

export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/**
 * A plane that touches the Earth, seen from where its normal meets the polar axis. A straight line on it stays within
 * centimetres of a geodesic for 100 km. Lengths grow with the distance from the centre, by 0.6% at 500 km.
 */
export class Plane {
  private readonly axes: ReturnType<typeof axesAt>;
  /** How far the viewpoint is below the centre, and its place on the polar axis. */
  readonly depth: number;
  private readonly viewpointZ: number;

  constructor(readonly centre: LatLon) {
    this.axes = axesAt(centre);
    const sinLat = this.axes.up[2];
    this.depth = EQUATOR_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sinLat ** 2);
    this.viewpointZ = -this.depth * ECCENTRICITY_SQUARED * sinLat;
  }

  /** East, north and up from the viewpoint. Unlike `flatten`, it serves for the far side of the Earth too. */
  rayTo(position: LatLon): Vector {
    const [x, y, z] = earthCentred(position);
    const ray: Vector = [x, y, z - this.viewpointZ];
    return [dot(ray, this.axes.east), dot(ray, this.axes.north), dot(ray, this.axes.up)];
  }

  whereRayMeets([east, north, up]: Vector): Flat {
    return { x: (east / up) * this.depth, y: (north / up) * this.depth };
  }

  flatten(position: LatLon): Flat {
    return this.whereRayMeets(this.rayTo(position));
  }

  positionOf({ x, y }: Flat): LatLon {
    const { east, north, up } = this.axes;
    const { depth, viewpointZ } = this;
    const ray = [0, 1, 2].map((axis) => x * east[axis] + y * north[axis] + depth * up[axis]);
    // The ray meets the ellipsoid where a quadratic in its length is 0.
    const stretch = 1 / (1 - ECCENTRICITY_SQUARED);
    const a = ray[0] ** 2 + ray[1] ** 2 + stretch * ray[2] ** 2;
    const halfB = stretch * ray[2] * viewpointZ;
    const c = stretch * viewpointZ ** 2 - EQUATOR_RADIUS ** 2;
    const length = (Math.sqrt(halfB ** 2 - a * c) - halfB) / a;
    return positionAbove([length * ray[0], length * ray[1], length * ray[2] + viewpointZ]);
  }

  /** The most that a metre on the ground measures on the plane, at a point. */
  scaleAt({ x, y }: Flat): number {
    return 1 + (1 + 2 * ECCENTRICITY_SQUARED) * ((x * x + y * y) / this.depth ** 2);
  }
}

export function flatDistance(a: Flat, b: Flat): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

export function partWay(from: Flat, to: Flat, fraction: number): Flat {
  return { x: from.x + (to.x - from.x) * fraction, y: from.y + (to.y - from.y) * fraction };
}

/** The point of a segment that is nearest to another point. */
export function nearestOnSegment(point: Flat, from: Flat, to: Flat): Flat {
  const [x, y] = [to.x - from.x, to.y - from.y];
  const along = ((point.x - from.x) * x + (point.y - from.y) * y) / (x * x + y * y || 1);
  return partWay(from, to, Math.max(0, Math.min(1, along)));
}

export function distanceToSegment(point: Flat, from: Flat, to: Flat): number {
  return flatDistance(point, nearestOnSegment(point, from, to));
}

/** Twice the area of a triangle: positive if its corners run anticlockwise. */
export function turnOf(a: Flat, b: Flat, c: Flat): number {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

export type Step = [from: Flat, to: Flat];

/** The edges of a ring that has no closing vertex. */
export function stepsOf(ring: readonly Flat[]): Step[] {
  return ring.map((from, index) => [from, ring[(index + 1) % ring.length]]);
}

/** Steps that only touch do not cross. */
export function stepsCross([a, b]: Step, [c, d]: Step): boolean {
  return turnOf(a, b, c) * turnOf(a, b, d) < 0 && turnOf(c, d, a) * turnOf(c, d, b) < 0;
}
