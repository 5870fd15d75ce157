import { geodesicMetres, type LatLon } from '../../../geo/distance';
import type { Firmware, Vehicle } from '../options';

// A ground station and an autopilot for tests. They share nothing with the writers, so commands go by their numbers.

export const FIRMWARES_AND_VEHICLES: [Firmware, Vehicle][] = [
  ['ardupilot', 'multicopter'],
  ['ardupilot', 'plane'],
  ['ardupilot', 'rover'],
  ['ardupilot', 'boat'],
  ['px4', 'multicopter'],
  ['px4', 'plane'],
  ['px4', 'rover'],
];

/** The vehicle's own, in metres a second. Unlike any fleet's in a test. */
const DEFAULT_SPEED = 1.25;

interface StoredItem {
  command: number;
  params: number[];
}

/** A mission as a vehicle holds it, where a jump's target is an index. */
interface Stored {
  home: LatLon;
  items: StoredItem[];
}

interface Flight {
  /** Those that go somewhere. A return leaves its altitude to the vehicle. */
  legs: { to: LatLon; speed: number; altitude?: number }[];
  seconds: number;
  staysForEver: boolean;
}

const positionOf = ({ params }: StoredItem): LatLon => ({ lat: params[4], lon: params[5] });

/** With home as the first. */
function rowsOf(text: string): StoredItem[] {
  if (text.startsWith('{')) {
    const { mission } = JSON.parse(text) as { mission: { plannedHomePosition: number[]; items: StoredItem[] } };
    return [{ command: 16, params: [0, 0, 0, 0, ...mission.plannedHomePosition] }, ...mission.items];
  }
  const lines = text.trimEnd().split('\n').slice(1);
  return lines
    .map((line) => line.split('\t').map(Number))
    .map((cells) => ({ command: cells[3], params: cells.slice(4, 11) }));
}

interface StoredFence {
  polygons: { inclusion: boolean; polygon: number[][] }[];
  circles: { inclusion: boolean; circle: { center: number[]; radius: number } }[];
}

/** The fence in a `.plan`, or in a fence file as Mission Planner loads it. */
export function fenceIn(text: string): StoredFence {
  if (text.startsWith('{')) return (JSON.parse(text) as { geoFence: StoredFence }).geoFence;
  const fence: StoredFence = { polygons: [], circles: [] };
  const rows = rowsOf(text).slice(1);
  while (rows.length > 0) {
    const [{ command, params }] = rows;
    const own = rows.splice(0, command < 5003 ? params[0] : 1).map((row) => row.params.slice(4, 6));
    if (command < 5003) fence.polygons.push({ inclusion: command === 5001, polygon: own });
    else fence.circles.push({ inclusion: command === 5003, circle: { center: own[0], radius: params[0] } });
  }
  return fence;
}

/** Neither station sends home to PX4, and only QGroundControl lowers jump targets to match. */
export function upload(text: string, firmware: Firmware, station: 'QGroundControl' | 'Mission Planner'): Stored {
  const rows = rowsOf(text);
  const home = positionOf(rows[0]);
  if (firmware === 'ardupilot') return { home, items: rows };
  const items = rows.slice(1);
  if (station === 'QGroundControl') {
    for (const { command, params } of items) if (command === 177) params[0]--;
  }
  return { home, items };
}

/** Runs a mission on the least forgiving release of a firmware. */
export function fly(
  { home, items }: Stored,
  setting: { firmware: Firmware; vehicle: Vehicle; start: LatLon; mostLegs?: number },
): Flight {
  const { firmware, vehicle, start, mostLegs = Infinity } = setting;
  const flight: Flight = { legs: [], seconds: 0, staysForEver: false };
  let position = start;
  let speed = DEFAULT_SPEED;
  let takesSpeed = firmware === 'px4' || vehicle === 'plane';
  let jumps = 0;
  const goTo = (to: LatLon, legSpeed: number, altitude?: number): void => {
    const metres = geodesicMetres(position, to);
    if (metres > 0.05) flight.legs.push({ to, speed: legSpeed, altitude });
    flight.seconds += metres / legSpeed;
    position = to;
  };

  for (let index = firmware === 'ardupilot' ? 1 : 0; flight.legs.length < mostLegs; index++) {
    const item = items.at(index);
    if (!item) throw new Error('The mission ends with no return.');
    const { command, params } = item;
    if (command === 178 && takesSpeed) speed = params[1];
    if (command === 177 && (params[1] === -1 || jumps++ < params[1])) index = params[0] - 1;
    if (command === 16 || command === 17 || command === 19) {
      goTo(positionOf(item), speed, params[6]);
      if (command === 17) return { ...flight, staysForEver: true };
      flight.seconds += params[0];
      // A boat holds in Loiter, which drops a speed.
      takesSpeed = vehicle !== 'boat' || params[0] === 0;
    }
    if (command === 20) {
      goTo(home, DEFAULT_SPEED);
      break;
    }
  }
  return flight;
}
