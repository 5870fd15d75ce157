import { EQUATOR_RADIUS, geodesicMetres, geodesicPath, RADIANS, type LatLon } from '../../geo/distance';

/** Nearer a pole, no number of points would help an autopilot. */
const HIGHEST_LATITUDE = 85;

/**
 * Autopilots and map software join points with lines that are straight in degrees. Such a line strays from its geodesic
 * by at most this many metres for each square metre of its length.
 */
export function bowAt(lat: number): number {
  const slope = Math.tan(Math.min(HIGHEST_LATITUDE, Math.abs(lat)) * RADIANS);
  return (1.2 * slope) / (8 * EQUATOR_RADIUS);
}

/** The same path, with enough points on its geodesics that no step strays by more than `metres`. */
export function withBowUnder(path: readonly LatLon[], metres: number): LatLon[] {
  return path.flatMap((to, index) => {
    if (index === 0) return [to];
    const from = path[index - 1];
    const bow = bowAt(Math.max(Math.abs(from.lat), Math.abs(to.lat)));
    const steps = Math.ceil(geodesicMetres(from, to) * Math.sqrt(bow / metres));
    if (steps <= 1) return [to];
    const at = geodesicPath(from, to);
    return [...Array.from({ length: steps - 1 }, (_, step) => at((step + 1) / steps)), to];
  });
}
