import { geodesicMetres, wrapLongitude, type LatLon } from '../../../geo/distance';

export type Pixel = [x: number, y: number];

export const MAP_WIDTH = 1000;
const [LEAST_HEIGHT, MOST_HEIGHT, MARGIN] = [440, 680, 64];
const RADIANS = Math.PI / 180;
/** About 600 m: the least that the map shows, as when every site is at one spot. */
const LEAST_SPAN = 1e-4;
const [POLAR_LATITUDE, MERCATOR_LATITUDE] = [78, 86];

/** The part of the earth that a map shows. */
export interface View {
  height: number;
  /** The pole that a stereographic view is drawn around, or 0 for Mercator. */
  pole: -1 | 0 | 1;
  /** The meridian down the middle. */
  meridian: number;
  metresPerPixel: number;
  /** `east` is degrees east of `meridian`, and is not wrapped. */
  pixel(lat: number, east: number): Pixel;
}

export function pixelOf(view: View, { lat, lon }: LatLon): Pixel {
  return view.pixel(lat, wrapLongitude(lon - view.meridian));
}

/** Opposite the widest gap between the points' longitudes. */
function middleMeridian(points: LatLon[]): number {
  const lons = Float64Array.from(points, ({ lon }) => lon).sort();
  let [widest, middle] = [-1, 0];
  lons.forEach((lon, index) => {
    const gap = (lons[index + 1] ?? lons[0] + 360) - lon;
    if (gap > widest) [widest, middle] = [gap, lon + gap / 2 - 180];
  });
  return wrapLongitude(middle);
}

function projector(pole: View['pole']): View['pixel'] {
  if (pole === 0) {
    const limited = (lat: number): number => Math.max(-MERCATOR_LATITUDE, Math.min(MERCATOR_LATITUDE, lat));
    return (lat, east) => [east * RADIANS, -Math.asinh(Math.tan(limited(lat) * RADIANS))];
  }
  return (lat, east) => {
    const radius = 2 * Math.tan((Math.min(170, 90 - pole * lat) * RADIANS) / 2);
    return [radius * Math.sin(east * RADIANS), pole * radius * Math.cos(east * RADIANS)];
  };
}

function extent(values: number[]): { middle: number; span: number; least: number; most: number } {
  const [least, most] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  return { least, most, middle: (least + most) / 2, span: Math.max(LEAST_SPAN, most - least) };
}

/** The closest view that shows all of these points: at least one. */
export function viewOf(points: LatLon[]): View {
  const lats = extent(points.map(({ lat }) => lat));
  const nearNorth = lats.most > POLAR_LATITUDE && lats.least > 0;
  const pole = nearNorth ? 1 : lats.least < -POLAR_LATITUDE && lats.most < 0 ? -1 : 0;
  const [meridian, project] = [middleMeridian(points), projector(pole)];
  const flat = points.map(({ lat, lon }) => project(lat, wrapLongitude(lon - meridian)));
  const [across, down] = [extent(flat.map(([x]) => x)), extent(flat.map(([, y]) => y))];
  const scale = Math.min((MAP_WIDTH - 3 * MARGIN) / across.span, (MOST_HEIGHT - 2 * MARGIN) / down.span);
  const height = Math.max(LEAST_HEIGHT, Math.round(down.span * scale + 2 * MARGIN));
  const pixel: View['pixel'] = (lat, east) => {
    const [x, y] = project(lat, east);
    return [MAP_WIDTH / 2 + (x - across.middle) * scale, height / 2 + (y - down.middle) * scale];
  };
  const [from, to] = [lats.middle, lats.middle - (Math.sign(lats.middle) || 1) * 0.001];
  const metres = geodesicMetres({ lat: from, lon: 0 }, { lat: to, lon: 0 });
  return { height, pole, meridian, pixel, metresPerPixel: metres / Math.abs(pixel(from, 0)[1] - pixel(to, 0)[1]) };
}

/** SVG path data through some pixels, leaving out those too close to the last to be seen. */
export function pathData(pixels: Iterable<Pixel>): string {
  const steps: string[] = [];
  let [lastX, lastY] = [Infinity, Infinity];
  for (const [x, y] of pixels) {
    if (Math.abs(x - lastX) + Math.abs(y - lastY) < 0.8) continue;
    steps.push(`${x.toFixed(1)} ${y.toFixed(1)}`);
    [lastX, lastY] = [x, y];
  }
  return steps.length > 1 ? `M${steps.join(' ')}` : '';
}
