import { formatDistance, formatSpeed } from '@shared/common/format';
import { parseDistance, parseSpeed } from '@shared/common/units';
import { formatPosition, parsePosition } from '@shared/geo/coordinates';
import type { LatLon } from '@shared/geo/distance';
import { LIMITS } from '@shared/mission/schema';
import { checked, keepingUnits, type Quantity } from '../ui/quantities';
import { unitSystem } from './mission-units';
import { preferences } from './preferences.svelte';

export const SPEED = keepingUnits('speed', {
  parse: parseSpeed,
  format: (speed) => formatSpeed(speed, unitSystem()),
  unit: 'm/s',
});
export const DISTANCE = keepingUnits('distance', {
  parse: parseDistance,
  format: (metres) => formatDistance(metres, unitSystem()),
  unit: 'km',
});

/** A distance for which a bare number is metres. */
export function shortDistance(most: number): Quantity {
  const isWithin = (metres: number): boolean => metres >= 0 && metres <= most;
  return checked({ ...DISTANCE, unit: 'm' }, isWithin, `This must be from 0 to ${formatDistance(most)}.`);
}

export const CLEARANCE = shortDistance(LIMITS.clearance);
export const REACH = shortDistance(LIMITS.reach);
export const POSITION: Quantity<LatLon> = {
  parse: parsePosition,
  format: (position) => formatPosition(position, preferences.coordinateStyle.value),
};
