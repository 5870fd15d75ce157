import { formatDistance, type UnitSystem } from '../../../common/format';
import { wrapLongitude } from '../../../geo/distance';
import type { PackedWorld } from '../../../geo/world-pack';
import { placesOf } from '../../../mission/places';
import type { Mission } from '../../../mission/schema';
import { activeZones } from '../../../mission/zones';
import { routeColour } from '../../../plan/route-colours';
import { pathAlong, type Leg } from '../../../travel/leg';
import { legsOfSortie } from '../dates/named-sorties';
import { callsFromAfar, isUnderWay, leadInLegs, legsAfter, type ExportPlan } from '../export-plan';
import { wayKey } from '../groundwork';
import { cutAtAntimeridian } from '../lines';
import { joiningWays } from '../sorties';
import { coastsSvg } from './coasts';
import { gridSvg, scaleSvg } from './furniture';
import { labelsSvg, type Marker } from './labels';
import { MAP_WIDTH, pathData, pixelOf, viewOf, type Pixel, type View } from './view';
import { zonesSvg } from './zones';

/** The least length of line between two arrows, and of a leg that gets one. */
const [ARROW_SPACING, ARROW_LEG] = [70, 26];
const CROWD = 300;

interface Line {
  legs: Leg[];
  routeIndex: number;
}

/** An arrow just past the middle of a leg, so that one travelled both ways shows both. */
function arrowOn(view: View, leg: Leg): string {
  const [[x, y], [aheadX, aheadY]] = [0.6, 0.601].map((fraction) => pixelOf(view, leg.positionAt(fraction)));
  const angle = Math.atan2(aheadY - y, aheadX - x);
  const corner = (turn: number): Pixel => [x + 6 * Math.cos(angle + turn), y + 6 * Math.sin(angle + turn)];
  return `${pathData([0, 2.35, -2.35].map(corner))}z`;
}

function arrowsAlong(view: View, legs: Leg[]): string {
  let data = '';
  let sinceArrow = ARROW_SPACING;
  for (const leg of legs) {
    const [[fromX, fromY], [toX, toY]] = [pixelOf(view, leg.from), pixelOf(view, leg.to)];
    const length = Math.hypot(toX - fromX, toY - fromY);
    sinceArrow += length;
    if (length < ARROW_LEG || sinceArrow < ARROW_SPACING) continue;
    data += arrowOn(view, leg);
    sinceArrow = 0;
  }
  return data;
}

function lineOf(view: View, legs: Leg[], routeIndex: number, stroke: string): { svg: string; parts: Pixel[][] } {
  // Turned so that the map's own edge, not the 180th meridian, is where the line is cut.
  const turned = pathAlong(legs).map(({ lat, lon }) => ({ lat, lon: wrapLongitude(lon - view.meridian) }));
  const parts = cutAtAntimeridian(turned).map((part) => part.map(({ lat, lon }) => view.pixel(lat, lon)));
  const colour = routeColour(routeIndex);
  const svg =
    `<path d="${parts.map(pathData).join('')}" fill="none" stroke="${colour}" stroke-linejoin="round" ${stroke}/>` +
    `<path d="${arrowsAlong(view, legs)}" fill="${colour}"/>`;
  return { svg, parts };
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

function placesSvg({ mission, routes }: ExportPlan, view: View, lines: Pixel[][]): string {
  const colours = new Map(
    routes.flatMap((route) => route.calls.map(({ place }) => [place.id, routeColour(route.routeIndex)])),
  );
  const markers = markersOf(mission, view);
  const shapes = markers
    .toReversed()
    .map(({ name, at: [x, y], radius }) =>
      name === mission.base?.id
        ? `<rect x="${(x - 7).toFixed(1)}" y="${(y - 7).toFixed(1)}" width="14" height="14" rx="2" fill="#17212d" stroke="#fff" stroke-width="2"/>`
        : `<circle cx="${x.toFixed(1)}" cy="${y.toFixed(1)}" r="${radius.toFixed(1)}" stroke="${colours.get(name) ?? '#7b8794'}"/>`,
    );
  const outline = markers.length > CROWD ? 0.9 : 2;
  return `<g fill="#fff" stroke-width="${outline}">${shapes.join('')}</g>${labelsSvg(markers, lines, view.height)}`;
}

/** A dot where each call is made from afar, joined to its place. */
function callsSvg(exportPlan: ExportPlan, view: View): string {
  const pairs = callsFromAfar(exportPlan).map(({ point, place }) => [pixelOf(view, point), pixelOf(view, place)]);
  if (pairs.length === 0) return '';
  const radius = pairs.length > CROWD ? 1 : 2.5;
  const dots = pairs.map(([[x, y]]) => `<circle cx="${x.toFixed(1)}" cy="${y.toFixed(1)}" r="${radius}"/>`);
  return `<g fill="#17212d"><path d="${pairs.map(pathData).join('')}" stroke="#17212d" stroke-width=".8" stroke-dasharray="2 2"/>${dots.join('')}</g>`;
}

/** The ways between a home and its route that are not straight. The way out is the same as the way back. */
function detoursOf(exportPlan: ExportPlan): { leg: Leg; routeIndex: number }[] {
  const ways = exportPlan.exportFerries
    .map((one) => ({ leg: joiningWays(exportPlan, one).back, routeIndex: one.route.routeIndex }))
    .filter(({ leg }) => leg.path.length > 2);
  return [...new Map(ways.map((way) => [`${way.routeIndex} ${wayKey(way.leg)}`, way])).values()];
}

/** The routes, or each different sortie of the range. */
function mainLines({ routes, range }: ExportPlan): Line[] {
  if (!range) return routes.map(({ calls, routeIndex }) => ({ legs: legsAfter(calls), routeIndex }));
  const lines = range.sorties.map((one) => ({ legs: legsOfSortie(one), routeIndex: one.exportFerry.route.routeIndex }));
  return [...new Map(lines.map((line) => [line.legs.map(wayKey).join(), line])).values()];
}

/** Each catch-up, and each leg of a launch that no route has. */
function leadInLines({ routes, exportFerries, range }: ExportPlan): Line[] {
  if (range || !exportFerries.some(({ leadIn }) => leadIn)) return [];
  const drawn = new Set(routes.flatMap(({ calls }) => legsAfter(calls).map(wayKey)));
  return exportFerries.flatMap((one) => {
    const [legs, { routeIndex }] = [leadInLegs(one), one.route];
    if (isUnderWay(one)) return [{ legs, routeIndex }];
    return legs.filter((leg) => leg.metres > 0 && !drawn.has(wayKey(leg))).map((leg) => ({ legs: [leg], routeIndex }));
  });
}

/** A sentence for each kind of mark that a reader may not know. */
export function mapKey(exportPlan: ExportPlan, units: UnitSystem | undefined): string[] {
  const zones = activeZones(exportPlan.current);
  const { clearance = 0 } = exportPlan.current.fleet;
  return [
    zones.some(({ kind, land }) => kind === 'keep-out' && land) && 'Ferries keep off land with a brown edge.',
    zones.some(({ kind, land }) => kind === 'keep-out' && !land) && 'Ferries keep out of hatched zones.',
    zones.some(({ kind }) => kind === 'keep-in') && 'Grey is outside the keep-in zone.',
    zones.length > 0 && clearance > 0 && `The clearance is ${formatDistance(clearance, units)}.`,
    detoursOf(exportPlan).length > 0 && 'A dotted line is the way between home and a route.',
    !exportPlan.exportFerries.some(isUnderWay) &&
      leadInLines(exportPlan).length > 0 &&
      'A dashed line is part of a launch.',
    callsFromAfar(exportPlan).length > 0 && 'A black dot is where a call is made.',
  ].filter((sentence) => typeof sentence === 'string');
}

/** The routes and sites among their coasts and the zones that hold now, as one SVG picture. Empty if the mission has no places. */
export function mapSvg(exportPlan: ExportPlan, units: UnitSystem | undefined, world: PackedWorld | undefined): string {
  const { mission, range } = exportPlan;
  const [main, leadIns] = [mainLines(exportPlan), leadInLines(exportPlan)];
  const turns = main.flatMap(({ legs }) => legs.flatMap(({ path }) => path.slice(0, -1)));
  const ways = detoursOf(exportPlan);
  const points = [
    ...placesOf(mission),
    ...ways.flatMap(({ leg }) => leg.path),
    ...(range || exportPlan.plan.version > 1 ? turns : []),
    ...leadIns.flatMap(({ legs }) => pathAlong(legs)),
  ];
  if (points.length === 0) return '';
  const view = viewOf(points);
  const width = `stroke-width="${mission.sites.length > CROWD ? 0.9 : 2}"`;
  const lines = [
    ...main.map(({ legs, routeIndex }) => lineOf(view, legs, routeIndex, width)),
    ...ways.map(({ leg, routeIndex }) => lineOf(view, [leg], routeIndex, `${width} stroke-dasharray="2 4"`)),
    ...leadIns.map(({ legs, routeIndex }) => lineOf(view, legs, routeIndex, `${width} stroke-dasharray="6 5"`)),
  ];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${MAP_WIDTH} ${view.height}" role="img"`,
    ' aria-label="Map of the sites and routes" font-family="Inter, system-ui, sans-serif">',
    coastsSvg(view, world),
    zonesSvg(view, exportPlan.current),
    gridSvg(view),
    ...lines.map(({ svg }) => svg),
    callsSvg(exportPlan, view),
    placesSvg(
      exportPlan,
      view,
      lines.flatMap(({ parts }) => parts),
    ),
    scaleSvg(view, units),
    '</svg>',
  ].join('');
}
