import { InputError } from '../../../common/errors';
import { METRES_PER, type UnitSystem } from '../../../common/format';
import type { Medium } from '../../../mission/schema';
import { DEFAULTS, type ExportOptions, type Firmware, type Vehicle } from '../options';
import { decimal } from '../text';

export const FIRMWARE_FACTS = {
  ardupilot: { name: 'ArduPilot', mavlinkType: 3, maxItems: 650 },
  px4: { name: 'PX4', mavlinkType: 12, maxItems: 500 },
} as const;

export const VEHICLE_FACTS = {
  multicopter: { name: 'Multicopter', mavlinkType: 2, flies: true },
  plane: { name: 'Plane', mavlinkType: 1, flies: true },
  rover: { name: 'Rover', mavlinkType: 10, flies: false },
  boat: { name: 'Boat', mavlinkType: 11, flies: false },
} as const;

/** The vehicle chosen, or else the usual one for what the mission operates. */
export function vehicleOf(
  { vehicle, firmware }: Pick<ExportOptions, 'vehicle' | 'firmware'>,
  medium?: Medium,
): Vehicle {
  if (vehicle) return vehicle;
  if (medium === 'water' && firmware !== 'px4') return 'boat';
  return medium === 'water' || medium === 'road' ? 'rover' : DEFAULTS.vehicle;
}

/** The corners of one polygon that a vehicle stores as its fence. */
export function usualFencePoints(firmware: Firmware, vehicle: Vehicle): number {
  if (firmware === 'px4') return 63;
  return vehicle === 'multicopter' ? 69 : 83;
}

/** In metres or feet, never in miles. */
export function formatHeight(metres: number, units: UnitSystem | undefined): string {
  return units === 'imperial' ? `${decimal(metres / METRES_PER.foot, 0)} ft` : `${decimal(metres, 1)} m`;
}

/** A jump's count is a signed 16-bit number, and the first lap needs no jump. */
const MAX_LAPS = 32_768;

/** The operator's choices, with defaults filled in and the limits that follow from them. */
export interface Autopilot {
  firmware: Firmware;
  vehicle: Vehicle;
  laps: number | 'forever';
  /** Metres above home for the lowest ferry; 0 on land and water. */
  altitude: number;
  altitudeStep: number;
  loiterRadius: number;
  maxItems: number;
  fencePoints: number;
  maxHoldSeconds: number;
  /** Mission Planner leaves home out for PX4 and, unlike QGroundControl, does not lower a jump's target to match. */
  jumpMayLandLate: boolean;
}

export function autopilotOf(options: ExportOptions, medium: Medium | undefined): Autopilot {
  const { firmware = DEFAULTS.firmware, laps = 1 } = options;
  const vehicle = vehicleOf(options, medium);
  if (firmware === 'px4' && vehicle === 'boat') throw new InputError('PX4 has no boats. Choose ArduPilot, or a rover.');
  if (firmware === 'px4' && laps === 'forever') {
    throw new InputError('Only ArduPilot can repeat for ever. PX4 needs a number of laps.');
  }
  if (laps !== 'forever' && laps > MAX_LAPS) {
    const instead = firmware === 'ardupilot' ? ', or repeat for ever' : '';
    throw new InputError(
      `An autopilot counts at most ${MAX_LAPS.toLocaleString('en-US')} laps. Ask for fewer${instead}.`,
    );
  }
  const { flies } = VEHICLE_FACTS[vehicle];
  return {
    firmware,
    vehicle,
    laps,
    altitude: flies ? (options.altitude ?? DEFAULTS.altitude) : 0,
    altitudeStep: flies ? (options.altitudeStep ?? 0) : 0,
    loiterRadius: vehicle === 'plane' ? (options.loiterRadius ?? DEFAULTS.loiterRadius) : 0,
    maxItems: options.maxItems ?? FIRMWARE_FACTS[firmware].maxItems,
    fencePoints: options.fencePoints ?? usualFencePoints(firmware, vehicle),
    // ArduPilot keeps a loiter's time in 16 bits, which Rover reads as signed.
    maxHoldSeconds: firmware === 'px4' ? Infinity : flies ? 65_535 : 32_767,
    jumpMayLandLate: firmware === 'px4' && options.format === 'waypoints',
  };
}

/** Metres above home. */
export function altitudeOf(ferry: number, { altitude, altitudeStep }: Autopilot): number {
  return altitude + (ferry - 1) * altitudeStep;
}
