import { formatDistance, METRES_PER, type UnitSystem } from '../../../common/format';
import { wrapLongitude } from '../../../geo/distance';
import { decimal } from '../text';
import { MAP_WIDTH, pathData, type View } from './view';

const INK = '#46535f';
const METRES_PER_DEGREE = 111_320;
/** In minutes of arc. */
const GRID_STEPS = [0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800];
const GRID_PIXELS = 130;

function gridLabel(degrees: number, hemispheres: string): string {
  const minutes = Math.round(Math.abs(degrees) * 6000) / 100;
  const rest = minutes % 60 ? `${decimal(minutes % 60, 2)}′` : '';
  const side = minutes % 10_800 === 0 ? '' : hemispheres[degrees < 0 ? 1 : 0];
  return `${Math.floor(minutes / 60)}°${rest}${side}`;
}

function multiples(step: number, least: number, most: number): number[] {
  const first = Math.ceil(least / step);
  return Array.from({ length: Math.floor(most / step) - first + 1 }, (_, index) => (first + index) * step);
}

function stepFor(pixelsPerDegree: number): number {
  return (GRID_STEPS.find((minutes) => (minutes / 60) * pixelsPerDegree >= GRID_PIXELS) ?? 1800) / 60;
}

function mercatorGrid(view: View): { data: string; labels: string[] } {
  const { meridian, height, pixel } = view;
  const [middle, perDegree] = [pixel(0, 0)[0], pixel(0, 1)[0] - pixel(0, 0)[0]];
  const latAt = (y: number): number =>
    (Math.atan(Math.sinh((((pixel(0, 0)[1] - y) / perDegree) * Math.PI) / 180)) * 180) / Math.PI;
  const [west, east] = [0, MAP_WIDTH - 60].map((x) => meridian + (x - middle) / perDegree);
  const meridians = multiples(stepFor(perDegree), west, east).map((lon) => {
    const x = pixel(0, lon - meridian)[0].toFixed(1);
    return [`M${x} 0V${height}`, `<text x="${x}" dx="4" y="14">${gridLabel(wrapLongitude(lon), 'EW')}</text>`];
  });
  const [south, north] = [Math.max(-85, latAt(height - 44)), Math.min(85, latAt(32))];
  const parallels = multiples(stepFor(height / (north - south)), south, north).map((lat) => {
    const y = pixel(lat, 0)[1].toFixed(1);
    return [`M0 ${y}H${MAP_WIDTH}`, `<text x="5" y="${y}" dy="-4">${gridLabel(lat, 'NS')}</text>`];
  });
  const lines = [...meridians, ...parallels];
  return { data: lines.map(([data]) => data).join(''), labels: lines.map(([, label]) => label) };
}

function polarGrid(view: View): { data: string; labels: string[] } {
  const { pole, meridian, pixel, height } = view;
  const step = stepFor(METRES_PER_DEGREE / view.metresPerPixel);
  const fromPole = (lat: number): number => Math.abs(pixel(pole * lat, 0)[1] - pixel(pole * 90, 0)[1]);
  const [poleX, poleY] = pixel(pole * 90, 0);
  const middle = Math.hypot(poleX - MAP_WIDTH / 2, poleY - height / 2);
  const lats = multiples(step, 0, 90 - step / 2).filter((lat) => Math.abs(fromPole(lat) - middle) < MAP_WIDTH * 0.6);
  const circles = lats.map((lat) => {
    const radius = fromPole(lat);
    return `M${poleX - radius} ${poleY}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
  });
  const spokes = multiples(30, -179, 180).map((lon) => pathData([pixel(pole * 90, 0), pixel(0, lon - meridian)]));
  const labels = lats.map((lat) => {
    const [x, y] = pixel(pole * lat, 0);
    return `<text x="${x.toFixed(1)}" y="${(y - 4).toFixed(1)}">${gridLabel(pole * lat, 'NS')}</text>`;
  });
  const spokeLabels = multiples(30, -179, 180).flatMap((lon) => {
    const crossings = lats.map((lat) => pixel(pole * (lat + step / 2), lon - meridian));
    const [x, y] = crossings.find(([x, y]) => x > 0 && x < MAP_WIDTH - 50 && y > 14 && y < height - 40) ?? [];
    return x && y ? `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}">${gridLabel(lon, 'EW')}</text>` : [];
  });
  return { data: [...circles, ...spokes].join(''), labels: [...labels, ...spokeLabels] };
}

export function gridSvg(view: View): string {
  const { data, labels } = view.pole === 0 ? mercatorGrid(view) : polarGrid(view);
  return `<path d="${data}" fill="none" stroke="#17212d" stroke-opacity=".1"/><g font-size="12" fill="${INK}">${labels.join('')}</g>`;
}

/** A scale bar of a round length, true in the middle of the map. */
export function scaleSvg({ metresPerPixel, height }: View, units: UnitSystem | undefined): string {
  const longest = 150 * metresPerPixel;
  const large = units === 'nautical' ? METRES_PER.nauticalMile : units === 'imperial' ? METRES_PER.mile : 1;
  const unit = units === 'imperial' && longest < large / 5 ? METRES_PER.foot : longest < large / 10 ? 1 : large;
  const power = 10 ** Math.floor(Math.log10(longest / unit));
  const metres = ([5, 2].find((digit) => digit * power * unit <= longest) ?? 1) * power * unit;
  return (
    `<path d="M18 ${height - 22}v6h${(metres / metresPerPixel).toFixed(1)}v-6" fill="none" stroke="${INK}" stroke-width="1.3"/>` +
    `<text x="24" y="${height - 22}" font-size="13" fill="${INK}">${formatDistance(metres, units)}</text>`
  );
}
