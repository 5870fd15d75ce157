import { formatBytes, formatDuration, formatRate } from '../../common/format';
import { shortName } from '../../common/text';
import { ferryName } from '../../forecast/alerts/alert';
import { eventChecker } from '../../forecast/check-event';
import type { EventType, ForecastEvent } from '../../forecast/events';
import { Roster } from '../../forecast/roster';
import type { Stage } from '../../forecast/stage';
import { formatPosition } from '../../geo/coordinates';
import type { LatLon } from '../../geo/distance';
import { elapsedAt, instantAt, instantSchema, type LogEntry, type Operation } from '../schema';

export const EVENT_NAMES: Record<EventType, string> = {
  call: 'Call',
  reading: 'Reading',
  missed: 'Missed call',
  delay: 'Delay',
  'ferry-down': 'Ferry down',
  'ferry-up': 'Ferry back',
  'site-down': 'Site down',
  rate: 'Rate change',
  weather: 'Weather',
};

/** Seconds by which another clock may run ahead of this one. */
const CLOCK_SKEW = 300;

/** What an entry is checked against. */
export type LogContext = Pick<Operation, 'mission' | 'start' | 'end'> & { recoveries?: readonly Stage[] };

/** Gives the reason why an event cannot go in an operation's log, if there is one. Without `now`, none is too late. */
export function entryChecker(operation: LogContext, now = Infinity): (event: ForecastEvent) => string | undefined {
  const faultOf = eventChecker(new Roster(operation.mission, operation.recoveries ?? []));
  const ended = elapsedAt(operation, Infinity);
  const present = elapsedAt(operation, now);
  return (event) => {
    if (event.at < 0) return `That is ${formatDuration(-event.at)} before the operation began.`;
    if (event.at > ended) return `That is ${formatDuration(event.at - ended)} after the operation ended.`;
    if ((event.type === 'call' || event.type === 'reading') && event.at > present + CLOCK_SKEW) {
      return `A ${event.type} cannot be reported ${formatDuration(event.at - present)} before it happens.`;
    }
    const latest = 'until' in event ? Math.max(event.at, event.until ?? 0) : event.at;
    return instantAt(operation, latest) > (instantSchema.maxValue ?? Infinity)
      ? 'That is too far ahead.'
      : faultOf(event);
  };
}

/** Equal for events that say the same, to the millisecond. */
function keyOf(event: ForecastEvent): string {
  const { type, at, ferry, level, rate, seconds, bytes, until, site }: Record<string, unknown> = event;
  const milliseconds = (time: unknown): number => Math.round(Number(time ?? 0) * 1000);
  return `${type} ${milliseconds(at)} ${milliseconds(until)} ${ferry} ${level ?? rate ?? seconds ?? bytes} ${site}`;
}

/** The entries that a log lacks, each once. One that was struck out or corrected is not brought back. */
export function withoutKnown<Entry extends { event: ForecastEvent }>(
  entries: readonly Entry[],
  log: readonly LogEntry[],
): Entry[] {
  const known = new Set<string>();
  for (const { event, original } of log) {
    known.add(keyOf(event));
    if (original) known.add(keyOf(original));
  }
  return entries.filter(({ event }) => known.size < known.add(keyOf(event)).size);
}

/** An event in a few words, without its own time. */
export function describeEvent(
  event: ForecastEvent,
  clock: (time: number) => string,
  where: (position: LatLon) => string = formatPosition,
): string {
  const site = 'site' in event ? shortName(event.site) : '';
  const ferry = 'ferry' in event ? ferryName(event.ferry) : '';
  switch (event.type) {
    case 'call':
      return event.bytes === undefined
        ? `${ferry} called at ${site}`
        : `${ferry} took ${formatBytes(event.bytes)} at ${site}`;
    case 'reading':
      return `${site} held ${formatBytes(event.level)}`;
    case 'missed':
      return `${ferry} missed ${site}`;
    case 'delay':
      return `${ferry} delayed by ${formatDuration(event.seconds)}`;
    case 'ferry-down':
      return `${ferry} went down`;
    case 'ferry-up':
      return event.position ? `${ferry} came back at ${where(event.position)}` : `${ferry} came back`;
    case 'site-down':
      return `${site} down until ${clock(event.until)}`;
    case 'weather':
      return event.until === undefined
        ? 'Day lost to weather'
        : `No sorties in the weather until ${clock(event.until)}`;
    case 'rate':
      return `${site} produces ${formatRate(event.rate)}`;
  }
}
