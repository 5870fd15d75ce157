import { InputError } from '@shared/common/errors';
import type { EventType, ForecastEvent } from '@shared/forecast/events';

/** The fields of every type of event at once. Times are seconds from the start. */
export interface EntryFields {
  type: EventType;
  /** Absent for the moment at which it is saved. */
  at?: number;
  ferry: number;
  site: string;
  bytes?: number;
  level?: number;
  rate?: number;
  seconds?: number;
  until?: number;
}

export const EFFECTS: Record<EventType, string> = {
  call: 'A call that has ended. It stands in for that ferry’s nearest planned call there.',
  reading: 'What a site’s buffer was known to hold.',
  missed: 'That ferry’s nearest planned call there transfers nothing.',
  delay: 'The ferry does nothing for that long, and the rest of its timetable shifts.',
  'ferry-down': 'The ferry makes no more transfers.',
  'ferry-up': 'The ferry rejoins its timetable, where it would have been.',
  'site-down': 'The site goes on producing, but transfers nothing for a while.',
  rate: 'The site produces at this average rate from then on.',
};

export const hasFerry = (type: EventType): boolean => !['reading', 'rate', 'site-down'].includes(type);
export const hasSite = (type: EventType): boolean => !['delay', 'ferry-down', 'ferry-up'].includes(type);

export function eventOf(fields: EntryFields, now: number): ForecastEvent {
  const { type, at = now, ferry, site, bytes } = fields;
  const needed = (value: number | undefined, what: string): number => {
    if (value === undefined) throw new InputError(`Give ${what}.`);
    return value;
  };
  if (type === 'delay') return { type, at, ferry, seconds: needed(fields.seconds, 'the length of the delay') };
  if (type === 'ferry-down' || type === 'ferry-up') return { type, at, ferry };
  if (site === '') throw new InputError('Choose a site.');
  if (type === 'reading') return { type, at, site, level: needed(fields.level, 'the level') };
  if (type === 'rate') return { type, at, site, rate: needed(fields.rate, 'the rate') };
  if (type === 'site-down')
    return { type, at, site, until: needed(fields.until, 'the time at which the site is back') };
  return type === 'call' && bytes !== undefined ? { type, at, ferry, site, bytes } : { type, at, ferry, site };
}
