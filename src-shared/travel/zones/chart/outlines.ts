import { destination, geodesicMetres, geodesicPath, type LatLon, type Vector } from '../../../geo/distance';
import type { Flat, Plane } from '../../../geo/plane';
import type { Ring, Zone } from '../../../mission/schema';

/** A chart reaches this many metres from its centre, each way: room for the places, their reach, and ways round. */
export const CHART_REACH = 900_000;
/** Zones are cut off further out than that by more than any clearance, so that the cut is never taken for an edge. */
const OUTLINE_REACH = 950_000;
/** A longer edge is split, to stay on its geodesic. No edge that spans fewer degrees can be so long. */
const LONGEST_EDGE = { metres: 50_000, degrees: 0.3 };

/** A zone's ring on the plane, without its closing vertex. It is empty if all of it lies beyond the chart. */
export function flattenRing(ring: Ring, plane: Plane): Flat[] {
  const positions = ring.map(([lon, lat]): LatLon => ({ lat, lon }));
  return flattenOutline(withShortSteps(positions).slice(0, -1), plane);
}

/** All of a zone's rings on the plane. A circle's edges cut inside it by at most `sag` metres. */
export function flattenZone({ polygon = [], centre, radius = 0 }: Zone, sag: number, plane: Plane): Flat[][] {
  const rings = centre ? [flattenCircle(centre, radius, sag, plane)] : polygon.map((ring) => flattenRing(ring, plane));
  return rings.filter((ring) => ring.length > 0);
}

/** The same path, with enough points on it for straight lines on the plane to follow its geodesics. */
export function withShortSteps(path: readonly LatLon[]): LatLon[] {
  return path.flatMap((from, index) => (index + 1 < path.length ? splitEdge(from, path[index + 1]) : [from]));
}

/** A polygon with its vertices on a circle, whose edges cut inside it by at most `sag` metres. */
export function flattenCircle(centre: LatLon, radius: number, sag: number, plane: Plane): Flat[] {
  if (radius <= 0) return [];
  const sides = Math.max(6, Math.ceil(Math.PI / Math.acos(Math.max(0, 1 - sag / radius))));
  const outline = Array.from({ length: sides }, (_, side) => destination(centre, (-360 * side) / sides, radius));
  return flattenOutline(outline, plane);
}

/** The edge's start, and any points that it needs on the way. */
function splitEdge(from: LatLon, to: LatLon): LatLon[] {
  if (Math.abs(from.lat - to.lat) + Math.abs(from.lon - to.lon) < LONGEST_EDGE.degrees) return [from];
  const pieces = Math.ceil(geodesicMetres(from, to) / LONGEST_EDGE.metres);
  const along = geodesicPath(from, to);
  return Array.from({ length: Math.max(1, pieces) }, (_, piece) => (piece === 0 ? from : along(piece / pieces)));
}

/** It is cut down before it is flattened, since the far side of the Earth has no place on the plane. */
function flattenOutline(outline: LatLon[], plane: Plane): Flat[] {
  const slope = OUTLINE_REACH / plane.depth;
  let rays = outline.map((position) => plane.rayTo(position));
  for (const axis of [0, 1]) {
    for (const sign of [1, -1]) rays = keepInside(rays, (ray) => slope * ray[2] - sign * ray[axis]);
  }
  return rays.filter((ray) => ray[2] > 0).map((ray) => plane.whereRayMeets(ray));
}

/** One step of Sutherland and Hodgman's clipping: the part of a ring where `room` is not negative. */
function keepInside(ring: Vector[], room: (ray: Vector) => number): Vector[] {
  if (ring.every((ray) => room(ray) >= 0)) return ring;
  return ring.flatMap((from, index) => {
    const to = ring[(index + 1) % ring.length];
    const [here, there] = [room(from), room(to)];
    const kept = here >= 0 ? [from] : [];
    if (here >= 0 === there >= 0) return kept;
    const cut = (axis: number): number => from[axis] + ((to[axis] - from[axis]) * here) / (here - there);
    return [...kept, [cut(0), cut(1), cut(2)] as const];
  });
}
