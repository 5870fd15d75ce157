import { sumOf } from '../../../common/lists';
import { geodesicMetres, geodesicPath, type LatLon } from '../../../geo/distance';
import type { ExportCall } from '../export-plan';
import { callsIn, type Sortie } from '../sorties';
import { isSameSpot } from '../stays';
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

function repeats({ repeated }: Sortie, { laps }: Autopilot): boolean {
  return repeated.length > 0 && laps !== 1;
}

/** Several releases of Copter and Rover ignore a speed before the first waypoint, and a boat ignores one after a hold. */
function opensWithWaypoint({ firmware, vehicle }: Autopilot): boolean {
  return firmware === 'ardupilot' && vehicle !== 'plane';
}

/** A jump that may land one item late aims at a speed item before the lap. With no catch-up, the opening one serves. */
function needsJumpPadding(sortie: Sortie, autopilot: Autopilot): boolean {
  return autopilot.jumpMayLandLate && repeats(sortie, autopilot) && sortie.once.length > 0;
}

/** How many items a sortie takes on the vehicle. Counts without making them, since a hold can split into millions. */
export function countItems(sortie: Sortie, autopilot: Autopilot): number {
  const itemsFor = (call: ExportCall): number => Math.max(1, Math.ceil(holdSeconds(call) / autopilot.maxHoldSeconds));
  const counts = {
    home: autopilot.firmware === 'ardupilot' ? 1 : 0,
    takeOff: VEHICLE_FACTS[autopilot.vehicle].flies ? 1 : 0,
    speed: opensWithWaypoint(autopilot) ? 3 : 1,
    calls: sumOf([...sortie.once, ...sortie.repeated], itemsFor),
    stay: sortie.stay ? 1 : 0,
    padding: needsJumpPadding(sortie, autopilot) ? 1 : 0,
    jump: repeats(sortie, autopilot) ? 1 : 0,
    wayHome: 2,
  };
  return sumOf(Object.values(counts), (count) => count);
}

/** A PX4 plane climbs towards its take-off point, so that lies on the way to the first distant place. */
function climbOutPoint(sortie: Sortie): LatLon {
  const { origin, home } = sortie;
  const distant = [...callsIn(sortie).map(({ place }) => place), home].find((place) => !isSameSpot(origin, place));
  const towards = distant ?? { lat: origin.lat + (origin.lat > 89 ? -0.01 : 0.01), lon: origin.lon };
  return geodesicPath(origin, towards)(CLIMB_OUT_METRES / geodesicMetres(origin, towards));
}

/** A sortie's items, without home. */
export function itemsOf(sortie: Sortie, autopilot: Autopilot, cruise: { speed: number; altitude: number }): Item[] {
  const { firmware, vehicle, laps, loiterRadius, maxHoldSeconds } = autopilot;
  const yaw = firmware === 'px4' && vehicle === 'multicopter' ? null : 0;
  const items: Item[] = [];
  const goTo = (command: number, position: LatLon, first = 0, radius = 0): void => {
    const { lat, lon } = awayFromZero(position);
    items.push({ command, frame: FRAME.aboveHome, params: [first, 0, radius, yaw, lat, lon, cruise.altitude] });
  };
  const order = (command: number, first = 0, second = 0, third = 0): void => {
    items.push({ command, frame: FRAME.noPosition, params: [first, second, third, 0, 0, 0, 0] });
  };
  // Type 0 is airspeed and 1 is ground speed; −1 leaves the throttle alone.
  const setSpeed = (): void => order(COMMAND.speed, vehicle === 'plane' ? 0 : 1, cruise.speed, -1);
  const callAt = (call: ExportCall): void => {
    const hold = holdSeconds(call);
    if (hold === 0) goTo(COMMAND.waypoint, call.place);
    for (let left = hold; left > 0; left -= maxHoldSeconds) {
      goTo(COMMAND.loiter, call.place, Math.min(left, maxHoldSeconds), loiterRadius);
    }
  };

  if (vehicle === 'multicopter') goTo(COMMAND.takeOff, sortie.origin);
  if (vehicle === 'plane') goTo(COMMAND.takeOff, climbOutPoint(sortie), TAKE_OFF_PITCH);
  setSpeed();
  if (opensWithWaypoint(autopilot)) {
    goTo(COMMAND.waypoint, sortie.origin);
    setSpeed();
  }
  sortie.once.forEach(callAt);
  if (needsJumpPadding(sortie, autopilot)) setSpeed();
  const lapStart = autopilot.jumpMayLandLate ? items.length : items.length + 1;
  sortie.repeated.forEach(callAt);
  if (repeats(sortie, autopilot)) order(COMMAND.jump, lapStart, laps === 'forever' ? -1 : laps - 1);
  if (sortie.stay) goTo(COMMAND.stay, sortie.stay.place, 0, loiterRadius);
  // A return goes at the vehicle's own speed and height, so it is left nothing to do but end the sortie.
  goTo(COMMAND.waypoint, sortie.home);
  order(COMMAND.returnHome);
  return items;
}
