import { z } from 'zod';
import { formatDistance, formatSpeed } from '@shared/common/format';
import { parseDistance, parseSpeed } from '@shared/common/units';
import { formatPosition, parsePosition } from '@shared/geo/coordinates';
import type { LatLon } from '@shared/geo/distance';
import type { Quantity } from '../ui/quantities';
import { preferences, Remembered } from './preferences.svelte';
import { SPEED_UNITS, typedSpeedUnit } from './speed-units';

/** The unit of the last speed typed. While it is empty, speeds follow the setting for units. */
export const speedUnit = new Remembered('speedUnit', z.string(), '');
export const SPEED: Quantity = {
  parse: parseSpeed,
  format(speed) {
    const size = SPEED_UNITS.get(speedUnit.value);
    return size
      ? `${Number((speed / size).toPrecision(3))} ${speedUnit.value}`
      : formatSpeed(speed, preferences.units.value);
  },
  ontyped: (text, speed) => (speedUnit.value = typedSpeedUnit(text, speed) ?? speedUnit.value),
  unit: 'm/s',
};
export const DISTANCE: Quantity = {
  parse: parseDistance,
  format: (metres) => formatDistance(metres, preferences.units.value),
  unit: 'km',
};
export const POSITION: Quantity<LatLon> = {
  parse: parsePosition,
  format: (position) => formatPosition(position, preferences.coordinateStyle.value),
};
