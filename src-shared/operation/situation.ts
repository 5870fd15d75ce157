import { sumOf } from '../common/lists';
import type { Alert } from '../forecast/alerts/alert';
import { assess } from '../forecast/alerts/alerts';
import { callsAhead, type Call } from '../forecast/calls';
import type { Forecast, SiteOutlook } from '../forecast/forecast';
import { isReport, type RateEstimate } from '../forecast/rate-estimates';
import { horizonAt } from './horizon';
import { instantAt, type OperationSettings } from './schema';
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
}

const NEXT_CALLS = 6;

/** Before the start, `elapsed` is negative, and the situation is that of the start. */
export function situationAt(
  forecast: Forecast,
  elapsed: number,
  settings: OperationSettings,
  zone: TimeZone,
): Situation {
  const now = Math.max(0, elapsed);
  const until = now + horizonAt(forecast, now);
  const clock = (time: number): string => formatClock(instantAt(forecast, time), zone, instantAt(forecast, elapsed));

  const totals = forecast.grandTotalsAt(now);
  const [rates, aboard] = [forecast.ratesAt(now), forecast.aboardAt(now)];
  const { outlook, estimates, alerts } = assess(forecast, { ...settings, now, until, clock, lead: now - elapsed });
  const delays = forecast.mission.base && forecast.delaysToBase(now, until);
  const estimateOf = new Map(estimates.map((estimate) => [estimate.site, estimate]));

  const calls = callsAhead(forecast.timetable, now, until, 2 * NEXT_CALLS);
  // A ferry that stays put makes one call after another at the same site: the first stands for them all.
  const isRepeat = (call: Call, index: number): boolean =>
    calls
      .slice(Math.max(0, index - 2 * NEXT_CALLS), index)
      .some((other) => other.ferry === call.ferry && other.site === call.site && call.arrive - other.end < 1e-3);
  return {
    now,
    until,
    alerts,
    sites: outlook.map(({ id, peak, overflowAt, thresholdAt, lost }, site) => {
      const delayToBase = delays?.[site] ?? null;
      return {
        peak,
        overflowAt,
        thresholdAt,
        lost,
        rate: rates[site],
        reportedAt: forecast.timetable.entriesAt[site].findLast((entry) => entry.at <= now && isReport(entry))?.at,
        estimate: estimateOf.get(id),
        delayToBase,
      };
    }),
    nextCalls: calls.filter((call, index) => !isRepeat(call, index)).slice(0, NEXT_CALLS),
    totals: { ...totals, lostAhead: sumOf(outlook, ({ lost }) => lost) },
    aboard,
    newestReport: forecast.events.findLast(({ at }) => at <= now)?.at,
  };
}
