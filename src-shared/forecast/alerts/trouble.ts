import { formatBytes, formatCount, formatDuration, formatPercent, formatRate } from '../../common/format';
import { sumOf } from '../../common/lists';
import { shortName } from '../../common/text';
import { callsAhead } from '../calls';
import type { Forecast, SiteOutlook } from '../forecast';
import { ferryName, isSoon, type Alert, type AlertScope } from './alert';
import type { Cause } from './causes';
import { formatCountdown, formatLead } from './lead-time';

/** A site that overflows, passes the threshold, or has a backlog that grows. */
export interface Trouble extends SiteOutlook {
  growth: number;
  capacity: number;
  /** Of what it loses, the bytes that would be lost with nothing in the log. */
  lostAnyway: number;
  /** A sentence on what began it, where its group's cause only came later. */
  begunBy?: string;
}

export interface Group {
  cause: Cause;
  troubles: Trouble[];
}

const RANK = { ferryDown: 1, threshold: 2, backlog: 3, overflowLater: 4, overflowSoon: 5, overflowing: 6 } as const;

type Wording = Pick<Alert, 'kind' | 'severity' | 'title' | 'detail' | 'at' | 'bytes' | 'gravity'>;

/** The alert for one cause. It leads with the worst that comes of it. */
export function describeGroup(group: Group, forecast: Forecast, scope: AlertScope): Alert {
  const { cause, troubles } = group;
  return {
    key: cause.key,
    ferry: cause.ferry,
    sites: troubles.map(({ id }) => id),
    advice: 'Find a recovery, or plan again with the ferries and rates there are now.',
    action: { kind: 'recover' },
    ...worstOf(group, forecast, scope),
  };
}

function worstOf(group: Group, forecast: Forecast, scope: AlertScope): Wording {
  const first = group.troubles.at(0);
  if (!first) return harmlessLoss(group.cause);
  if (first.overflowAt !== null) return overflow(group, first.overflowAt, forecast, scope);
  return group.troubles.some(({ growth }) => growth > 0) ? backlog(group, scope) : threshold(group, forecast, scope);
}

function harmlessLoss({ ferry = 0, text }: Cause): Wording {
  return {
    kind: 'ferry-down',
    severity: 'caution',
    title: `${ferryName(ferry)} is down`,
    detail: `${text} No buffer is at risk.`,
    gravity: { rank: RANK.ferryDown, stake: 0 },
  };
}

function overflow({ cause, troubles }: Group, at: number, forecast: Forecast, scope: AlertScope): Wording {
  const { now, until, clock, lead = 0 } = scope;
  const [first] = troubles;
  const overflowing = now !== undefined && at + lead <= now + 1e-6;
  const soon = now === undefined || isSoon(at, now - lead);
  const bytes = sumOf(troubles, ({ lost }) => lost);
  const losing = troubles.filter(({ overflowAt }) => overflowAt !== null);
  const places = losing.length > 1 ? ` at ${where(losing)}` : '';

  let [when, loss] = [`overflows at ${clock(at)}`, `is lost${places} by ${clock(until)}`];
  if (now !== undefined) {
    when = overflowing ? 'is overflowing' : `overflows in ${formatCountdown(forecast, now - lead, at)}`;
    loss = `will be lost${places} in the ${lead > 0 ? 'first' : 'next'} ${formatLead(until - now)}`;
    if (!overflowing) loss += `, starting at ${clock(at)}`;
  }
  const sentences = [...(first.begunBy ? [first.begunBy] : []), cause.text, `About ${formatBytes(bytes)} ${loss}.`];
  const anyway = cause.isPlan ? 0 : sumOf(troubles, ({ lostAnyway }) => lostAnyway);
  if (anyway >= 1) sentences.push(`Of that, ${formatBytes(anyway)} would be lost in any case.`);
  const growing = troubles.filter(({ growth }) => growth > 0);
  if (growing.length > 0) {
    sentences.push(`The backlog at ${where(growing)} grows every cycle, by ${formatRate(growthOf(growing))}.`);
  } else if (now !== undefined) sentences.push(...nextCall(first.id, at, forecast, scope));
  if (troubles.length > losing.length && troubles.length > growing.length) {
    sentences.push(`In all, ${where(troubles)} are at risk.`);
  }

  return {
    kind: 'overflow',
    severity: soon ? 'urgent' : 'caution',
    title: `${shortName(first.id)} ${when}`,
    detail: sentences.join(' '),
    at,
    bytes,
    gravity: {
      rank: overflowing ? RANK.overflowing : soon ? RANK.overflowSoon : RANK.overflowLater,
      stake: sumOf(troubles, ({ growth, lost }) => (growth > 0 ? growth * (until - (now ?? 0)) : lost)),
    },
  };
}

function backlog({ cause, troubles }: Group, { now, until }: AlertScope): Wording {
  const growing = troubles.filter(({ growth }) => growth > 0);
  const growth = growthOf(growing);
  const sentences = [cause.text, `Ferries fall behind by ${formatRate(growth)}.`];
  const soonest = growing.reduce((least, site) => Math.min(least, (site.capacity - site.peak) / site.growth), Infinity);
  if (soonest < Infinity) {
    const wait = formatDuration(until - (now ?? 0) + soonest);
    sentences.push(`The first overflow is about ${wait} ${now === undefined ? 'after the start' : 'away'}.`);
  }
  return {
    kind: 'backlog',
    severity: 'caution',
    title: `The backlog at ${where(growing)} grows every cycle`,
    detail: sentences.join(' '),
    gravity: { rank: RANK.backlog, stake: growth },
  };
}

function threshold({ cause, troubles }: Group, forecast: Forecast, scope: AlertScope): Wording {
  const { now, until, clock } = scope;
  const [first, ...rest] = troubles;
  const [name, percent, at] = [shortName(first.id), formatPercent(scope.threshold), first.thresholdAt ?? until];
  const isPast = now !== undefined && at <= now + 1e-6;
  const others =
    rest.length > 0 ? `, and ${formatCount(rest.length, 'other site passes', 'other sites pass')} ${percent}` : '';
  const peak = `It peaks at ${formatPercent(first.peak / first.capacity)}${others}.`;
  return {
    kind: 'threshold',
    severity: 'caution',
    title: isPast ? `${name} is past ${percent}` : `${name} reaches ${percent} at ${clock(at)}`,
    detail: [cause.text, peak, ...nextCall(first.id, at, forecast, scope)].join(' '),
    at,
    gravity: {
      rank: RANK.threshold,
      stake: sumOf(troubles, (trouble) => trouble.peak - scope.threshold * trouble.capacity),
    },
  };
}

function growthOf(troubles: Trouble[]): number {
  return sumOf(troubles, ({ growth }) => growth);
}

function where(troubles: Trouble[]): string {
  return troubles.length === 1 ? shortName(troubles[0].id) : formatCount(troubles.length, 'site');
}

/** A sentence on the first call after trouble begins, or none if no call is due. */
function nextCall(site: string, from: number, { timetable }: Forecast, { now, until, clock }: AlertScope): string[] {
  const call = callsAhead(timetable, from, until, { limit: 1, site }).at(0);
  if (!call) return [];
  const ferry = ferryName(call.ferry);
  const name = shortName(site);
  if (now !== undefined && call.arrive <= now) return [`${ferry} is calling at ${name} now.`];
  // Other calls may come before the trouble does, and the operator sees those listed as the next.
  const isNext =
    now !== undefined && callsAhead(timetable, now, until, { limit: 1, site }).at(0)?.arrive === call.arrive;
  return [
    `${isNext ? `Next call at ${name}` : `First call at ${name} after that`}: ${ferry} at ${clock(call.arrive)}.`,
  ];
}
