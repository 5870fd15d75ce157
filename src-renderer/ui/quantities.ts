import { InputError } from '@shared/common/errors';
import { formatBytes, formatDuration, formatPercent, formatRate } from '@shared/common/format';
import { parseBytes, parseDuration, parsePercent, parseRate } from '@shared/common/units';

/** How a `QuantityField` reads and shows one kind of value: `<QuantityField {...RATE} … />`. */
export interface Quantity<Value = number> {
  /** Throws an error whose message is shown in place. */
  parse: (text: string) => Value;
  format: (value: Value) => string;
  /** A bare number takes the unit on show, or this one when the field was empty. */
  unit?: string;
  /** Hears how an accepted value was spelled. */
  ontyped?: (text: string, value: Value) => void;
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
export const NAME: Quantity<string> = { parse: String, format: String };
