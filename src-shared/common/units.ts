import { InputError } from './errors';
import { SECONDS_PER } from './format';
import { NUMERAL, readNumber, type DecimalMark } from './numbers';
import { plainText, quote } from './text';
import {
  bytesIn,
  bytesPerSecondIn,
  fractionIn,
  metresIn,
  metresPerSecondIn,
  secondsIn,
  type UnitSize,
} from './unit-names';

/** Reads a quantity as people type it. A bare number is in `defaultUnit`; `mark` settles a number such as 1,250. */
export type QuantityParser = (text: string, defaultUnit?: string, mark?: DecimalMark) => number;

interface Quantity {
  noun: string;
  examples: string;
  bareUnit: string;
  sizeOf: UnitSize;
}

const LONGEST = 80;
const NUMBER_AND_UNIT = new RegExp(String.raw`^([+-]?) ?(${NUMERAL}) ?(.*)$`);

function refusal(text: string, { noun, examples }: Quantity): InputError {
  return new InputError(`${text.trim() ? `${quote(text)} is not a ${noun}.` : `Enter a ${noun}.`} Try ${examples}.`);
}

/** Drops the last binary digit's error, so that 86.4 MB/day is exactly 1,000 B/s. */
function scaled(value: number, size: number): number {
  return size === 1 ? value : Number((value * size).toPrecision(15));
}

function parserOf(quantity: Quantity): QuantityParser {
  return (text, defaultUnit = quantity.bareUnit, mark = 'point') => {
    const [, sign, numeral = '', unit] = (text.length <= LONGEST && NUMBER_AND_UNIT.exec(plainText(text))) || [];
    const number = readNumber(numeral, mark);
    if (number === undefined) throw refusal(text, quantity);
    const size = quantity.sizeOf(unit || defaultUnit);
    if (size === undefined) {
      const hint = quantity.sizeOf(`${unit}/s`)
        ? `Add a time: ${numeral} ${unit}/s or ${numeral} ${unit}/h.`
        : `Try ${quantity.examples}.`;
      throw new InputError(
        `${quote(text)} is not a ${quantity.noun}: ${quote(unit || defaultUnit)} is not one of its units. ${hint}`,
      );
    }
    if (sign === '-' && number > 0)
      throw new InputError(`${quote(text)} is negative, and a ${quantity.noun} cannot be.`);
    const value = scaled(number, size);
    if (!Number.isFinite(value)) throw new InputError(`${quote(text)} is too large.`);
    return value;
  };
}

/** Bytes a second. */
export const parseRate = parserOf({
  noun: 'rate',
  examples: '40 MB/day, 9.6 kbit/s or 250 B/s',
  bareUnit: 'B/s',
  sizeOf: bytesPerSecondIn,
});

export const parseBytes = parserOf({
  noun: 'size',
  examples: '64 MB, 2 GiB or 512 kB',
  bareUnit: 'B',
  sizeOf: bytesIn,
});

/** Metres a second. */
export const parseSpeed = parserOf({
  noun: 'speed',
  examples: '10 m/s, 12 kn or 40 km/h',
  bareUnit: 'm/s',
  sizeOf: metresPerSecondIn,
});

/** Metres. */
export const parseDistance = parserOf({
  noun: 'distance',
  examples: '500 m, 2.5 km or 3 NM',
  bareUnit: 'm',
  sizeOf: metresIn,
});

const readPercent = parserOf({ noun: 'percentage', examples: '10% or 2.5%', bareUnit: '%', sizeOf: fractionIn });

/** A fraction: both 10 and 10% give 0.1. */
export const parsePercent: QuantityParser = (text, defaultUnit, mark) =>
  readPercent(text.replace(/^\s*</, ''), defaultUnit, mark);

const DURATION: Quantity = { noun: 'duration', examples: '45 s, 1 h 30 min or 2 d', bareUnit: 's', sizeOf: secondsIn };
const readOneTerm = parserOf(DURATION);
const TERM = new RegExp(String.raw`(${NUMERAL}) ?(\p{L}+\.?)?(?:,? (?:and )?)?`, 'guy');
const NEXT_UNIT = new Map<number | undefined, string>([
  [SECONDS_PER.day, 'h'],
  [SECONDS_PER.hour, 'min'],
  [SECONDS_PER.minute, 's'],
]);

function sumOfTerms(text: string, defaultUnit: string, mark?: DecimalMark): number | undefined {
  const clock = /^(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?)$/.exec(text);
  if (clock) return Number(clock[1]) * SECONDS_PER.hour + Number(clock[2]) * SECONDS_PER.minute + Number(clock[3]);
  const short = /^(\d+):([0-5]\d)$/.exec(text);
  if (short) {
    const [, first, second] = short;
    throw new InputError(
      `${quote(text)} could be ${first} h ${second} min or ${first} min ${second} s. Write one of those.`,
    );
  }
  const terms = [...text.matchAll(TERM)];
  if (terms.length === 0 || terms.map(([whole]) => whole).join('') !== text) return undefined;
  let total = 0;
  let previous: number | undefined;
  for (const [index, [, numeral, written]] of terms.entries()) {
    // In "1h30", the last number is in the next smaller unit.
    const unit = written ?? (terms.length === 1 ? defaultUnit : index === terms.length - 1 && NEXT_UNIT.get(previous));
    const size = unit ? secondsIn(unit) : undefined;
    if (size === undefined || size >= (previous ?? Infinity)) return undefined;
    total += readOneTerm(`${numeral} ${unit}`, undefined, mark);
    previous = size;
  }
  return total;
}

/** Seconds, from 90 s, 1 h 30 min, 1h30 or 1:30:00. Unlike the other quantities, it may be negative. */
export const parseDuration: QuantityParser = (text, defaultUnit = DURATION.bareUnit, mark) => {
  const plain = plainText(text);
  const seconds = plain.length <= LONGEST ? sumOfTerms(plain.replace(/^[+-] ?/, ''), defaultUnit, mark) : undefined;
  if (seconds === undefined) throw refusal(text, DURATION);
  return plain.startsWith('-') ? 0 - seconds : seconds;
};
