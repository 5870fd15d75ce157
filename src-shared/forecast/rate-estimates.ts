import { countWhile } from '../common/sorted';
import type { Site } from '../mission/schema';
import { drainRate } from '../mission/traffic';
import type { EventOf } from './events';
import type { Forecast } from './forecast';
import { DailyProfile } from './profile';
import { longestPeriod } from './settled';
import type { PlaceEntry } from './timetable';

/** A site's average rate, as its latest reports have it. */
export interface RateEstimate {
  site: string;
  rate: number;
  /** The rate that the forecast uses. */
  assumed: number;
  /** How many readings and calls it rests on. */
  reports: number;
  /** Whether it is far enough from `assumed`, and sure enough, to act on. */
  departs: boolean;
}

const MOST_REPORTS = 8;
/** Limits on the work for one report. */
const MOST_LAPS = 32;
const MOST_CALLS = 2000;
const DEPARTURE = 0.1;
/** A call that took what its link allows, to within this share, may have left bytes behind. */
const SATURATED = 0.01;

type Report = PlaceEntry & { event: EventOf<'reading' | 'call'> };

/** Bytes produced in so many seconds, weighted by the site's profile. */
interface Sample {
  bytes: number;
  seconds: number;
}

interface History {
  reports: Report[];
  outages: EventOf<'site-down'>[];
  /** The latest `rate` event. Reports before it are of another rate. */
  change?: EventOf<'rate'>;
}

/** The latest estimates for each forecast. They hold until the next event. */
const latest = new WeakMap<Forecast, { eventCount: number; estimates: RateEstimate[] }>();

/** An estimate for each site whose reports up to `now` allow one. */
export function estimateRates(forecast: Forecast, now: number): RateEstimate[] {
  const eventCount = countWhile(forecast.events, ({ at }) => at <= now);
  const known = latest.get(forecast);
  const estimates = known?.eventCount === eventCount ? known.estimates : estimatesAt(forecast, now);
  latest.set(forecast, { eventCount, estimates });
  return estimates;
}

function estimatesAt(forecast: Forecast, now: number): RateEstimate[] {
  return forecast.mission.sites.flatMap((site, place) => {
    const history = historyOf(forecast.timetable.entriesAt[place], now);
    const samples: Sample[] = [];
    const oldest = Math.max(0, history.reports.length - 4 * MOST_REPORTS);
    for (let index = history.reports.length - 1; index >= oldest && samples.length < MOST_REPORTS; index--) {
      const sample = sampleAt(forecast, site, history, index);
      if (sample) samples.push(sample);
    }
    return samples.length > 0 ? [combine(site.id, samples, history.change?.rate ?? site.rate)] : [];
  });
}

function historyOf(entries: readonly PlaceEntry[], now: number): History {
  const history: History = { reports: [], outages: [], change: undefined };
  for (const entry of entries) {
    if (entry.at > now) break;
    if (isReport(entry)) history.reports.push(entry);
    else if (entry.event.type === 'site-down') history.outages.push(entry.event);
    else if (entry.event.type === 'rate') history.change = entry.event;
  }
  return history;
}

/** A reading or a call: news of a site's level. */
export function isReport(entry: PlaceEntry): entry is Report {
  const { type } = entry.event;
  return type === 'reading' || type === 'call';
}

function combine(site: string, samples: Sample[], assumed: number): RateEstimate {
  const seconds = samples.reduce((sum, sample) => sum + sample.seconds, 0);
  const rate = samples.reduce((sum, sample) => sum + sample.bytes, 0) / seconds;
  const squares = samples.reduce((sum, sample) => sum + (sample.bytes - rate * sample.seconds) ** 2, 0);
  const standardError = Math.sqrt((squares * samples.length) / (samples.length - 1)) / seconds;
  const departs = samples.length > 1 && Math.abs(rate - assumed) > Math.max(DEPARTURE * assumed, 2 * standardError);
  return { site, rate, assumed, reports: samples.length, departs };
}

/** The level that a report leaves for certain. A call with link time to spare has emptied the buffer. */
function levelAfter(forecast: Forecast, site: Site, { event: report, replaces: planned }: Report): number | undefined {
  if (report.type === 'reading') return report.level;
  if (report.bytes === undefined || !planned) return 0;
  const most = drainRate(site, forecast.mission.fleet) * planned.ferryRoute.route.stops[planned.stop].dwell;
  return Number.isFinite(most) && Math.abs(report.bytes - most) <= SATURATED * most ? undefined : 0;
}

/** A moment from which to count: the bytes then in the buffer if they are known, and the bytes that it took out. */
interface Moment {
  at: number;
  level?: number;
  taken: number;
}

/** What one report says was produced, if it says anything. */
function sampleAt(forecast: Forecast, site: Site, history: History, index: number): Sample | undefined {
  const { reports, change } = history;
  const report = reports[index];
  const seen = report.event.type === 'reading' ? report.event.level : report.event.bytes;
  if (seen === undefined || seen >= (site.capacity ?? Infinity)) return undefined;
  if (levelAfter(forecast, site, report) === undefined) return undefined;

  const reported: Moment[] = [];
  for (let since = index - 1; reported.at(-1)?.level === undefined && reported.length < MOST_LAPS; since--) {
    const earlier = since < 0 ? undefined : reports[since];
    const taken = earlier?.event.type === 'call' ? (earlier.event.bytes ?? 0) : 0;
    reported.push({
      at: earlier?.at ?? 0,
      level: earlier ? levelAfter(forecast, site, earlier) : (site.level ?? 0),
      taken,
    });
  }
  const known = reported[reported.length - 1].at;
  const period = longestPeriod(forecast.stageAt(report.at).routes);
  const profile = DailyProfile.of(site.profile, forecast.start);
  // The last lap usually tells. Only a backlog that outlasts it needs a longer look back.
  for (const laps of [2, MOST_LAPS, Infinity]) {
    const from = Math.max(known, report.at - laps * period);
    const unreported = unreportedCalls(forecast, site, history, from, report.at);
    if (!unreported) return undefined;
    const moments = [...reported.filter(({ at }) => at >= from), ...unreported];
    const sample = leastRate(moments, report.at, seen, profile);
    if (from > known && (sample?.since ?? from) < (from + report.at) / 2) continue;
    return sample && sample.bytes >= 0 && sample.since >= (change?.at ?? 0) ? sample : undefined;
  }
  return undefined;
}

/** The planned calls in a stretch of time, taken to have gone to plan. Undefined if there are too many to go through. */
function unreportedCalls(
  forecast: Forecast,
  site: Site,
  { outages }: History,
  from: number,
  to: number,
): Moment[] | undefined {
  const drain = drainRate(site, forecast.mission.fleet);
  const calls = forecast.calls(from, to, { site: site.id, limit: MOST_CALLS });
  if (calls.length >= MOST_CALLS) return undefined;
  return calls
    .filter(
      ({ status, start, end }) =>
        status === 'planned' && start < to && !outages.some(({ at, until }) => at <= start && end < until),
    )
    .map(({ start, end }) => {
      const at = Math.min(end, to);
      return { at, level: 0, taken: drain === Infinity ? Infinity : drain * (at - Math.max(start, from)) };
    });
}

/**
 * A level is the most that can have built up since any one earlier moment (Lindley's recursion), so the rate is the
 * least that explains it from any of them.
 */
function leastRate(
  moments: Moment[],
  time: number,
  seen: number,
  profile: DailyProfile | undefined,
): (Sample & { since: number }) | undefined {
  let best: (Sample & { since: number }) | undefined;
  let total = seen;
  for (const { at, level, taken } of moments.sort((a, b) => b.at - a.at)) {
    const seconds = profile ? profile.weightedSeconds(at, time) : time - at;
    // A buffer that has only just been emptied says nothing of its rate.
    if (seconds === 0 && total === level) return undefined;
    const bytes = total - (level ?? NaN);
    if (seconds > 0 && bytes / seconds < (best ? best.bytes / best.seconds : Infinity))
      best = { since: at, bytes, seconds };
    total += taken;
  }
  return best;
}
