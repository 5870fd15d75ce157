import type { Fleet } from '../../../mission/schema';
import type { Autopilot } from './vehicles';

/** Sideways, in metres a second squared, at a bank of 30°. */
const TURNING_ACCELERATION = 5.66;
/** ArduPilot's default `FENCE_MARGIN` and waypoint radius, 2 m each, and a metre for the position's error. */
export const LEAST_ROOM = 5;
const LEAST_ACCEPTANCE = 2;
/** About what each takes by default, which is never raised. */
const MOST_ACCEPTANCE = { plane: 90, other: 10 };

/** Metres by which a plane strays from its course, in a hold or a turn. */
export function planeSwing({ loiterRadius }: Autopilot, { speed }: Fleet): number {
  return Math.max(loiterRadius, speed ** 2 / TURNING_ACCELERATION);
}

/** Metres that a fence leaves on each side of a course. It takes half of the clearance, and leaves half as a reserve. */
export function fenceRoom(autopilot: Autopilot, fleet: Fleet): number {
  const swing = autopilot.vehicle === 'plane' ? 1.5 * planeSwing(autopilot, fleet) : 0;
  return Math.max(LEAST_ROOM + swing, (fleet.clearance ?? 0) / 2);
}

/** How near a vehicle must come to a waypoint before it turns. ArduPilot's Copter and Rover take none from a mission. */
export function acceptanceRadius({ firmware, vehicle }: Autopilot, { clearance = 0 }: Fleet): number {
  if (firmware === 'ardupilot' && vehicle !== 'plane') return 0;
  const [share, most] = vehicle === 'plane' ? [1 / 2, MOST_ACCEPTANCE.plane] : [1 / 4, MOST_ACCEPTANCE.other];
  return Math.min(most, Math.max(LEAST_ACCEPTANCE, Math.floor(share * clearance)));
}
