import { InputError } from '../common/errors';
import { SECONDS_PER } from '../common/format';
import { looseText, quote } from '../common/text';
import { computerTimeZone, TimeZone } from '../common/time/zones';
import type { Hours, Mission } from './schema';
import { shiftSeconds } from './shifts';

const { hour: HOUR, minute: MINUTE, day: DAY } = SECONDS_PER;

export const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

/** Working hours as the crew's clocks and calendar have them. Without `days`, it works every day. */
export type LocalHours = Omit<Hours, 'utcOffset'>;

/** The zone in which a mission's times of day are shown and taken. */
export function zoneOf({ timeZone }: Pick<Mission, 'timeZone'>): TimeZone {
  return new TimeZone(timeZone ?? computerTimeZone());
}

/** Seconds by which a zone's clocks are ahead of UTC at an instant. */
export function utcOffsetAt(zone: TimeZone, instant: number): number {
  return zone.offsetAt(instant) / 1000;
}

/** A shift that crosses midnight on the way starts on another weekday. */
function movedBy(hours: LocalHours, seconds: number): LocalHours {
  const dayChange = Math.floor((hours.from + seconds) / DAY);
  const from = hours.from + seconds - dayChange * DAY;
  const days = hours.days && [...new Set(hours.days.map((day) => ((day + dayChange + 13) % 7) + 1))];
  return { from, to: (from + shiftSeconds(hours)) % DAY, ...(days && { days: days.sort((a, b) => a - b) }) };
}

/** Hours for a mission, from those on clocks that are `utcOffset` seconds ahead. */
export function toUtcHours({ from, to, days }: LocalHours, utcOffset: number): Hours {
  return { ...movedBy({ from, to, days: new Set(days).size === 7 ? undefined : days }, -utcOffset), utcOffset };
}

/** The hours as they were typed. For a file that does not say what clocks those were, `fallbackOffset` does. */
export function toLocalHours(hours: Hours, fallbackOffset: number): LocalHours {
  return movedBy(hours, hours.utcOffset ?? fallbackOffset);
}

/** 8, 08:30, 0830, 8.30, 5pm or 24:00, as seconds after midnight. */
export function parseTimeOfDay(text: string): number {
  const match = /^(\d\d?)(?:[:.h]?([0-5]\d)|h)? ?(?:([ap])\.?m\.?)?$/.exec(looseText(text));
  const [, hour, minute = 0, half] = match ?? [];
  const seconds =
    (half ? (Number(hour) % 12) + (half === 'p' ? 12 : 0) : Number(hour)) * HOUR + Number(minute) * MINUTE;
  if (!match || seconds > DAY || (half && Number(hour) > 12))
    throw new InputError(`${quote(text)} is not a time of day. Try 08:00 or 5pm.`);
  return seconds % DAY;
}

/** 08:00-17:00, or 8am to 5pm. */
export function parseHours(text: string): LocalHours {
  const times = looseText(text).split(/ ?- ?| to /);
  if (times.length !== 2) throw new InputError(`${quote(text)} is not a span of hours. Try 08:00-17:00.`);
  return { from: parseTimeOfDay(times[0]), to: parseTimeOfDay(times[1]) };
}

/** Mon-Fri, "mon,wed,sat" or 1-5, with Monday as 1. A range may run over the weekend. */
export function parseDays(text: string): number[] {
  const dayOf = (word: string): number => {
    const named = WEEKDAYS.findIndex((name) => word.length > 1 && name.toLowerCase().startsWith(word)) + 1;
    if (named === 0 && !/^[1-7]$/.test(word))
      throw new InputError(`${quote(word)} is not a day of the week. Try Mon-Fri, or Mon,Thu.`);
    return named || Number(word);
  };
  const days = looseText(text)
    .replace(/ ?- ?| to /g, '-')
    .split(/[, ]+/)
    .flatMap((part) => {
      const ends = /^([^-]+)-([^-]+)$/.exec(part)?.slice(1) ?? [part, part];
      const [first, last] = ends.map(dayOf);
      return Array.from({ length: ((last - first + 7) % 7) + 1 }, (_, step) => ((first + step - 1) % 7) + 1);
    });
  return [...new Set(days)].sort((a, b) => a - b);
}

/** 08:00, for seconds after midnight. */
export function formatDaySeconds(seconds: number): string {
  return new Date(Math.round(seconds / MINUTE) * MINUTE * 1000).toISOString().slice(11, 16);
}

/** 08:00 to 17:00, Mon to Fri. */
export function describeHours({ from, to, days }: LocalHours): string {
  const span = `${formatDaySeconds(from)} to ${formatDaySeconds(to)}`;
  if (!days || days.length === 7) return `${span}, every day`;
  const names = days.map((day) => WEEKDAYS[day - 1].slice(0, 3));
  const isRun = days.length > 2 && days[days.length - 1] - days[0] === days.length - 1;
  return `${span}, ${isRun ? `${names[0]} to ${names.at(-1)}` : names.join(', ')}`;
}
