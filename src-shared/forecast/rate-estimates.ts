import type { Site } from '../mission/schema';
import { drainRate } from '../mission/traffic';
import type { EventOf } from './events';
import type { Forecast } from './forecast';
import { DailyProfile } from './profile';
import { longestPeriod } from './settled';
import { append } from './sorted';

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
const LAPS_TO_LOOK_BACK = 12;
const DEPARTURE = 0.1;
/** A call that took what its link allows, to within this share, may have left bytes behind. */
const SATURATED = 0.01;

type Report = EventOf<'reading' | 'call'>;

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

/** An estimate for each site whose reports up to `now` allow one. */
export function estimateRates(forecast: Forecast, now: number): RateEstimate[] {
  const bySite = new Map<string, EventOf<'reading' | 'call' | 'site-down' | 'rate'>[]>();
  for (const event of forecast.events) {
    if (event.at <= now && 'site' in event && event.type !== 'missed') append(bySite, event.site, event);
  }
  return forecast.mission.sites.flatMap((site) => {
    const events = bySite.get(site.id);
    if (!events) return [];
    const history: History = {
      reports: events.filter((event) => event.type === 'reading' || event.type === 'call'),
      outages: events.filter((event) => event.type === 'site-down'),
      change: events.findLast((event) => event.type === 'rate'),
    };
    const samples: Sample[] = [];
    const oldest = Math.max(0, history.reports.length - 4 * MOST_REPORTS);
    for (let index = history.reports.length - 1; index >= oldest && samples.length < MOST_REPORTS; index--) {
      const sample = sampleAt(forecast, site, history, index);
      if (sample) samples.push(sample);
    }
    return samples.length > 0 ? [combine(site.id, samples, history.change?.rate ?? site.rate)] : [];
  });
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
function levelAfter(forecast: Forecast, site: Site, report: Report): number | undefined {
  if (report.type === 'reading') return report.level;
  const planned = forecast.schedule.replaced.get(report);
  if (report.bytes === undefined || !planned) return 0;
  const most = drainRate(site, forecast.mission.fleet) * planned.run.course.stops[planned.stop].dwell;
  return Number.isFinite(most) && Math.abs(report.bytes - most) <= SATURATED * most ? undefined : 0;
}

/**
 * What one report says was produced. Calls that went unreported are taken to have gone to plan, so the level is the
 * most that can have built up since any one of them (Lindley's recursion), and the rate the least that explains it.
 */
function sampleAt(
  forecast: Forecast,
  site: Site,
  { reports, outages, change }: History,
  index: number,
): Sample | undefined {
  const report = reports[index];
  const seen = report.type === 'reading' ? report.level : report.bytes;
  if (seen === undefined || seen >= (site.capacity ?? Infinity)) return undefined;
  if (levelAfter(forecast, site, report) === undefined) return undefined;

  // Moments from which to count, each with the bytes then in the buffer and the bytes that it took out.
  const moments: { at: number; level?: number; taken: number }[] = [];
  let since = index - 1;
  for (; since >= 0 && since >= index - 4 * MOST_REPORTS; since--) {
    const earlier = reports[since];
    const level = levelAfter(forecast, site, earlier);
    moments.push({ at: earlier.at, level, taken: earlier.type === 'call' ? (earlier.bytes ?? 0) : 0 });
    if (level !== undefined) break;
  }
  if (since < 0) moments.push({ at: 0, level: site.level ?? 0, taken: 0 });

  const known = moments[moments.length - 1].at;
  const from = Math.max(known, report.at - LAPS_TO_LOOK_BACK * longestPeriod(forecast.stageAt(report.at).routes));
  if (
    from > known &&
    forecast.calls(known, from, { site: site.id, limit: 1 }).some(({ status }) => status === 'planned')
  )
    moments.pop();
  const drain = drainRate(site, forecast.mission.fleet);
  for (const { status, start, end } of forecast.calls(from, report.at, { site: site.id })) {
    if (status !== 'planned' || start > report.at || (start === report.at && end === start)) continue;
    if (outages.some(({ at, until }) => at <= start && end < until)) continue;
    const at = Math.min(end, report.at);
    moments.push({ at, level: 0, taken: drain === Infinity ? Infinity : drain * (at - Math.max(start, from)) });
  }

  const profile = DailyProfile.of(site.profile, forecast.start);
  let best: (Sample & { at: number }) | undefined;
  let total = seen;
  for (const { at, level, taken } of moments.sort((a, b) => b.at - a.at)) {
    const seconds = profile ? profile.weightedSeconds(at, report.at) : report.at - at;
    if (level !== undefined && seconds === 0 && total === level) return undefined;
    if (level !== undefined && seconds > 0 && (!best || (total - level) / seconds < best.bytes / best.seconds)) {
      best = { at, bytes: total - level, seconds };
    }
    total += taken;
  }
  return best && best.bytes >= 0 && best.bytes < Infinity && best.at >= (change?.at ?? 0) ? best : undefined;
}
