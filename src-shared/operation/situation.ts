import { sumOf } from '../common/lists';
import type { Alert } from '../forecast/alerts/alert';
import { assess } from '../forecast/alerts/alerts';
import { callsAhead, type Call } from '../forecast/calls';
import { isReturn } from '../forecast/departures';
import type { EventOf } from '../forecast/events';
import type { Forecast, SiteOutlook } from '../forecast/forecast';
import { isReport, type RateEstimate } from '../forecast/rate-estimates';
import { hasCalendar } from '../plan/calendar';
import { clockAlerts } from './clock-change';
import { horizonAt } from './horizon';
import { overtimeAlerts } from './overtime';
import { instantAt, type OperationSettings } from './schema';
import { dayLostAt } from './weather';
import { formatClock } from '../common/time/write';
import type { TimeZone } from '../common/time/zones';

export interface SiteSituation extends Pick<SiteOutlook, 'peak' | 'overflowAt' | 'thresholdAt' | 'lost'> {
  /** The average rate in force. */
  rate: number;
  /** The time of its last reading or call. */
  reportedAt?: number;
  estimate?: RateEstimate;
  /** The longest that its bytes take to reach the base. Null without a base, or when none get there. */
  delayToBase: number | null;
}

/** How an operation stands, and what lies ahead until `until`. Times are seconds from its start. */
export interface Situation {
  now: number;
  until: number;
  alerts: Alert[];
  /** In the order of the mission's sites. */
  sites: SiteSituation[];
  nextCalls: Call[];
  totals: { collected: number; waiting: number; lost: number; lostAhead: number };
  /** By ferry. Empty without a base. */
  aboard: Map<number, number>;
  newestReport?: number;
  /** What giving up the present or the next day with sorties would log. */
  dayToLose?: EventOf<'weather'>;
}

const NEXT_CALLS = 6;

/** Before the start, `elapsed` is negative, and the situation is that of the start. */
export function situationAt(
  forecast: Forecast,
  elapsed: number,
  settings: OperationSettings,
  zone: TimeZone,
): Situation {
  const { timetable } = forecast;
  const now = Math.max(0, elapsed);
  const until = now + horizonAt(forecast, now);
  const clock = (time: number): string => formatClock(instantAt(forecast, time), zone, instantAt(forecast, elapsed));

  const totals = forecast.grandTotalsAt(now);
  const [rates, aboard] = [forecast.ratesAt(now), forecast.aboardAt(now)];
  const scope = { ...settings, now, until, clock, lead: now - elapsed };
  const { outlook, estimates, alerts } = assess(forecast, scope);
  const delays = forecast.mission.base && forecast.delaysToBase(now, until);
  const estimateOf = new Map(estimates.map((estimate) => [estimate.site, estimate]));

  // Of a rest at the base, only the return is a call to come.
  const isRest = (call: Call): boolean => {
    const { mission } = forecast.roster.eraAt(call.arrive);
    return call.place === mission.base && hasCalendar(mission) && (call.arrive < now || !isReturn(timetable, call));
  };
  const calls = callsAhead(timetable, now, until, { limit: 2 * NEXT_CALLS }).filter((call) => !isRest(call));
  // A ferry that stays put makes one call after another at the same site: the first stands for them all.
  const isRepeat = (call: Call, index: number): boolean =>
    calls
      .slice(Math.max(0, index - 2 * NEXT_CALLS), index)
      .some((other) => other.ferry === call.ferry && other.site === call.site && call.arrive - other.end < 1e-3);
  return {
    now,
    until,
    alerts: [...alerts, ...overtimeAlerts(forecast, now, scope), ...clockAlerts(forecast, now, zone)],
    sites: outlook.map(({ id, peak, overflowAt, thresholdAt, lost }, site) => {
      const delayToBase = delays?.[site] ?? null;
      return {
        peak,
        overflowAt,
        thresholdAt,
        lost,
        rate: rates[site],
        reportedAt: timetable.entriesAt[site].findLast((entry) => entry.at <= now && isReport(entry))?.at,
        estimate: estimateOf.get(id),
        delayToBase,
      };
    }),
    nextCalls: calls.filter((call, index) => !isRepeat(call, index)).slice(0, NEXT_CALLS),
    totals: { ...totals, lostAhead: sumOf(outlook, ({ lost }) => lost) },
    aboard,
    dayToLose: dayLostAt(forecast, now),
    newestReport: forecast.events.findLast(({ at }) => at <= now)?.at,
  };
}
