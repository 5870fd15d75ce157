import { InputError } from '../../../common/errors';
import { SECONDS_PER } from '../../../common/format';
import { dayAt, startOfDay, weekdayOf } from '../../../common/time/days';
import { MONTHS } from '../../../common/time/write';
import { TimeZone } from '../../../common/time/zones';
import { WEEKDAYS } from '../../../mission/local-hours';
import type { Mission } from '../../../mission/schema';
import type { ExportOptions } from '../options';

const DAY = 1000 * SECONDS_PER.day;

/** What dates a timetable: its time 0, in milliseconds since 1970, and the crew's clocks. */
export interface Dating {
  start: number;
  zone: TimeZone;
}

/** 2027-03-01, for days since 1970. */
export function isoDate(day: number): string {
  return new Date(day * DAY).toISOString().slice(0, 10);
}

export function dayOfDate(date: string): number {
  return Date.parse(date) / DAY;
}

/** Mon 1 Mar 2027 */
export function spellDay(day: number): string {
  const [year, month, date] = isoDate(day).split('-').map(Number);
  return `${WEEKDAYS[weekdayOf(day) - 1].slice(0, 3)} ${date} ${MONTHS[month - 1]} ${year}`;
}

export function spellDays({ first, last }: { first: number; last: number }): string {
  return first === last ? spellDay(first) : `${spellDay(first)} to ${spellDay(last)}`;
}

/** To the nearest second, so that rounding in a plan never makes 08:00 read as 07:59. */
export function instantOf({ start }: Pick<Dating, 'start'>, seconds: number): number {
  return Math.round(start / 1000 + seconds) * 1000;
}

export function dayOf(dating: Dating, seconds: number): number {
  return dayAt(instantOf(dating, seconds), dating.zone);
}

/** When a day begins, in seconds from time 0. */
export function secondsTo(day: number, { start, zone }: Dating): number {
  return (startOfDay(day, zone) - start) / 1000;
}

export function exportZone(mission: Mission, { timeZone }: Pick<ExportOptions, 'timeZone'>): TimeZone {
  return new TimeZone(timeZone ?? mission.timeZone ?? 'UTC');
}

/** Time 0: the start that was given, or else the beginning of the first date. */
export function startOf(mission: Mission, options: ExportOptions): number | undefined {
  const { start, from } = options;
  return start ?? (from === undefined ? undefined : startOfDay(dayOfDate(from), exportZone(mission, options)));
}

export function datingOf(mission: Mission, options: ExportOptions): Dating {
  if (options.start === undefined) throw new InputError('This needs dates. Give a start: when work may begin.');
  return { start: options.start, zone: exportZone(mission, options) };
}
