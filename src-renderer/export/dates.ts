import { InputError } from '@shared/common/errors';
import { quote } from '@shared/common/text';
import { dayAt, mondayOf, weekdayOf } from '@shared/common/time/days';
import { formatDateTime } from '@shared/common/time/write';
import type { TimeZone } from '@shared/common/time/zones';
import { isoDate, spellDay } from '@shared/formats/write/dates/days';
import { isExportDate } from '@shared/formats/write/options';
import { readMoment } from '@shared/operation/time/moment';
import { readTime } from '@shared/operation/time/read';
import type { Quantity } from '../ui/quantities';

/** Both are in days since 1970, and both are included. */
export interface Days {
  first: number;
  last: number;
}

/** From a day to the end of its week, on Sunday. */
export function restOfWeek(first: number): Days {
  return { first, last: first + 7 - weekdayOf(first) };
}

/** Monday to Sunday. */
export function weekOf(day: number): Days {
  return restOfWeek(mondayOf(day));
}

function checked(instant: number, zone: TimeZone): number {
  if (!(Math.abs(instant) < Date.UTC(9000, 0) && isExportDate(isoDate(dayAt(instant, zone)))))
    throw new InputError('That is too far off.');
  return instant;
}

/** A date as a person types it, in days since 1970: 2027-03-01, 1 Mar, tomorrow, next Monday. */
export function dayIn(zone: TimeZone, now: () => number): Quantity {
  const read = (text: string): number => {
    // The weekday that the field shows may be left standing when the date after it is changed.
    const date = text.trim().replace(/^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +(?=\d)/i, '');
    try {
      return /\d{4}/.test(date) ? readTime(`${date} 12:00`, { zone }) : readMoment(`${date} 12:00`, now(), zone);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`${quote(text)} is not a clear date. Try 2027-03-01, 1 Mar or next Monday.`);
    }
  };
  return { parse: (text) => dayAt(checked(read(text), zone), zone), format: spellDay };
}

/** A date and time on a zone's clocks, in milliseconds since 1970. */
export function momentIn(zone: TimeZone, now: () => number): Quantity {
  return {
    parse: (text) => checked(readMoment(text, now(), zone), zone),
    format: (instant) => formatDateTime(instant, zone),
  };
}
