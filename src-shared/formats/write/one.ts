import geographiclib from 'geographiclib-geodesic';
import { InputError } from '../../common/errors';
import { formatCount, formatDistance, formatDuration } from '../../common/format';
import { countWhile } from '../../common/sorted';
import type { LatLon } from '../../geo/distance';
import { placesOf } from '../../mission/places';
import { centreOf } from './centre';
import { listedLaps } from './laps';
import type { ExportOptions } from './options';
import type { Export } from './output';
import { finishTime, leaveTime, shifted, type Call, type Itinerary, type Schedule } from './schedule';
import { asciiWords, decimal } from './text';

type Point = [x: number, y: number];

/** Ferry positions in a trace: the default step aims for the first number, and no step may pass the second. */
const [USUAL_POSITIONS, MAX_POSITIONS] = [500_000, 10_000_000];
const ROUND_STEPS = [1, 2, 5, 10, 20, 30, 60, 120, 300, 600];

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

type Stay = { place: LatLon } & Pick<Call, 'arrive' | 'depart'>;

function positionAmong(stays: Stay[], time: number, plane: Plane): Point {
  const reached = Math.max(
    1,
    countWhile(stays, ({ arrive }) => arrive <= time),
  );
  const [left, next] = [stays[reached - 1], stays[reached] ?? stays[reached - 1]];
  const [from, to] = [plane.at(left.place), plane.at(next.place)];
  const share = time <= left.depart || left === next ? 0 : (time - left.depart) / (next.arrive - left.depart);
  return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
}

/** Where a ferry is at any time. It waits at its first stop until its offset. */
function tracker({ catchUp, lap, offset }: Itinerary, plane: Plane, speed: number): (time: number) => Point {
  const [first] = lap.calls;
  const joins = shifted(first, offset);
  const leadIn: Stay[] = [...(catchUp?.calls ?? []), joins];
  if (catchUp) {
    leadIn.unshift({
      place: catchUp.from,
      arrive: 0,
      depart: leaveTime(catchUp.from, catchUp.calls[0] ?? joins, speed),
    });
  }
  const round = [...lap.calls, shifted(first, lap.period)];
  return (time) =>
    time < joins.arrive
      ? positionAmong(leadIn, time, plane)
      : positionAmong(round, first.arrive + ((time - joins.arrive) % lap.period), plane);
}

function* trace({ mission, itineraries }: Schedule, plane: Plane, step: number, steps: number): Generator<string> {
  const line = (time: string, id: string, [x, y]: Point): string => `${time} ${id} ${decimal(x, 2)} ${decimal(y, 2)}\n`;
  const trackers = itineraries.map((itinerary) => tracker(itinerary, plane, mission.fleet.speed));
  yield `0 ${decimal(step * steps, 6)} 0 ${plane.width} 0 ${plane.height}\n`;
  for (let count = 0; count <= steps; count++) {
    const time = decimal(count * step, 6);
    for (const [index, { ferry }] of itineraries.entries())
      yield line(time, `ferry-${ferry}`, trackers[index](count * step));
    // A node that is not listed stays where it is. The reader misplaces a last step of one line, so that one lists all.
    if (count > 0 && count < steps) continue;
    for (const [index, place] of placesOf(mission).entries()) {
      const id = [place === mission.base ? 'base' : `site-${index + 1}`, ...asciiWords(place.id)].join('-');
      yield line(time, id.slice(0, 40), plane.at(place));
    }
  }
}

/** A movement trace for The ONE simulator's `ExternalMovement`. Every ferry goes on until the last has made its laps. */
export function oneExport(schedule: Schedule, options: ExportOptions): Export {
  const { mission, itineraries } = schedule;
  const places = placesOf(mission);
  if (places.length === 0) return { files: [], warnings: [] };
  const laps = listedLaps(schedule, options);
  const seconds = Math.max(1, ...itineraries.map((itinerary) => finishTime(itinerary, laps)));
  const finest = (seconds * itineraries.length) / USUAL_POSITIONS;
  const step = options.step ?? ROUND_STEPS.find((round) => round >= finest) ?? Math.ceil(finest);
  const steps = Math.ceil(seconds / step);
  if (steps * Math.max(1, itineraries.length) > MAX_POSITIONS) {
    throw new InputError(
      `A step of ${step} s over ${formatDuration(seconds)} makes more than ${formatCount(MAX_POSITIONS, 'position')}. ` +
        'Choose a longer step or fewer laps.',
    );
  }
  const plane = planeOf([...places, ...itineraries.flatMap(({ catchUp }) => catchUp?.from ?? [])]);
  const nodes = itineraries.length + places.length;
  const summary = `${formatCount(nodes, 'node')}, every ${formatDuration(step)} for ${formatDuration(step * steps)}`;
  const hasShortCalls = schedule.laps.some(({ calls }) => calls.some(({ arrive, depart }) => depart - arrive < step));
  const miss = formatDistance((mission.fleet.speed * step) / 2, options.units);
  const warnings = [
    `The simulator needs nrofHosts = ${nodes} and worldSize = ${plane.width + 1}, ${plane.height + 1} in its settings.`,
    hasShortCalls &&
      `Some calls are shorter than a step, so a ferry may pass up to ${miss} from the site. Set the radio range above that.`,
  ].filter((warning) => warning !== false);
  return { files: [{ name: 'movement.one', summary, text: () => trace(schedule, plane, step, steps) }], warnings };
}
