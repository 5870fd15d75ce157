import { z } from 'zod';
import { InputError } from '../common/errors';
import { formatBytes, formatCount } from '../common/format';
import { listSome, quote } from '../common/text';
import { validate } from '../common/validate';
import type { Mission } from '../mission/schema';
import { eventSchema, type EventOf, type ForecastEvent } from './events';
import { Roster, type Era } from './roster';

/** Some 30 million years. Beyond it, a double no longer tells one second from the next. */
export const LATEST_TIME = 1e15;

/** Gives the reason why an event cannot have happened, if there is one. */
export function eventChecker(roster: Roster): (event: ForecastEvent) => string | undefined {
  return (event) => {
    const era = roster.eraAt(event.at);
    if ('ferry' in event && !era.ferries.includes(event.ferry)) {
      return `There is no ferry ${event.ferry}: the fleet has ${describeFleet(era)}.`;
    }
    if (event.at > LATEST_TIME || (event.type === 'delay' && event.seconds > LATEST_TIME))
      return 'That is too far ahead.';
    if (event.type === 'weather') return weatherFault(event, era);
    if (!('site' in event)) return undefined;
    const place = roster.indexOf(event.site, event.at);
    if (place === undefined) return `There is no site called ${quote(event.site)}.`;
    if (!era.places[place]) return `${quote(event.site)} is not part of the operation at that time.`;
    const site = era.sites[place];
    if (!site) return 'ferry' in event ? undefined : `${quote(event.site)} is the base, which has no buffer.`;
    if (event.type === 'reading' && event.level > (site.capacity ?? Infinity)) {
      const [level, capacity] = distinctBytes(event.level, site.capacity ?? 0);
      return `A level of ${level} is impossible: ${quote(site.id)} holds ${capacity}.`;
    }
    if (event.type === 'site-down' && event.until < event.at) return 'The outage ends before it begins.';
    return undefined;
  };
}

function weatherFault({ at, until = at }: EventOf<'weather'>, { mission }: Era): string | undefined {
  if (!mission.base) return 'Ferries wait out the weather at the base, and this mission has none. Log a delay instead.';
  if (until > LATEST_TIME) return 'That is too far ahead.';
  return until < at ? 'The weather ends before it begins.' : undefined;
}

function describeFleet({ ferries }: Era): string {
  const hasGaps = ferries.at(-1) !== ferries.length;
  return hasGaps ? listSome(ferries.map((ferry) => `F${ferry}`)) : formatCount(ferries.length, 'ferry', 'ferries');
}

function distinctBytes(a: number, b: number): [string, string] {
  return formatBytes(a) === formatBytes(b) ? [`${a} B`, `${b} B`] : [formatBytes(a), formatBytes(b)];
}

const eventsFileSchema = z.object({ events: z.array(eventSchema) });

/** The events of an events file, or an `InputError` that names the first one at fault. */
export function parseEvents(json: unknown, mission: Mission): ForecastEvent[] {
  const { events } = validate(eventsFileSchema, json, 'The events file');
  const faultOf = eventChecker(new Roster(mission, []));
  events.forEach((event, index) => {
    if (event.at < 0) throw new InputError(`events[${index}].at is ${event.at}, which is before the forecast starts.`);
    const fault = faultOf(event);
    if (fault) throw new InputError(`events[${index}] (${event.type} at ${event.at} s): ${fault}`);
  });
  return events;
}
