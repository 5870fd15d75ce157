import { geodesicMetres, geodesicPath, type LatLon } from '../../../geo/distance';
import type { ExportCall } from '../export-plan';
import type { Sortie } from '../sorties';
import { VEHICLE_FACTS, type Autopilot } from './vehicles';

export const COMMAND = { waypoint: 16, loiter: 19, returnHome: 20, takeOff: 22, jump: 177, speed: 178 } as const;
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

/** Several releases of Copter and Rover ignore a speed that is set before the first waypoint. */
function restatesSpeed({ firmware, vehicle }: Autopilot): boolean {
  return firmware === 'ardupilot' && vehicle !== 'plane';
}

/** How many items a sortie takes on the vehicle. Counts without making them, since a hold can split into millions. */
export function countItems(sortie: Sortie, autopilot: Autopilot): number {
  const home = autopilot.firmware === 'ardupilot';
  const takeOff = VEHICLE_FACTS[autopilot.vehicle].flies;
  const others = 2 + [home, takeOff, restatesSpeed(autopilot), repeats(sortie, autopilot)].filter(Boolean).length;
  const itemsFor = (call: ExportCall): number => Math.max(1, Math.ceil(holdSeconds(call) / autopilot.maxHoldSeconds));
  return [...sortie.once, ...sortie.repeated].reduce((sum, call) => sum + itemsFor(call), others);
}

/** A plane climbs towards its take-off point, so that lies on the way to its first distant call. */
function climbOutPoint({ origin, once, repeated }: Sortie): LatLon {
  const distant = [...once, ...repeated].find(({ place }) => geodesicMetres(origin, place) > 1)?.place;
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
    if (call === (sortie.once[0] ?? sortie.repeated[0]) && restatesSpeed(autopilot)) setSpeed();
  };

  if (vehicle === 'multicopter') goTo(COMMAND.takeOff, sortie.origin);
  if (vehicle === 'plane') goTo(COMMAND.takeOff, climbOutPoint(sortie), TAKE_OFF_PITCH);
  setSpeed();
  sortie.once.forEach(callAt);
  const lapStart = items.length + 1;
  sortie.repeated.forEach(callAt);
  if (repeats(sortie, autopilot)) order(COMMAND.jump, lapStart, laps === 'forever' ? -1 : laps - 1);
  order(COMMAND.returnHome);
  return items;
}
