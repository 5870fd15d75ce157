import { spellDay } from '@shared/formats/write/dates/days';

/** The weekday, the date, the month and the year of a day since 1970. */
const wordsOf = (day: number): string[] => spellDay(day).split(' ');

/** Mon 4 */
export function shortDayName(day: number): string {
  return wordsOf(day).slice(0, 2).join(' ');
}

/** Mon 4 Jan */
export function dayName(day: number): string {
  return wordsOf(day).slice(0, 3).join(' ');
}

/** Jan 2027, or Dec–Jan 2027. */
export function weekName(monday: number): string {
  const [[, , firstMonth], [, , month, year]] = [wordsOf(monday), wordsOf(monday + 6)];
  return `${firstMonth === month ? '' : `${firstMonth}–`}${month} ${year}`;
}
