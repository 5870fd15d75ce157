import geographiclib from 'geographiclib-geodesic';
import { InputError } from '../../common/errors';
import { formatCount, formatDistance, formatDuration } from '../../common/format';
import { geodesicMetres, type LatLon } from '../../geo/distance';
import { placesOf } from '../../mission/places';
import { asOneLap } from '../../plan/catch-up';
import { progressAt, type Departures } from '../../plan/progress';
import { centreOf } from './centre';
import {
  callsFromAfar,
  leadInLegs,
  finishTime,
  legsAfter,
  type ExportCall,
  type ExportFerry,
  type ExportPlan,
} from './export-plan';
import { listedLaps } from './laps';
import type { ExportOptions } from './options';
import type { Export } from './output';
import { stayListingWarnings } from './stays';
import { asciiWords, decimal } from './text';

type Point = [x: number, y: number];

/** Ferry positions in a trace: the default step aims for the first number, and no step may pass the second. */
const [USUAL_POSITIONS, MAX_POSITIONS] = [500_000, 10_000_000];
const ROUND_STEPS = [1, 2, 5, 10, 20, 30, 60, 120, 300, 600];
const FILE_NAME = 'movement.one';

/** The ONE fills its world with cells, sized in radio ranges. At its defaults, a wide world runs it out of memory. */
const DEFAULT_RANGE_METRES = 10;
const DEFAULT_CELL_SIZE = 5;
const MOST_CELLS_A_SIDE = 1000;
/** A host loses part of a tick at the end of each batch of steps. With the default, 10, a long leg ends late. */
const PRELOADED_STEPS = 1000;

interface Plane {
  at(position: LatLon): Point;
  width: number;
  height: number;
}

/** Metres east and south, since The ONE draws y downwards: azimuthal equidistant, with no value below 0. */
function planeOf(positions: LatLon[]): Plane {
  const centre = centreOf(positions);
  const points = new Map<LatLon, Point>();
  let [west, east, north, south] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const position of positions) {
    const { s12 = 0, azi1 = 0 } = geographiclib.Geodesic.WGS84.Inverse(
      centre.lat,
      centre.lon,
      position.lat,
      position.lon,
    );
    const [x, y] = [s12 * Math.sin((azi1 * Math.PI) / 180), -s12 * Math.cos((azi1 * Math.PI) / 180)];
    points.set(position, [x, y]);
    [west, east, north, south] = [Math.min(west, x), Math.max(east, x), Math.min(north, y), Math.max(south, y)];
  }
  const at = (position: LatLon): Point => {
    const [x, y] = points.get(position) as Point;
    return [x - west, y - north];
  };
  return { at, width: Math.max(1, Math.ceil(east - west)), height: Math.max(1, Math.ceil(south - north)) };
}

/** Where a ferry is at any time. It waits at its first stop until its offset. */
function tracker({ leadIn, route, offset }: ExportFerry, plane: Plane): (time: number) => Point {
  const routes = [{ route: { period: route.period, stops: route.calls }, origin: offset, laps: Infinity }];
  if (leadIn?.calls.length) routes.unshift({ route: asOneLap(leadIn.calls), origin: 0, laps: 1 });
  // As on an autopilot, it spends any time to spare at the stop.
  const departures: Departures<ExportCall> = {
    first: leadIn?.depart ?? 0,
    from: ({ depart }, lapStart) => lapStart + depart,
  };
  return (time) => {
    const progress = progressAt(routes, departures, time);
    if ('at' in progress) return plane.at(progress.at.point);
    const leg = progress.from?.leg ?? leadIn?.firstLeg;
    if (!leg) return plane.at(progress.to.point);
    const { from, to, fraction } = leg.pathPositionAt(progress.fraction);
    const [[fromX, fromY], [toX, toY]] = [plane.at(from), plane.at(to)];
    return [fromX + fraction * (toX - fromX), fromY + fraction * (toY - fromY)];
  };
}

function* trace(
  { mission, exportFerries, range }: ExportPlan,
  plane: Plane,
  step: number,
  steps: number,
): Generator<string> {
  const line = (time: string, id: string, [x, y]: Point): string => `${time} ${id} ${decimal(x, 2)} ${decimal(y, 2)}\n`;
  const trackers = exportFerries.map((exportFerry) => tracker(exportFerry, plane));
  yield `0 ${decimal(step * steps, 6)} 0 ${plane.width} 0 ${plane.height}\n`;
  for (let count = 0; count <= steps; count++) {
    const time = decimal(count * step, 6);
    for (const [index, { ferry }] of exportFerries.entries())
      yield line(time, `ferry-${ferry}`, trackers[index]((range?.begins ?? 0) + count * step));
    // A node that is not listed stays where it is. The reader misplaces a last step of one line, so that one lists all.
    if (count > 0 && count < steps) continue;
    for (const [index, place] of placesOf(mission).entries()) {
      const id = [place === mission.base ? 'base' : `site-${index + 1}`, ...asciiWords(place.id)].join('-');
      yield line(time, id.slice(0, 40), plane.at(place));
    }
  }
}

/** What must change from The ONE's defaults, which set up six groups of hosts and messages between 126 of them. */
function settingsFor(nodes: number, { width, height }: Plane, seconds: number): string[] {
  const cellSize = Math.ceil(Math.max(width, height) / (DEFAULT_RANGE_METRES * MOST_CELLS_A_SIDE));
  return [
    'Scenario.nrofHostGroups = 1',
    `Scenario.endTime = ${decimal(seconds, 6)}`,
    'Group.movementModel = ExternalMovement',
    `Group.nrofHosts = ${nodes}`,
    `ExternalMovement.file = ${FILE_NAME}`,
    `ExternalMovement.nrofPreload = ${PRELOADED_STEPS}`,
    `MovementModel.worldSize = ${width + 1}, ${height + 1}`,
    `Optimization.cellSizeMult = ${Math.max(DEFAULT_CELL_SIZE, cellSize)}`,
    'Events.nrof = 0',
  ];
}

/** A movement trace for The ONE simulator's `ExternalMovement`. Every ferry goes on until the last has made its laps. */
export function oneExport(exportPlan: ExportPlan, options: ExportOptions): Export {
  const { mission, exportFerries, range } = exportPlan;
  const places = placesOf(mission);
  if (places.length === 0) return { files: [], warnings: [] };
  const laps = listedLaps(exportPlan, options);
  const finish = Math.max(range?.ends ?? 0, ...exportFerries.map((exportFerry) => finishTime(exportFerry, laps)));
  const seconds = Math.max(1, finish - (range?.begins ?? 0));
  const finest = (seconds * exportFerries.length) / USUAL_POSITIONS;
  const step = options.step ?? ROUND_STEPS.find((round) => round >= finest) ?? Math.ceil(finest);
  const steps = Math.ceil(seconds / step);
  if (steps * Math.max(1, exportFerries.length) > MAX_POSITIONS) {
    throw new InputError(
      `A step of ${step} s over ${formatDuration(seconds)} makes more than ${formatCount(MAX_POSITIONS, 'position')}. ` +
        `Choose a longer step or fewer ${range ? 'dates' : 'laps'}.`,
    );
  }
  const legs = [...exportPlan.routes.flatMap(({ calls }) => legsAfter(calls)), ...exportFerries.flatMap(leadInLegs)];
  const plane = planeOf([...new Set<LatLon>([...places, ...legs.flatMap(({ path }) => path)])]);
  const nodes = exportFerries.length + places.length;
  const summary = `${formatCount(nodes, 'node')}, every ${formatDuration(step)} for ${formatDuration(step * steps)}`;
  const hasShortCalls = exportPlan.routes.some(({ calls }) =>
    calls.some(({ arrive, depart }) => depart - arrive < step),
  );
  const miss = formatDistance((mission.fleet.speed * step) / 2, options.units);
  const farthest = callsFromAfar(exportPlan).reduce(
    (most, { place, point }) => Math.max(most, geodesicMetres(place, point)),
    0,
  );
  const warnings = [
    `The simulator needs these settings, a line each: ${settingsFor(nodes, plane, step * steps).join('; ')}.`,
    ...stayListingWarnings(exportFerries, laps),
    farthest > 0 &&
      `Calls are made from up to ${formatDistance(farthest, options.units)} away. Set the radio range above that.`,
    hasShortCalls &&
      `Some calls are shorter than a step, so a ferry may pass up to ${miss} from ${farthest > 0 ? 'the point of a call' : 'the site'}. Set the radio range above that.`,
  ].filter((warning) => warning !== false);
  return { files: [{ name: FILE_NAME, summary, text: () => trace(exportPlan, plane, step, steps) }], warnings };
}
