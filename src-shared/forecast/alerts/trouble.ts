import { formatBytes, formatCount, formatDuration, formatPercent, formatRate } from '../../mission/format';
import { isAhead } from '../calls';
import type { Forecast, SiteOutlook } from '../forecast';
import { ferryName, isSoon, type Alert, type AlertScope } from './alert';
import { shortName } from '../../mission/short-name';
import type { Cause } from './causes';

/** A site that overflows, passes the threshold, or has a backlog that grows. */
export interface Trouble extends SiteOutlook {
  growth: number;
  capacity: number;
  /** Of what it loses, the bytes that would be lost with nothing in the log. */
  lostAnyway: number;
}

export interface Group {
  cause: Cause;
  troubles: Trouble[];
}

const RANK = { ferryDown: 1, threshold: 2, backlog: 3, overflowLater: 4, overflowSoon: 5, overflowing: 6 } as const;

/** The alert for one cause. It leads with the worst that comes of it. */
export function describeGroup({ cause, troubles }: Group, forecast: Forecast, scope: AlertScope): Alert {
  const { now, until, clock, lead = 0 } = scope;
  const common = {
    key: cause.key,
    ferry: cause.ferry,
    sites: troubles.map(({ id }) => id),
    advice: 'Find a recovery, or plan again with the ferries and rates there are now.',
    action: { kind: 'recover' },
  } as const;
  const first = troubles.at(0);
  if (!first) {
    const title = `${ferryName(cause.ferry ?? 0)} is down`;
    const detail = `${cause.text} No buffer is at risk.`;
    return {
      ...common,
      kind: 'ferry-down',
      severity: 'caution',
      title,
      detail,
      gravity: { rank: RANK.ferryDown, stake: 0 },
    };
  }

  const name = shortName(first.id);
  const sum = (value: (trouble: Trouble) => number): number =>
    troubles.reduce((total, trouble) => total + value(trouble), 0);
  const growth = sum((trouble) => trouble.growth);
  const growing = troubles.filter((trouble) => trouble.growth > 0);
  const where = (some: Trouble[]): string =>
    some.length === 1 ? shortName(some[0].id) : formatCount(some.length, 'site');
  const backlog = growth > 0 ? ` The backlog at ${where(growing)} grows every cycle, by ${formatRate(growth)}.` : '';
  const nextCall = (from: number): string | undefined => {
    const call = forecast
      .calls(from, until, { site: first.id, limit: 4 })
      .find((one) => isAhead(forecast.schedule, one, from));
    return call && `${ferryName(call.ferry)} at ${clock(Math.max(from, call.arrive))}`;
  };

  if (first.overflowAt !== null) {
    const at = first.overflowAt;
    const overflowing = now !== undefined && at + lead <= now + 1e-6;
    const bytes = sum(({ lost }) => lost);
    const losing = troubles.filter(({ overflowAt }) => overflowAt !== null);
    const when =
      now === undefined
        ? `overflows at ${clock(at)}`
        : overflowing
          ? 'is overflowing'
          : `overflows in ${formatCountdown(forecast, now - lead, at)}`;
    const places = losing.length > 1 ? ` at ${where(losing)}` : '';
    const span =
      now === undefined
        ? `is lost${places} by ${clock(until)}`
        : `will be lost${places} in the ${lead > 0 ? 'first' : 'next'} ${formatLead(until - now)}`;
    const from = now === undefined || overflowing ? '' : `, starting at ${clock(at)}`;
    const relief = growth === 0 && now !== undefined && nextCall(at);
    const anyway = cause.isPlan ? 0 : sum(({ lostAnyway }) => lostAnyway);
    const share = anyway >= 1 ? ` Of that, ${formatBytes(anyway)} would be lost in any case.` : '';
    const detail = `${cause.text} About ${formatBytes(bytes)} ${span}${from}.${share}${backlog}${relief ? ` Next call: ${relief}.` : ''}`;
    const stake = sum((trouble) => (trouble.growth > 0 ? trouble.growth * (until - (now ?? 0)) : trouble.lost));
    const soon = now === undefined || isSoon(at, now - lead);
    const gravity = { rank: overflowing ? RANK.overflowing : soon ? RANK.overflowSoon : RANK.overflowLater, stake };
    return {
      ...common,
      kind: 'overflow',
      severity: soon ? 'urgent' : 'caution',
      title: `${name} ${when}`,
      detail,
      at,
      bytes,
      gravity,
    };
  }

  if (growth > 0) {
    const soonest = growing.reduce(
      (least, site) => Math.min(least, (site.capacity - site.peak) / site.growth),
      Infinity,
    );
    const overflow =
      soonest < Infinity
        ? ` The first overflow is about ${formatDuration(until - (now ?? 0) + soonest)} ${now === undefined ? 'after the start' : 'away'}.`
        : '';
    const title = `The backlog at ${where(growing)} grows every cycle`;
    const detail = `${cause.text} Ferries fall behind by ${formatRate(growth)}.${overflow}`;
    return {
      ...common,
      kind: 'backlog',
      severity: 'caution',
      title,
      detail,
      gravity: { rank: RANK.backlog, stake: growth },
    };
  }

  const at = first.thresholdAt ?? until;
  const percent = formatPercent(scope.threshold);
  const title =
    now !== undefined && at <= now + 1e-6 ? `${name} is past ${percent}` : `${name} reaches ${percent} at ${clock(at)}`;
  const others =
    troubles.length > 1
      ? `, and ${formatCount(troubles.length - 1, 'other site passes', 'other sites pass')} ${percent}`
      : '';
  const relief = nextCall(at);
  const detail = `${cause.text} It peaks at ${formatPercent(first.peak / first.capacity)}${others}.${relief ? ` Next call: ${relief}.` : ''}`;
  const stake = sum(({ peak, capacity }) => peak - scope.threshold * capacity);
  return {
    ...common,
    kind: 'threshold',
    severity: 'caution',
    title,
    detail,
    at,
    gravity: { rank: RANK.threshold, stake },
  };
}

/** A time ahead, in whole minutes once it is more than one. */
export function formatLead(seconds: number): string {
  if (Math.round(seconds / 60) === 24 * 60) return '24 h';
  return formatDuration(seconds < 60 ? Math.ceil(seconds) : Math.round(seconds / 60) * 60);
}

/** The time from one moment to another as the clock's minutes give it, so that it adds up with the times shown. */
export function formatCountdown({ start }: Pick<Forecast, 'start'>, from: number, to: number): string {
  const minuteOf = (time: number): number => Math.floor((start + Math.round(1000 * time)) / 60_000);
  return formatLead(to - from < 60 ? to - from : 60 * (minuteOf(to) - minuteOf(from)));
}
