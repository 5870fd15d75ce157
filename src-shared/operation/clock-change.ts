import { formatDuration, SECONDS_PER } from '../common/format';
import { formatDay } from '../common/time/write';
import type { TimeZone } from '../common/time/zones';
import type { Alert } from '../forecast/alerts/alert';
import type { Forecast } from '../forecast/forecast';
import { describeHours, toLocalHours, toUtcHours, utcOffsetAt } from '../mission/local-hours';
import type { Hours } from '../mission/schema';
import { instantAt } from './schema';

/** A change is announced a week ahead, when the sorties that it affects are being prepared. */
const NOTICE = SECONDS_PER.week;

/** Working hours that no longer read as they were typed, or soon will not. */
export interface ClockChange {
  /** When the clocks change. It is the present if they have already. */
  at: number;
  /** By how much they go forward. */
  seconds: number;
  /** The hours that read the same on the new clocks. */
  hours: Hours;
}

export function clockChangeAt(forecast: Forecast, now: number, zone: TimeZone): ClockChange | undefined {
  const { mission, from } = forecast.roster.latest;
  const { hours } = mission.fleet;
  const offsetAt = (time: number): number => utcOffsetAt(zone, instantAt(forecast, time));
  // Hours from a file that names neither an offset nor a zone are simply UTC.
  const typed = hours?.utcOffset ?? (mission.timeZone === undefined ? undefined : offsetAt(from));
  const coming = offsetAt(now + NOTICE);
  if (!hours || typed === undefined || typed === coming) return undefined;
  let [before, at] = [now, offsetAt(now) === coming ? now : now + NOTICE];
  while (at - before > 1) {
    const middle = (before + at) / 2;
    if (offsetAt(middle) === coming) at = middle;
    else before = middle;
  }
  return { at, seconds: coming - typed, hours: toUtcHours(toLocalHours(hours, typed), coming) };
}

export function clockAlerts(forecast: Forecast, now: number, zone: TimeZone): Alert[] {
  const change = clockChangeAt(forecast, now, zone);
  const { hours } = forecast.mission.fleet;
  if (!change || !hours) return [];
  const { at, seconds } = change;
  const isAhead = at > now;
  const by = `${seconds > 0 ? 'forward' : 'back'} ${formatDuration(Math.abs(seconds))}`;
  const day = formatDay(instantAt(forecast, at), zone, instantAt(forecast, now));
  const typed = describeHours(toLocalHours(change.hours, 0));
  const unmoved = describeHours(toLocalHours({ ...hours, utcOffset: change.hours.utcOffset }, 0));
  return [
    {
      key: `clocks:${change.hours.utcOffset}`,
      kind: 'clocks',
      severity: 'caution',
      title: isAhead ? `The clocks go ${by} on ${day}` : `The clocks have gone ${by}`,
      detail: `The working hours were set as ${typed}. Unless they are moved, they ${isAhead ? 'will then' : 'now'} read ${unmoved}, in ${zone.name}.`,
      advice: 'Move the hours with the clocks.',
      action: { kind: 'move-hours' },
      sites: [],
      gravity: { rank: isAhead ? 1 : 2, stake: Math.abs(seconds) },
    },
  ];
}
