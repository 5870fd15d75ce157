import { InvalidArgumentError } from 'commander';
import { bitsOrBytes, describeGuess } from '@shared/common/bits-or-bytes';
import { InputError } from '@shared/common/errors';
import { decimalMarkOf, NUMERAL } from '@shared/common/numbers';
import type { QuantityParser } from '@shared/common/units';
import { TimeZone } from '@shared/common/time/zones';
import { warn } from './output';

type OptionParser<Value> = (text: string) => Value;

/** Makes a parser's complaint a usage error. */
export function asOption<Value>(parse: OptionParser<Value>): OptionParser<Value> {
  return (text) => {
    try {
      return parse(text);
    } catch (error) {
      throw error instanceof InputError ? new InvalidArgumentError(error.message) : error;
    }
  };
}

/** A quantity with units, 0 or more: `quantity(parseDuration)`. */
export function quantity(parse: QuantityParser): OptionParser<number> {
  return asOption((text) => {
    const numeral = new RegExp(NUMERAL).exec(text)?.[0] ?? '';
    if (numeral.includes(',') && decimalMarkOf(numeral) === 'either') {
      throw new InputError(
        `Write ${numeral.replace(',', '')} or ${numeral.replace(',', '.')}: ${numeral} could be either.`,
      );
    }
    const value = parse(text);
    if (value < 0) throw new InputError('It cannot be negative.');
    return value;
  });
}

/** A quantity with units, above 0. */
export function positiveQuantity(parse: QuantityParser): OptionParser<number> {
  return (text) => {
    const value = quantity(parse)(text);
    if (value === 0) throw new InvalidArgumentError('It must be more than 0.');
    return value;
  };
}

/** Warns of a unit such as gb, which may have been meant the other way. It is not refused, since scripts rely on it. */
export function warningOfBits(parse: QuantityParser): QuantityParser {
  return (text) => {
    const value = parse(text);
    const doubt = bitsOrBytes(text);
    if (doubt) warn(describeGuess(doubt, parse));
    return value;
  };
}

export function wholeNumber(least = 1, most = Number.MAX_SAFE_INTEGER): OptionParser<number> {
  return (text) => {
    const value = /^[+-]?\d+(?:e\d+)?$/.test(text) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    const range = most < Number.MAX_SAFE_INTEGER ? ` from ${least} to ${most}` : least >= 0 ? `, ${least} or more` : '';
    throw new InvalidArgumentError(`It must be a whole number${range}.`);
  };
}

export const timeZone = asOption((name) => new TimeZone(name));

const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;

/** Milliseconds since 1970. A time with no zone is UTC, so that a command means the same everywhere. */
export function isoTime(text: string): number {
  const [, day, time = '00:00', zone = 'Z'] = ISO_TIME.exec(text) ?? [];
  const milliseconds = Date.parse(`${day}T${time}${zone.length === 3 ? `${zone}:00` : zone.toUpperCase()}`);
  // Date.parse rolls 30 February into March.
  if (Number.isNaN(milliseconds) || !new Date(day).toISOString().startsWith(day)) {
    throw new InvalidArgumentError('It must be a time such as 2027-03-01T06:00:00Z.');
  }
  return milliseconds;
}
