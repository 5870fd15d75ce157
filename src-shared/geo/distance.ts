import geographiclib from 'geographiclib-geodesic';

export interface LatLon {
  lat: number;
  lon: number;
}

export type Vector = readonly [x: number, y: number, z: number];

const { Geodesic } = geographiclib;

export const EQUATOR_RADIUS = Geodesic.WGS84.a;
export const ECCENTRICITY_SQUARED = Geodesic.WGS84.f * (2 - Geodesic.WGS84.f);
export const RADIANS = Math.PI / 180;

/** An arc exceeds its chord c by c³ ÷ 24R². R here is above Earth's flattest curvature, so the sum stays short. */
const ARC_TERM = 1 / (24 * 6_410_000 ** 2);

/** Metres along the WGS84 geodesic. */
export function geodesicMetres(from: LatLon, to: LatLon): number {
  return Geodesic.WGS84.Inverse(from.lat, from.lon, to.lat, to.lon, Geodesic.DISTANCE).s12 ?? NaN;
}

/** The bearing on which the geodesic between two points sets out, in degrees from north. */
export function bearingBetween(from: LatLon, to: LatLon): number {
  return Geodesic.WGS84.Inverse(from.lat, from.lon, to.lat, to.lon, Geodesic.AZIMUTH).azi1 ?? NaN;
}

/** Where a geodesic ends that sets out on a bearing, in degrees from north. */
export function destination(from: LatLon, bearing: number, metres: number): LatLon {
  const { lat2, lon2 } = Geodesic.WGS84.Direct(from.lat, from.lon, bearing, metres);
  return { lat: lat2 ?? NaN, lon: lon2 ?? NaN };
}

/** The geodesic between two points, as a function from the fraction travelled to the position. */
export function geodesicPath(from: LatLon, to: LatLon): (fraction: number) => LatLon {
  const line = Geodesic.WGS84.InverseLine(from.lat, from.lon, to.lat, to.lon);
  return (fraction) => {
    const { lat2, lon2 } = line.Position(line.s13 * fraction);
    return { lat: lat2 ?? NaN, lon: lon2 ?? NaN };
  };
}

/** Earth-centred coordinates in metres. The straight line between two of them never exceeds their geodesic. */
export function earthCentred({ lat, lon }: LatLon): [x: number, y: number, z: number] {
  const [phi, lambda] = [(lat * Math.PI) / 180, (lon * Math.PI) / 180];
  const normal = EQUATOR_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * Math.sin(phi) ** 2);
  const ring = normal * Math.cos(phi);
  return [ring * Math.cos(lambda), ring * Math.sin(lambda), normal * (1 - ECCENTRICITY_SQUARED) * Math.sin(phi)];
}

/** The position on the line from the Earth's centre through a point. For one on the ground, it undoes `earthCentred`. */
export function positionAbove([x, y, z]: Vector): LatLon {
  const lat = Math.atan2(z, (1 - ECCENTRICITY_SQUARED) * Math.hypot(x, y)) / RADIANS;
  return { lat, lon: Math.atan2(y, x) / RADIANS };
}

/** Metres between two earth-centred points, from their differences. It is quick, and a millionth short at 100 km. */
export function arcMetres(x: number, y: number, z: number): number {
  const square = x * x + y * y + z * z;
  return Math.sqrt(square) * (1 + square * ARC_TERM);
}

/** `arcMetres` between two points of an `earthCentredList`. */
export function arcBetween(xyz: Float64Array, from: number, to: number): number {
  return arcMetres(
    xyz[3 * from] - xyz[3 * to],
    xyz[3 * from + 1] - xyz[3 * to + 1],
    xyz[3 * from + 2] - xyz[3 * to + 2],
  );
}

/** `earthCentred` for many positions, three numbers to each. */
export function earthCentredList(positions: readonly LatLon[]): Float64Array {
  const xyz = new Float64Array(3 * positions.length);
  positions.forEach((position, index) => xyz.set(earthCentred(position), 3 * index));
  return xyz;
}

/** The same meridian, from −180 to 180. */
export function wrapLongitude(lon: number): number {
  return Math.abs(lon) <= 180 ? lon : lon - 360 * Math.round(lon / 360);
}
