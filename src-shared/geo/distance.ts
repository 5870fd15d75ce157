import geographiclib from 'geographiclib-geodesic';

export interface LatLon {
  lat: number;
  lon: number;
}

const { Geodesic } = geographiclib;

/** Metres along the WGS84 geodesic. */
export function geodesicMetres(from: LatLon, to: LatLon): number {
  return Geodesic.WGS84.Inverse(from.lat, from.lon, to.lat, to.lon, Geodesic.DISTANCE).s12 ?? NaN;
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
  const { a: radius, f: flattening } = Geodesic.WGS84;
  const eccentricitySquared = flattening * (2 - flattening);
  const [phi, lambda] = [(lat * Math.PI) / 180, (lon * Math.PI) / 180];
  const normal = radius / Math.sqrt(1 - eccentricitySquared * Math.sin(phi) ** 2);
  const ring = normal * Math.cos(phi);
  return [ring * Math.cos(lambda), ring * Math.sin(lambda), normal * (1 - eccentricitySquared) * Math.sin(phi)];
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
