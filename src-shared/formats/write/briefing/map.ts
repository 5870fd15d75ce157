import { wrapLongitude, type LatLon } from '../../../geo/distance';
import type { PackedWorld } from '../../../geo/world-pack';
import type { UnitSystem } from '../../../mission/format';
import { placesOf } from '../../../mission/places';
import type { Mission } from '../../../mission/schema';
import { routeColour } from '../colours';
import { cutAtAntimeridian } from '../lines';
import { catchUpPath, lapPath, type Schedule } from '../schedule';
import { coastsSvg } from './coasts';
import { gridSvg, scaleSvg } from './furniture';
import { labelsSvg, type Marker } from './labels';
import { MAP_WIDTH, pathData, pixelOf, viewOf, type Pixel, type View } from './view';

/** The least length of line between two arrows, and of a leg that gets one. */
const [ARROW_SPACING, ARROW_LEG] = [70, 26];
const CROWD = 300;

function arrowsAlong(pixels: Pixel[]): string {
  let [data, since] = ['', ARROW_SPACING];
  pixels.slice(1).forEach(([toX, toY], index) => {
    const [x, y] = pixels[index];
    const length = Math.hypot(toX - x, toY - y);
    since += length;
    if (length < ARROW_LEG || since < ARROW_SPACING) return;
    since = 0;
    // Past the middle, so that a leg travelled both ways shows both arrows.
    const corner = (along: number, aside: number): Pixel => {
      const share = 0.6 + along / length;
      return [
        x + share * (toX - x) - (aside * (toY - y)) / length,
        y + share * (toY - y) + (aside * (toX - x)) / length,
      ];
    };
    data += `${pathData([corner(5, 0), corner(-5, 4.5), corner(-5, -4.5)])}z`;
  });
  return data;
}

function lineSvg(view: View, path: LatLon[], colour: string, stroke: string): string {
  // Turned so that the map's own edge, not the 180th meridian, is where the line is cut.
  const turned = path.map(({ lat, lon }) => ({ lat, lon: wrapLongitude(lon - view.meridian) }));
  const parts = cutAtAntimeridian(turned).map((part) => part.map(({ lat, lon }) => view.pixel(lat, lon)));
  return (
    `<path d="${parts.map(pathData).join('')}" fill="none" stroke="${colour}" stroke-linejoin="round" ${stroke}/>` +
    `<path d="${parts.map(arrowsAlong).join('')}" fill="${colour}"/>`
  );
}

/** The base and then the sites, busiest first. Size shows rate. */
function markersOf({ sites, base }: Mission, view: View): Marker[] {
  const byRate = sites.toSorted((a, b) => b.rate - a.rate);
  const [least, range] = sites.length > 10 * CROWD ? [0.9, 1] : sites.length > CROWD ? [1.6, 1.6] : [3.5, 4];
  const isEven = byRate[0]?.rate === byRate.at(-1)?.rate;
  const markers = byRate.map((site) => ({
    name: site.id,
    at: pixelOf(view, site),
    radius: least + (isEven ? 0.5 : range * Math.sqrt(site.rate / byRate[0].rate)),
  }));
  return base ? [{ name: base.id, at: pixelOf(view, base), radius: 8 }, ...markers] : markers;
}

function placesSvg({ mission, laps }: Schedule, view: View): string {
  const colours = new Map(laps.flatMap((lap) => lap.calls.map(({ place }) => [place.id, routeColour(lap.routeIndex)])));
  const markers = markersOf(mission, view);
  const shapes = markers
    .toReversed()
    .map(({ name, at: [x, y], radius }) =>
      name === mission.base?.id
        ? `<rect x="${(x - 7).toFixed(1)}" y="${(y - 7).toFixed(1)}" width="14" height="14" rx="2" fill="#17212d" stroke="#fff" stroke-width="2"/>`
        : `<circle cx="${x.toFixed(1)}" cy="${y.toFixed(1)}" r="${radius.toFixed(1)}" stroke="${colours.get(name) ?? '#7b8794'}"/>`,
    );
  const outline = markers.length > CROWD ? 0.9 : 2;
  return `<g fill="#fff" stroke-width="${outline}">${shapes.join('')}</g>${labelsSvg(markers, view.height)}`;
}

/** The routes and sites among their coasts, as one SVG picture. Empty if the mission has no places. */
export function mapSvg(schedule: Schedule, units: UnitSystem | undefined, world: PackedWorld | undefined): string {
  const { mission, laps, itineraries } = schedule;
  const catchUps = itineraries.filter(({ catchUp }) => catchUp);
  const points = [...placesOf(mission), ...catchUps.flatMap(catchUpPath)];
  if (points.length === 0) return '';
  const view = viewOf(points);
  const width = `stroke-width="${mission.sites.length > CROWD ? 0.9 : 2}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${MAP_WIDTH} ${view.height}" role="img"`,
    ' aria-label="Map of the sites and routes" font-family="Inter, system-ui, sans-serif">',
    coastsSvg(view, world),
    gridSvg(view),
    ...laps.map((lap) => lineSvg(view, lapPath(lap), routeColour(lap.routeIndex), width)),
    ...catchUps.map((itinerary) =>
      lineSvg(view, catchUpPath(itinerary), routeColour(itinerary.lap.routeIndex), `${width} stroke-dasharray="6 5"`),
    ),
    placesSvg(schedule, view),
    scaleSvg(view, units),
    '</svg>',
  ].join('');
}
