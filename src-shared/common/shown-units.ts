import { formatNumber, formatShort } from './format';
import { NUMERAL } from './numbers';
import { plainText } from './text';
import { bytesIn, bytesPerSecondIn, metresIn, metresPerSecondIn, secondsIn, type UnitSize } from './unit-names';

export type UnitKind = 'size' | 'rate' | 'speed' | 'distance' | 'duration';

/** Each from its smallest unit up. */
const SIZE_FAMILIES = [
  ['B', 'kB', 'MB', 'GB', 'TB', 'PB', 'EB'],
  ['bit', 'kbit', 'Mbit', 'Gbit', 'Tbit'],
  ['KiB', 'MiB', 'GiB', 'TiB'],
];
const SIZES = SIZE_FAMILIES.flat();
const RATE_TIMES = ['s', 'min', 'h', 'day', 'week', 'month', 'year'];

/** The units that values are shown in, each under one name that reads back. */
const KINDS: Record<UnitKind, { sizeOf: UnitSize; names: string[]; format: (value: number) => string }> = {
  size: { sizeOf: bytesIn, names: SIZES, format: formatNumber },
  rate: {
    sizeOf: bytesPerSecondIn,
    names: RATE_TIMES.flatMap((time) => SIZES.map((size) => `${size}/${time}`)),
    format: formatNumber,
  },
  speed: { sizeOf: metresPerSecondIn, names: ['m/s', 'km/h', 'kn', 'mph', 'ft/s', 'm/min'], format: formatShort },
  distance: { sizeOf: metresIn, names: ['m', 'km', 'NM', 'mi', 'yd', 'ft'], format: formatShort },
  duration: { sizeOf: secondsIn, names: ['ms', 's', 'min', 'h', 'd', 'wk'], format: formatShort },
};

const LEADING_NUMBER = new RegExp(`^[+-]? ?(?:${NUMERAL}) ?`);
const ROUNDING = 1e-9;

/** The name under which the unit of some text is shown, however it was spelled: kn for "8 knots", or for "kt". */
export function shownUnitOf(kind: UnitKind, text: string): string | undefined {
  const { sizeOf, names } = KINDS[kind];
  const size = sizeOf(plainText(text).replace(LEADING_NUMBER, ''));
  if (size === undefined) return undefined;
  return names.find((name) => Math.abs((sizeOf(name) ?? 0) / size - 1) < ROUNDING);
}

/** A value in one of the units that `shownUnitOf` names. */
export function formatIn(kind: UnitKind, value: number, unit: string): string {
  const { sizeOf, format } = KINDS[kind];
  const number = value / (sizeOf(unit) ?? NaN);
  return `${/^B\b/.test(unit) ? formatShort(number) : format(number)} ${unit}`;
}

/** The unit that suits a rate, among those like another: GB/day or kB/day, after MB/day. */
export function rateUnitLike(bytesPerSecond: number, like: string): string {
  const [size, time] = like.split('/');
  const family = SIZE_FAMILIES.find((names) => names.includes(size));
  if (!family || bytesPerSecond === 0) return like;
  const units = family.map((name) => `${name}/${time}`);
  return units.findLast((unit) => bytesPerSecond >= 0.9995 * (bytesPerSecondIn(unit) ?? NaN)) ?? units[0];
}
