import { destination, type LatLon } from '@shared/geo/distance';
import type { Projection } from './projection';

const PROBE_METRES = 10;
/** A side of such a circle strays from it by a ten-thousandth of the radius. */
const CIRCLE_SIDES = 240;

/** The flat length of a metre at a position. The projections keep angles, so it is the same in every direction. */
export function flatMetre({ project }: Projection, position: LatLon): number {
  const probe = destination(position, position.lat > 0 ? 180 : 0, PROBE_METRES);
  const [[x, y], [probeX, probeY]] = [project(position.lat, position.lon), project(probe.lat, probe.lon)];
  return Math.hypot(probeX - x, probeY - y) / PROBE_METRES;
}

/** A circle on the ground, as a closed ring of longitude and latitude pairs. */
export function groundCircle(centre: LatLon, radius: number): Float64Array {
  const ring = new Float64Array(2 * (CIRCLE_SIDES + 1));
  for (let side = 0; side <= CIRCLE_SIDES; side++) {
    const { lat, lon } = destination(centre, (360 * (side % CIRCLE_SIDES)) / CIRCLE_SIDES, radius);
    ring.set([lon, lat], 2 * side);
  }
  return ring;
}
