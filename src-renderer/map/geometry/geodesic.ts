import { geodesicPath, wrapLongitude, type LatLon } from '@shared/geo/distance';
import { nearestCopy, type Flat, type Projection } from './projection';

/** A line that spans fewer degrees than this is straight to the eye at any zoom. */
export const STRAIGHT_DEGREES = 0.1;
/** How far a drawn line may stray from the geodesic, as a share of its length. */
const TOLERANCE = 1e-4;
const MIN_DEPTH = 2;
const MAX_DEPTH = 10;

/** The geodesic as flat x, y pairs. It runs on past the 180th meridian, with no jump. */
export function flatGeodesic(projection: Projection, from: LatLon, to: LatLon): number[] {
  const flatten = ({ lat, lon }: LatLon, near: Flat): Flat => {
    const [x, y] = projection.project(lat, lon);
    return [nearestCopy(projection, x, near[0]), y];
  };
  const start = projection.project(from.lat, from.lon);
  const end = flatten(to, start);
  if (Math.abs(wrapLongitude(to.lon - from.lon)) < STRAIGHT_DEGREES) return [...start, ...end];

  const positionAt = geodesicPath(from, to);
  const allowed = TOLERANCE * Math.hypot(end[0] - start[0], end[1] - start[1]);
  const points = [...start];
  const refine = (a: Flat, b: Flat, fraction: number, depth: number): void => {
    const half = 2 ** -(depth + 1);
    const middle = flatten(positionAt(fraction + half), [(a[0] + b[0]) / 2, 0]);
    const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
    const stray = Math.abs((middle[0] - a[0]) * dy - (middle[1] - a[1]) * dx) / Math.hypot(dx, dy);
    // A line across the equator bends both ways, so its middle alone can look straight.
    const mayBendTwice = depth < MIN_DEPTH && from.lat * to.lat < 0;
    if (depth < MAX_DEPTH && (stray > allowed || mayBendTwice)) {
      refine(a, middle, fraction, depth + 1);
      refine(middle, b, fraction + half, depth + 1);
    } else {
      points.push(...b);
    }
  };
  refine(start, end, 0, 0);
  return points;
}
