import { bitsOrBytes } from '@shared/common/bits-or-bytes';
import { InputError } from '@shared/common/errors';
import { formatBytes, formatDuration, formatPercent, formatRate } from '@shared/common/format';
import { parseBytes, parseDuration, parsePercent, parseRate } from '@shared/common/units';
import { formatAsTyped, isUnitAlone, latestUnit, noteUnit, type UnitSubject } from './typed-units';

/** How a `QuantityField` reads and shows one kind of value: `<QuantityField {...RATE} … />`. */
export interface Quantity<Value = number> {
  /** Throws an error whose message is shown in place. */
  parse: (text: string) => Value;
  format: (value: Value) => string;
  /** A bare number takes the unit on show, or this one when the field was empty. */
  unit?: string;
  /** Hears how an accepted value was spelled, with its unit. */
  ontyped?: (text: string, value: Value) => void;
  /** Whether some text is a unit alone. That goes to `ontyped`, and leaves the value as it is. */
  isUnit?: (text: string) => boolean;
}

/** A quantity whose values are shown in the units that they were typed in. */
export function keepingUnits(subject: UnitSubject, quantity: Quantity): Quantity {
  return {
    parse: quantity.parse,
    format: (value) => formatAsTyped(subject, value) ?? quantity.format(value),
    ontyped: (text, value) => noteUnit(subject, text, value),
    isUnit: (text) => isUnitAlone(subject, text),
    get unit() {
      return (subject === 'rate' || subject === 'linkRate' ? latestUnit(subject) : undefined) ?? quantity.unit;
    },
  };
}

/** Whoever types 32 gb is there to be asked, and a guess could be eight times out. */
function withoutGuessing(parse: Quantity['parse']): Quantity['parse'] {
  return (text) => {
    const value = parse(text);
    const doubt = bitsOrBytes(text);
    if (!doubt) return value;
    const number = text.replace(doubt.written, '').trim();
    throw new InputError(`Bytes or bits? Write ${number} ${doubt.bytes} or ${number} ${doubt.bits}.`);
  };
}

export function checked(quantity: Quantity, holds: (value: number) => boolean, message: string): Quantity {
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

const ANY_RATE: Quantity = { parse: withoutGuessing(parseRate), format: formatRate };
export const RATE = keepingUnits('rate', { ...ANY_RATE, unit: 'B/s' });
export const LINK_RATE = keepingUnits('linkRate', { ...ANY_RATE, unit: 'kB/s' });
export const BYTES = keepingUnits('size', { parse: withoutGuessing(parseBytes), format: formatBytes, unit: 'MB' });
export const PERCENT: Quantity = { parse: parsePercent, format: formatPercent, unit: '%' };
export const DURATION: Quantity = checked(
  keepingUnits('duration', { parse: parseDuration, format: formatDuration, unit: 'min' }),
  (seconds) => seconds >= 0,
  'This cannot be negative.',
);
export const NAME: Quantity<string> = { parse: String, format: String };
