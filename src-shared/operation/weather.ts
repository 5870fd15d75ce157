import { SECONDS_PER } from '../common/format';
import { departuresBetween, nextDeparture } from '../forecast/departures';
import type { EventOf } from '../forecast/events';
import type { Forecast } from '../forecast/forecast';

/** The event that loses the next day with a sortie still to leave, if there is one. */
export function nextDayLost({ timetable }: Forecast, now: number): EventOf<'weather'> | undefined {
  const next = nextDeparture(timetable, now);
  if (!next) return undefined;
  const opens = timetable.shiftsAt(next.leaves)?.from(next.leaves).opens;
  // Without working hours, the day is the 24 hours from now, or from a sortie that is further off.
  const at = opens ?? (next.leaves < now + SECONDS_PER.day ? now : next.leaves);
  return { type: 'weather', at: Math.max(now, at) };
}

/**
 * The same for the log. A day is often given up after its first sortie should have left, so a working day that is under
 * way is lost whole, unless one of its calls has been reported.
 */
export function dayLostAt(forecast: Forecast, now: number): EventOf<'weather'> | undefined {
  const { timetable, events } = forecast;
  const opens = Math.max(0, timetable.shiftsAt(now)?.from(now).opens ?? Infinity);
  const isUnreported = opens <= now && !events.some(({ type, at }) => type === 'call' && at >= opens && at <= now);
  const isLate = isUnreported && departuresBetween(timetable, opens, now).some(({ leaves }) => leaves >= opens);
  return isLate ? { type: 'weather', at: opens } : nextDayLost(forecast, now);
}
