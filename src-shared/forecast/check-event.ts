import { z } from 'zod';
import { InputError } from '../common/errors';
import { formatBytes, formatCount } from '../common/format';
import { quote } from '../common/text';
import { validate } from '../common/validate';
import type { Mission } from '../mission/schema';
import { eventSchema, type ForecastEvent } from './events';

/** Some 30 million years. Beyond it, a double no longer tells one second from the next. */
export const LATEST_TIME = 1e15;

/** Gives the reason why an event cannot have happened in a mission, if there is one. */
export function eventChecker(mission: Mission): (event: ForecastEvent) => string | undefined {
  const sites = new Map(mission.sites.map((site) => [site.id, site]));
  const { count } = mission.fleet;
  return (event) => {
    if ('ferry' in event && event.ferry > count) {
      return `There is no ferry ${event.ferry}: the fleet has ${formatCount(count, 'ferry', 'ferries')}.`;
    }
    if (event.at > LATEST_TIME || (event.type === 'delay' && event.seconds > LATEST_TIME))
      return 'That is too far ahead.';
    if (!('site' in event)) return undefined;
    const site = sites.get(event.site);
    if (!site) {
      if (event.site !== mission.base?.id) return `There is no site called ${quote(event.site)}.`;
      return 'ferry' in event ? undefined : `${quote(event.site)} is the base, which has no buffer.`;
    }
    if (event.type === 'reading' && event.level > (site.capacity ?? Infinity)) {
      const [level, capacity] = distinctBytes(event.level, site.capacity ?? 0);
      return `A level of ${level} is impossible: ${quote(site.id)} holds ${capacity}.`;
    }
    if (event.type === 'site-down' && event.until < event.at) return 'The outage ends before it begins.';
    return undefined;
  };
}

function distinctBytes(a: number, b: number): [string, string] {
  return formatBytes(a) === formatBytes(b) ? [`${a} B`, `${b} B`] : [formatBytes(a), formatBytes(b)];
}

const eventsFileSchema = z.object({ events: z.array(eventSchema) });

/** The events of an events file, or an `InputError` that names the first one at fault. */
export function parseEvents(json: unknown, mission: Mission): ForecastEvent[] {
  const { events } = validate(eventsFileSchema, json, 'The events file');
  const faultOf = eventChecker(mission);
  events.forEach((event, index) => {
    const fault = faultOf(event);
    if (fault) throw new InputError(`events[${index}] (${event.type} at ${event.at} s): ${fault}`);
  });
  return events;
}
