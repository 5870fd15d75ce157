import { InputError } from '@shared/common/errors';
import type { EventType, ForecastEvent } from '@shared/forecast/events';
import { lastPositionAt } from '@shared/forecast/positions';
import type { Timetable } from '@shared/forecast/timetable';
import type { LatLon } from '@shared/geo/distance';
import type { Mission } from '@shared/mission/schema';

/** Where a ferry is as it comes back. */
export type Whereabouts = 'stopped' | 'base' | 'site' | 'position' | 'timetable';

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
  whereabouts: Whereabouts;
  position?: LatLon;
}

const EFFECTS: Record<EventType, string> = {
  call: 'A call that has ended. It stands in for that ferry’s nearest planned call there.',
  reading: 'What a site’s buffer was known to hold.',
  missed: 'That ferry’s nearest planned call there transfers nothing.',
  delay: 'The ferry does nothing for that long, and the rest of its timetable shifts.',
  'ferry-down': 'The ferry makes no more transfers.',
  'ferry-up': 'The ferry sets out from where it is, and rejoins its timetable at the first call that it can reach.',
  'site-down': 'The site goes on producing, but transfers nothing for a while.',
  rate: 'The site produces at this average rate from then on.',
  weather: 'No sortie leaves. Ferries stay at the base, and the timetable goes on afterwards.',
};

const DELAY_IN_HOURS =
  'The ferry runs late until rest at the base makes up the time. A sortie that no longer fits its day is not made.';

export function effectOf(type: EventType, { fleet }: Mission): string {
  return type === 'delay' && fleet.hours ? DELAY_IN_HOURS : EFFECTS[type];
}

/** Weather is waited out at the base, so it needs one. */
export function typesFor({ base }: Mission): EventType[] {
  return (Object.keys(EFFECTS) as EventType[]).filter((type) => type !== 'weather' || base);
}

export const hasFerry = (type: EventType): boolean => !['reading', 'rate', 'site-down', 'weather'].includes(type);
export const hasSite = (type: EventType): boolean => !['delay', 'ferry-down', 'ferry-up', 'weather'].includes(type);

function positionOf(
  { whereabouts, ferry, site, position }: EntryFields,
  at: number,
  timetable: Timetable,
): LatLon | undefined {
  if (whereabouts === 'timetable') return undefined;
  const { roster } = timetable;
  const { places } = roster.eraAt(at);
  const wentDown = timetable.outages.get(ferry)?.findLast(({ from }) => from <= at)?.from;
  const found = {
    stopped: lastPositionAt(timetable, ferry, wentDown ?? at),
    base: places[roster.base],
    site: places[roster.indexOf(site, at) ?? -1],
    position,
  }[whereabouts];
  if (!found) throw new InputError('Say where the ferry is.');
  return { lat: found.lat, lon: found.lon };
}

export function eventOf(fields: EntryFields, now: number, timetable: Timetable): ForecastEvent {
  const { type, at = now, ferry, site, bytes } = fields;
  const needed = (value: number | undefined, what: string): number => {
    if (value === undefined) throw new InputError(`Give ${what}.`);
    return value;
  };
  if (type === 'delay') return { type, at, ferry, seconds: needed(fields.seconds, 'the length of the delay') };
  if (type === 'weather') return fields.until === undefined ? { type, at } : { type, at, until: fields.until };
  if (type === 'ferry-down') return { type, at, ferry };
  if (type === 'ferry-up') {
    const position = positionOf(fields, at, timetable);
    return position ? { type, at, ferry, position } : { type, at, ferry };
  }
  if (site === '') throw new InputError('Choose a site.');
  if (type === 'reading') return { type, at, site, level: needed(fields.level, 'the level') };
  if (type === 'rate') return { type, at, site, rate: needed(fields.rate, 'the rate') };
  if (type === 'site-down')
    return { type, at, site, until: needed(fields.until, 'the time at which the site is back') };
  return type === 'call' && bytes !== undefined ? { type, at, ferry, site, bytes } : { type, at, ferry, site };
}
