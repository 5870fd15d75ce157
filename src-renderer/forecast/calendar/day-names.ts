import { SECONDS_PER } from '@shared/common/format';
import { weekdayOf } from '@shared/common/time/days';
import { MONTHS } from '@shared/common/time/write';
import { WEEKDAYS } from '@shared/mission/local-hours';

const dateOf = (day: number): Date => new Date(1000 * day * SECONDS_PER.day);

/** Mon 4, for a day since 1970. */
export function shortDayName(day: number): string {
  return `${WEEKDAYS[weekdayOf(day) - 1].slice(0, 3)} ${dateOf(day).getUTCDate()}`;
}

/** Mon 4 Jan. */
export function dayName(day: number): string {
  return `${shortDayName(day)} ${MONTHS[dateOf(day).getUTCMonth()]}`;
}

/** Jan 2027, or Dec–Jan 2027. */
export function weekName(monday: number): string {
  const [first, last] = [dateOf(monday), dateOf(monday + 6)];
  const months = new Set([first, last].map((date) => MONTHS[date.getUTCMonth()]));
  return `${[...months].join('–')} ${last.getUTCFullYear()}`;
}
