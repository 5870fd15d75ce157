import { InputError } from '../../common/errors';
import { plainText, quote } from '../../common/text';
import { parseDuration } from '../../common/units';
import { readTime } from './read';
import { formatDateTime, MONTHS } from '../../common/time/write';
import type { TimeZone } from '../../common/time/zones';

const DAY = 86_400_000;
const LONGEST = 160;
const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
const DAYS_FROM_TODAY = new Map(
  Object.entries({ '': 0, today: 0, this: 0, yesterday: -1, last: -1, tomorrow: 1, tonight: 0 }),
);

const CLOCK = String.raw`(noon|midday|midnight|\d{4}|\d\d?(?:[:.h]\d\d(?::\d\d)?)?(?: ?[ap]\.?m\.?)?)( ?(?:z|utc|gmt))?`;
const DAY_THEN_CLOCK = new RegExp(String.raw`^(?:(.*?),? )??(?:at )?${CLOCK}$`);
const CLOCK_THEN_DAY = new RegExp(String.raw`^(?:at )?${CLOCK},? (?:on )?(.+)$`);
const PART_OF_DAY = /^(?:(today|this|yesterday|last|tomorrow) (morning|afternoon|evening|night)|tonight)$/;

/** "20 min ago" or "in an hour", as milliseconds from now. */
function readInterval(words: string): number | undefined {
  const [, ahead, ago] = /^(?:in (.+)|(.+) ago)$/.exec(words) ?? [];
  const length = ahead ?? ago;
  if (!length || / at |[ap]m\b/.test(length)) return undefined;
  const seconds = parseDuration(length.replace(/^half an? /, '0.5 ').replace(/^an? /, '1 '), 'min');
  return Math.round(1000 * (ahead ? seconds : -seconds));
}

function daysToWeekday(words: string, today: Date): number | undefined {
  const [, which, name] = /^(?:(last|next) )?([a-z]{3,})$/.exec(words) ?? [];
  const weekday = WEEKDAYS.findIndex((known) => known.toLowerCase().startsWith(name));
  if (weekday < 0) return undefined;
  const ahead = (weekday - today.getUTCDay() + 7) % 7;
  if (which) return which === 'last' ? ahead - 7 : ahead || 7;
  if (ahead === 0) return 0;
  throw new InputError(`Say which: last ${WEEKDAYS[weekday]} or next ${WEEKDAYS[weekday]}.`);
}

function daysFromToday(words: string, today: Date): number | undefined {
  const [, ahead, ago] = /^(?:in (\d{1,4}) days?|(\d{1,4}) days? ago)$/.exec(words) ?? [];
  if (ahead ?? ago) return ahead ? Number(ahead) : -Number(ago);
  const [, dayOfPart] = PART_OF_DAY.exec(words) ?? [];
  return DAYS_FROM_TODAY.get(dayOfPart ?? words) ?? daysToWeekday(words, today);
}

/** "1 Mar" or "March 1st", in the year that puts it nearest to today. */
function withNearestYear(words: string, today: Date): string | undefined {
  const [, dayFirst, name = '', dayLast] =
    /^(\d\d?(?:[a-z]{2})? )?([a-z]{3,9})( \d\d?(?:[a-z]{2})?)?$/.exec(words) ?? [];
  const month = MONTHS.findIndex((known) => name.startsWith(known.toLowerCase()));
  if (month < 0 || !(dayFirst ?? dayLast)) return undefined;
  const year = today.getUTCFullYear() + Math.round((today.getUTCMonth() - month) / 12);
  return `${parseInt(dayFirst ?? dayLast)} ${MONTHS[month]} ${year}`;
}

/** A time of day as `readTime` takes it. In the words of its day, "evening" or "night" can stand for pm. */
function plainClock(clock: string, day: string): string {
  if (clock === 'noon' || clock === 'midday') return '12:00';
  const isNight = day.endsWith('night');
  if (clock === 'midnight') {
    if (isNight) return '12:00 am';
    throw new InputError('Midnight could start the day or end it. Write 00:00 or 24:00.');
  }
  const [, hour, minutes = '00', half = ''] = /^(\d\d?)[:.h]?(\d\d(?::\d\d)?)? ?(\D*)$/.exec(clock) ?? [];
  const time = `${hour}:${minutes}`;
  if (half || Number(hour) > 12 || hour.startsWith('0')) return `${time} ${half}`.trim();
  if (isNight) return `${time} ${Number(hour) % 12 < 6 ? 'am' : 'pm'}`;
  return /(?:afternoon|evening)$/.test(day) ? `${time} pm` : time;
}

/** A day and a time of day in a person's words, as `readTime` takes them. Undefined if the day is not understood. */
function spelledOut(day: string, clock: string, today: Date): string | undefined {
  const days = daysFromToday(day, today);
  if (days === undefined) {
    // After a date, a number alone is its year.
    const date = /^\d+$/.test(clock) ? undefined : withNearestYear(day, today);
    return date && `${date} ${plainClock(clock, day)}`;
  }
  const time = plainClock(clock, day);
  // A night's small hours fall on the next date.
  const isPastMidnight = day.endsWith('night') && /^0\d?:|a\.?m/.test(time) && !/p\.?m/.test(time);
  const date = new Date(today.getTime() + (days + Number(isPastMidnight)) * DAY);
  return `${date.toISOString().slice(0, 10)} ${time}`;
}

/** A moment as a person types it, in milliseconds since 1970: 14:08, 20 min ago, yesterday 8am, or a date and time. */
export function readMoment(text: string, now: number, zone: TimeZone): number {
  const words = plainText(text.slice(0, LONGEST)).toLowerCase();
  if (/^(?:just |right )?now$/.test(words)) return now;
  const today = new Date(formatDateTime(now, zone).slice(0, 10));
  if (words && daysFromToday(words, today) !== undefined && !/\d/.test(words))
    throw new InputError(`${quote(text)} has no time of day. Try ${words} 08:00.`);

  const [, dayBefore = '', lastClock, lastUtc = ''] = DAY_THEN_CLOCK.exec(words) ?? [];
  const [, firstClock, firstUtc = '', dayAfter] = CLOCK_THEN_DAY.exec(words) ?? [];
  // A number alone could as well be minutes, or a date.
  const dayFirst = lastClock && !/^\d\d?$/.test(words) && spelledOut(dayBefore, lastClock, today);
  if (dayFirst) return readTime(dayFirst + lastUtc, { zone });
  const clockFirst = firstClock && spelledOut(dayAfter, firstClock, today);
  if (clockFirst) return readTime(clockFirst + firstUtc, { zone });

  const interval = readInterval(words);
  if (interval !== undefined) return now + interval;
  const isDateLast = firstClock && /:|m/.test(firstClock) && /\d{4}/.test(dayAfter);
  return readTime(isDateLast ? `${dayAfter} ${plainClock(firstClock, '')}${firstUtc}` : text, { zone });
}
