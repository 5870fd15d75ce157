import type { LatLon } from '@shared/geo/distance';

/** A position on the flat map, in units of the equator's length. `y` grows downward. */
export type Flat = [x: number, y: number];

export type ProjectionName = 'mercator' | 'north' | 'south';

export interface Projection {
  name: ProjectionName;
  /** Whether the map repeats sideways, once a unit. */
  wraps: boolean;
  project(lat: number, lon: number): Flat;
  unproject(x: number, y: number): LatLon;
}

const RADIANS = Math.PI / 180;
/** Mercator puts the poles at infinity. Tiles end at 85°, but sites need not. */
const MERCATOR_LIMIT = 89.99;
const NEAR_POLE = 84;
const POLAR_REGION = 55;

const mercator: Projection = {
  name: 'mercator',
  wraps: true,
  project(lat, lon) {
    const sine = Math.sin(Math.max(-MERCATOR_LIMIT, Math.min(MERCATOR_LIMIT, lat)) * RADIANS);
    return [0.5 + lon / 360, 0.5 - Math.atanh(sine) / (2 * Math.PI)];
  },
  unproject: (x, y) => ({ lat: Math.atan(Math.sinh((0.5 - y) * 2 * Math.PI)) / RADIANS, lon: (x - 0.5) * 360 }),
};

function stereographic(name: 'north' | 'south'): Projection {
  const side = name === 'north' ? 1 : -1;
  return {
    name,
    wraps: false,
    project(lat, lon) {
      const radius = Math.tan((Math.min(179, 90 - side * lat) * RADIANS) / 2) / Math.PI;
      return [radius * Math.sin(lon * RADIANS), side * radius * Math.cos(lon * RADIANS)];
    },
    unproject: (x, y) => ({
      lat: side * (90 - (2 * Math.atan(Math.hypot(x, y) * Math.PI)) / RADIANS),
      lon: Math.atan2(x, side * y) / RADIANS,
    }),
  };
}

export const PROJECTIONS: Record<ProjectionName, Projection> = {
  mercator,
  north: stereographic('north'),
  south: stereographic('south'),
};

/** Mercator, unless the places lie around a pole, where it would stretch a short ring across the whole world. */
export function projectionFor(places: readonly LatLon[]): Projection {
  let [south, north] = [90, -90];
  for (const { lat } of places) {
    south = Math.min(south, lat);
    north = Math.max(north, lat);
  }
  if (north > NEAR_POLE && south > POLAR_REGION) return PROJECTIONS.north;
  if (south < -NEAR_POLE && north < -POLAR_REGION) return PROJECTIONS.south;
  return mercator;
}

/** The copy of `x` that is closest to `near`, on a map that repeats. */
export function nearestCopy(projection: Projection, x: number, near: number): number {
  return projection.wraps ? x - Math.round(x - near) : x;
}
