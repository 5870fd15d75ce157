import { InputError } from '@shared/errors';
import { formatPosition, parsePosition } from '@shared/geo/coordinates';
import type { LatLon } from '@shared/geo/distance';
import {
  formatBytes,
  formatDistance,
  formatDuration,
  formatPercent,
  formatRate,
  formatSpeed,
} from '@shared/mission/format';
import { parseBytes, parseDistance, parseDuration, parsePercent, parseRate, parseSpeed } from '@shared/mission/units';
import { preferences } from '../state/preferences.svelte';

/** How a `QuantityField` reads and shows one kind of value: `<QuantityField {...RATE} … />`. */
export interface Quantity<Value = number> {
  parse: (text: string) => Value;
  format: (value: Value) => string;
  unit?: string;
}

function checked(quantity: Quantity, holds: (value: number) => boolean, message: string): Quantity {
  const parse = (text: string): number => {
    const value = quantity.parse(text);
    if (!holds(value)) throw new InputError(message);
    return value;
  };
  return { ...quantity, parse };
}

export function positive(quantity: Quantity): Quantity {
  return checked(quantity, (value) => value > 0, 'This must be more than 0.');
}

export function wholeNumber(least: number, most = Infinity): Quantity {
  return checked(
    { parse: (text) => (text === '' ? NaN : Number(text.replace(/,(?=\d{3}\b)/g, ''))), format: String },
    (value) => Number.isSafeInteger(value) && value >= least && value <= most,
    `Give a whole number ${most === Infinity ? `of ${least} or more` : `from ${least} to ${most}`}.`,
  );
}

export const RATE: Quantity = { parse: parseRate, format: formatRate, unit: 'B/s' };
export const BYTES: Quantity = { parse: parseBytes, format: formatBytes, unit: 'MB' };
export const PERCENT: Quantity = { parse: parsePercent, format: formatPercent, unit: '%' };
export const DURATION: Quantity = checked(
  { parse: parseDuration, format: formatDuration, unit: 'min' },
  (seconds) => seconds >= 0,
  'This cannot be negative.',
);
export const SPEED: Quantity = {
  parse: parseSpeed,
  format: (speed) => formatSpeed(speed, preferences.units.value),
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
export const NAME: Quantity<string> = { parse: String, format: String };
