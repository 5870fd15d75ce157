import type { LatLon } from '../../geo/distance';

const RADIANS = Math.PI / 180;

/** The middle of the box around some points in space, so that a pole or the 180th meridian is nothing special. */
export function centreOf(points: LatLon[]): LatLon {
  if (points.length === 0) return { lat: 0, lon: 0 };
  const [low, high] = [Array<number>(3).fill(Infinity), Array<number>(3).fill(-Infinity)];
  for (const { lat, lon } of points) {
    const ring = Math.cos(lat * RADIANS);
    [ring * Math.cos(lon * RADIANS), ring * Math.sin(lon * RADIANS), Math.sin(lat * RADIANS)].forEach((value, axis) => {
      [low[axis], high[axis]] = [Math.min(low[axis], value), Math.max(high[axis], value)];
    });
  }
  const [x, y, z] = low.map((value, axis) => value + high[axis]);
  return { lat: Math.atan2(z, Math.hypot(x, y)) / RADIANS, lon: Math.atan2(y, x) / RADIANS };
}
