import { InputError } from '../../common/errors';
import { quote } from '../../common/text';
import { splitTime } from './parts';
import { readStatedZone } from './stated-zones';
import { MONTHS } from '../../common/time/write';
import { formatOffset, type TimeZone } from '../../common/time/zones';

export const DATE_ORDERS = ['day-first', 'month-first'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export interface TimeReading {
  /** For times that name no zone of their own. */
  zone: TimeZone;
  /** The zone that a column's header names, which comes before `zone`. */
  headerZone?: string;
  /** For dates such as 03/04/2027. Without it they are refused. */
  order?: DateOrder;
}

/** Thrown for a date that reads two ways, so that a dialog can ask which. */
export class AmbiguousDate extends InputError {}

const YEAR_FIRST = /^(\d{4})[-/. ] ?(\d\d?)[-/. ] ?(\d\d?)\.?$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[ -]?([a-z]{3,9})\.?,?[ -]?(\d{4}|\d\d)$/i;
const NAME_THEN_DAY = /^([a-z]{3,9})\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})$/i;

/** The order that some dates show between them: one day past the 12th settles it for all. */
export function dateOrderOf(texts: Iterable<string>): DateOrder | undefined {
  for (const text of texts) {
    if (/^\d{4}/.test(text)) continue;
    const [, first, , second] = YEAR_LAST.exec(splitTime(text).date) ?? [];
    if (Number(first) > 12) return 'day-first';
    if (Number(second) > 12) return 'month-first';
  }
  return undefined;
}

function readDate(
  date: string,
  text: string,
  order?: DateOrder,
): [year: number, month: number, day: number] | undefined {
  const fullYear = (year: string): number => Number(year) + (year.length === 2 ? 2000 : 0);
  const monthOf = (name: string): number =>
    MONTHS.findIndex((month) => name.toLowerCase().startsWith(month.toLowerCase())) + 1;
  let parts = YEAR_FIRST.exec(date);
  if (parts) return [Number(parts[1]), Number(parts[2]), Number(parts[3])];
  parts = DAY_THEN_NAME.exec(date);
  if (parts) return [fullYear(parts[3]), monthOf(parts[2]), Number(parts[1])];
  parts = NAME_THEN_DAY.exec(date);
  if (parts) return [Number(parts[3]), monthOf(parts[1]), Number(parts[2])];
  parts = YEAR_LAST.exec(date);
  if (!parts) return undefined;
  const [first, second, year] = [Number(parts[1]), Number(parts[3]), fullYear(parts[4])];
  // Nobody who writes dates with full stops puts the month first.
  const known = order ?? dateOrderOf([date]) ?? (first === second || parts[2] === '.' ? 'day-first' : undefined);
  if (known) return known === 'day-first' ? [year, second, first] : [year, first, second];
  if (first === 0 || second === 0) return undefined;
  throw new AmbiguousDate(
    `The date in ${quote(text)} is ambiguous: it could be ${first} ${MONTHS[second - 1]} or ${second} ${MONTHS[first - 1]}.`,
  );
}

/** A date and time, as milliseconds since 1970. Nothing that reads two ways is guessed at. */
export function readTime(text: string, { zone, headerZone, order }: TimeReading): number {
  const { date, clock: time, zone: zoneName = headerZone } = splitTime(text);
  const parts = readDate(date, text, order);
  if (parts && !time) throw new InputError(`${quote(text)} has no time of day.`);
  if (time && !date) throw new InputError(`${quote(text)} has no date.`);
  if (!parts || !time) throw new InputError(`${quote(text)} is not a date and time. Try 2027-03-01 14:08.`);

  const [year, month, day] = parts;
  const { hour: clockHour, minute, second, half } = time;
  const hour = half ? (Number(clockHour) % 12) + (/^p/i.test(half) ? 12 : 0) : Number(clockHour);
  const midnight = new Date(Date.UTC(year, month - 1, day));
  const isDate = year >= 1970 && midnight.getUTCMonth() === month - 1 && midnight.getUTCDate() === day;
  const seconds = hour * 3600 + Number(minute) * 60 + Number(second);
  if (!isDate || seconds > 86_400 || Number(minute) > 59 || Number(second) >= 61 || (half && Number(clockHour) > 12)) {
    throw new InputError(`There is no such ${isDate ? 'time' : 'date'} as ${quote(text)}.`);
  }
  const wallTime = midnight.getTime() + Math.round(seconds * 1000);
  const stated = zoneName === undefined ? zone : readStatedZone(zoneName, zone);
  return typeof stated === 'number' ? wallTime - stated : onlyInstant(wallTime, stated, text);
}

function onlyInstant(wallTime: number, zone: TimeZone, text: string): number {
  const instants = zone.instantsOf(wallTime);
  if (instants.length === 1) return instants[0];
  if (instants.length === 0)
    throw new InputError(`${quote(text)} never came in ${zone.name}: the clocks went forward.`);
  const offsets = instants.map((instant) => formatOffset(wallTime - instant)).join(' or ');
  throw new InputError(
    `${quote(text)} is ambiguous: it came twice in ${zone.name}, as the clocks went back. Add ${offsets}.`,
  );
}
