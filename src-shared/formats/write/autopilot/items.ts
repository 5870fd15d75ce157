import { sumOf } from '../../../common/lists';
import { geodesicMetres, geodesicPath, type LatLon } from '../../../geo/distance';
import type { Mission } from '../../../mission/schema';
import { hasZones } from '../../../mission/zones';
import type { ExportCall } from '../export-plan';
import { isSameSpot } from '../stays';
import { countTurns, repeats, tracksOf, type Course } from './course';
import { acceptanceRadius } from './room';
import { VEHICLE_FACTS, type Autopilot } from './vehicles';

export const COMMAND = {
  waypoint: 16,
  stay: 17,
  loiter: 19,
  returnHome: 20,
  takeOff: 22,
  jump: 177,
  speed: 178,
} as const;
export const FRAME = { aboveSea: 0, noPosition: 2, aboveHome: 3 } as const;

/** A MAVLink mission item. Items count from 1, and a `null` param leaves the choice to the vehicle. */
export interface Item {
  command: number;
  frame: number;
  params: (number | null)[];
}

const TAKE_OFF_PITCH = 15;
const CLIMB_OUT_METRES = 300;
/** A stay that passes a whole second by less than this is rounding in the plan. */
const ROUNDING_SECONDS = 1e-3;
/** Two of the autopilot's steps of 10⁻⁷°, about 2 cm. */
const NUDGE_DEGREES = 2e-7;

export function holdSeconds({ arrive, depart }: ExportCall): number {
  return Math.max(0, Math.ceil(depart - arrive - ROUNDING_SECONDS));
}

/** ArduPilot takes 0°, 0° to mean "wherever the vehicle is". */
export function awayFromZero({ lat, lon }: LatLon): LatLon {
  return Math.abs(lat) < NUDGE_DEGREES && Math.abs(lon) < NUDGE_DEGREES ? { lat, lon: NUDGE_DEGREES } : { lat, lon };
}

/** Several releases of Copter and Rover ignore a speed before the first waypoint, and a boat ignores one after a hold. */
function opensWithWaypoint({ firmware, vehicle }: Autopilot): boolean {
  return firmware === 'ardupilot' && vehicle !== 'plane';
}

/** A jump that may land one item late aims at a speed item before the lap. With nothing between, the opening one serves. */
function needsJumpPadding(sortie: Course, autopilot: Autopilot): boolean {
  return autopilot.jumpMayLandLate && repeats(sortie, autopilot) && sortie.once.length + sortie.turnsOut.length > 0;
}

/** How many items a sortie takes on the vehicle. Counts without making them, since a hold can split into millions. */
export function countItems(sortie: Course, autopilot: Autopilot): number {
  const itemsFor = (call: ExportCall): number => Math.max(1, Math.ceil(holdSeconds(call) / autopilot.maxHoldSeconds));
  const counts = {
    home: autopilot.firmware === 'ardupilot' ? 1 : 0,
    takeOff: VEHICLE_FACTS[autopilot.vehicle].flies ? 1 : 0,
    speed: opensWithWaypoint(autopilot) ? 3 : 1,
    calls: sumOf([...sortie.once, ...sortie.repeated], itemsFor),
    turns: countTurns(sortie),
    stay: sortie.stay ? 1 : 0,
    padding: needsJumpPadding(sortie, autopilot) ? 1 : 0,
    jump: repeats(sortie, autopilot) ? 1 : 0,
    wayHome: 2,
  };
  return sumOf(Object.values(counts), (count) => count);
}

/**
 * A PX4 plane climbs towards its take-off point, so that lies on the way to the first distant point of its course.
 * Among zones it lies no further, where the way may not be clear.
 */
function climbOutPoint(course: Course, autopilot: Autopilot, isAmongZones: boolean): LatLon {
  const { origin } = course;
  const distant = tracksOf(course, autopilot)[0].find((point) => !isSameSpot(origin, point));
  const towards = distant ?? { lat: origin.lat + (origin.lat > 89 ? -0.01 : 0.01), lon: origin.lon };
  const metres = geodesicMetres(origin, towards);
  const longest = !isAmongZones ? Infinity : distant ? metres : autopilot.loiterRadius;
  return geodesicPath(origin, towards)(Math.min(CLIMB_OUT_METRES, longest) / metres);
}

/** A return goes straight to where the vehicle was armed. If that is not home, zones may lie between. */
export function endsInHold({ wasLaunchedElsewhere = false }: Course, mission: Mission): boolean {
  return wasLaunchedElsewhere && hasZones(mission);
}

/** A sortie's items, without home. */
export function itemsOf(sortie: Course, autopilot: Autopilot, mission: Mission, altitude: number): Item[] {
  const isAmongZones = hasZones(mission);
  const acceptance = isAmongZones ? acceptanceRadius(autopilot, mission.fleet) : 0;
  const { firmware, vehicle, laps, loiterRadius, maxHoldSeconds } = autopilot;
  const yaw = firmware === 'px4' && vehicle === 'multicopter' ? null : 0;
  const items: Item[] = [];
  const goTo = (command: number, position: LatLon, first = 0, radius = 0): void => {
    const { lat, lon } = awayFromZero(position);
    const second = command === COMMAND.waypoint ? acceptance : 0;
    items.push({ command, frame: FRAME.aboveHome, params: [first, second, radius, yaw, lat, lon, altitude] });
  };
  const turnAt = (position: LatLon): void => goTo(COMMAND.waypoint, position);
  const order = (command: number, first = 0, second = 0, third = 0): void => {
    items.push({ command, frame: FRAME.noPosition, params: [first, second, third, 0, 0, 0, 0] });
  };
  // Type 0 is airspeed and 1 is ground speed; −1 leaves the throttle alone.
  const setSpeed = (): void => order(COMMAND.speed, vehicle === 'plane' ? 0 : 1, mission.fleet.speed, -1);
  const callAt = (call: ExportCall, index: number): void => {
    const hold = holdSeconds(call);
    if (hold === 0) goTo(COMMAND.waypoint, call.point);
    for (let left = hold; left > 0; left -= maxHoldSeconds) {
      goTo(COMMAND.loiter, call.point, Math.min(left, maxHoldSeconds), loiterRadius);
    }
    sortie.turnsAfter[index].forEach(turnAt);
  };

  if (vehicle === 'multicopter') goTo(COMMAND.takeOff, sortie.origin);
  if (vehicle === 'plane') goTo(COMMAND.takeOff, climbOutPoint(sortie, autopilot, isAmongZones), TAKE_OFF_PITCH);
  setSpeed();
  if (opensWithWaypoint(autopilot)) {
    goTo(COMMAND.waypoint, sortie.origin);
    setSpeed();
  }
  sortie.turnsOut.forEach(turnAt);
  sortie.once.forEach(callAt);
  if (needsJumpPadding(sortie, autopilot)) setSpeed();
  const lapStart = autopilot.jumpMayLandLate ? items.length : items.length + 1;
  sortie.repeated.forEach((call, index) => callAt(call, sortie.once.length + index));
  if (repeats(sortie, autopilot)) order(COMMAND.jump, lapStart, laps === 'forever' ? -1 : laps - 1);
  if (sortie.stay) goTo(COMMAND.stay, sortie.stay.point, 0, loiterRadius);
  // A return goes straight, at the vehicle's own speed and height, so it is left nothing to do but end the sortie.
  sortie.turnsHome.forEach(turnAt);
  goTo(COMMAND.waypoint, sortie.home);
  if (endsInHold(sortie, mission)) goTo(COMMAND.stay, sortie.home, 0, loiterRadius);
  else order(COMMAND.returnHome);
  return items;
}
