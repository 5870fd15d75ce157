import { formatDistance, formatSpeed } from '@shared/common/format';
import { parseDistance, parseSpeed } from '@shared/common/units';
import { formatPosition, parsePosition } from '@shared/geo/coordinates';
import type { LatLon } from '@shared/geo/distance';
import { keepingUnits, type Quantity } from '../ui/quantities';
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
export const POSITION: Quantity<LatLon> = {
  parse: parsePosition,
  format: (position) => formatPosition(position, preferences.coordinateStyle.value),
};
