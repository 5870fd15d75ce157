import type { Forecast, SiteOutlook } from '../forecast';
import { steadyState } from '../settled';
import type { Alert, AlertScope } from './alert';
import { Causes, type Cause } from './causes';
import { describeGroup, type Group, type Trouble } from './trouble';

/** Trouble is the plan's own when it would be at least this much as bad with nothing in the log. */
const PLAN_SHARE = 0.9;

export function outlookOver(forecast: Forecast, { now, until, threshold }: AlertScope): SiteOutlook[] {
  return now === undefined ? forecast.summary(until, threshold) : forecast.outlook(now, until, threshold);
}

/** One alert for each cause that puts buffers in trouble, and for each ferry that is down. */
export function bufferAlerts(
  forecast: Forecast,
  asPlanned: Forecast,
  outlook: SiteOutlook[],
  scope: AlertScope,
): Alert[] {
  const { now = scope.until, until } = scope;
  const { mission } = forecast;
  const causes = new Causes(forecast, scope);
  const groups = new Map<string, Group>();
  const groupOf = (cause: Cause): Group => {
    const group = groups.get(cause.key) ?? { cause, troubles: [] };
    groups.set(cause.key, group);
    return group;
  };

  const steady = steadyState(forecast, until);
  const troubled = outlook
    .map((site, index) => ({
      ...site,
      index,
      growth: steady[index].growth,
      capacity: mission.sites[index].capacity ?? Infinity,
      lostAnyway: 0,
    }))
    .filter((site) => isTroubled(site) || site.growth > 0)
    .sort(mostPressingFirst);
  const planned = troubled.length > 0 && forecast.events.length > 0 ? outlookOver(asPlanned, scope) : outlook;
  const steadyAsPlanned =
    steady.some(({ growth }) => growth > 0) && forecast.events.length > 0 ? steadyState(asPlanned, until) : steady;
  for (const trouble of troubled) {
    const { index, peak, lost, growth } = trouble;
    const time = growth > 0 ? until : (trouble.overflowAt ?? trouble.thresholdAt ?? until);
    const plansOwn = planned[index].peak >= PLAN_SHARE * peak && planned[index].lost >= PLAN_SHARE * lost;
    const blamePlan =
      growth > 0 ? steadyAsPlanned[index].growth >= PLAN_SHARE * growth : plansOwn && isTroubled(planned[index]);
    const lasts =
      growth > 0 ||
      steady[index].peak > scope.threshold * trouble.capacity ||
      mission.sites[index].profile !== undefined;
    const missed = blamePlan ? undefined : missedCallBehind(trouble, causes, scope);
    const cause = blamePlan ? causes.ofPlan(index, time, lasts) : causes.of(index, time, missed);
    const begunBy = missed === cause ? undefined : missed?.text;
    groupOf(cause).troubles.push({ ...trouble, begunBy, lostAnyway: Math.min(lost, planned[index].lost) });
  }
  for (const ferry of forecast.stageAt(until).ferryNumbers) {
    if (forecast.timetable.outageAt(ferry, now))
      groupOf(causes.ferryDown(ferry, Math.max(now, forecast.stageAt(until).at)));
  }
  return [...groups.values()].map((group) => describeGroup(group, forecast, scope));
}

function missedCallBehind(
  { index, overflowAt, thresholdAt, capacity }: Trouble & { index: number },
  causes: Causes,
  { threshold }: AlertScope,
): Cause | undefined {
  if (overflowAt !== null) return causes.missedCallBefore(index, overflowAt, capacity);
  return thresholdAt === null ? undefined : causes.missedCallBefore(index, thresholdAt, threshold * capacity);
}

function isTroubled({ overflowAt, thresholdAt }: SiteOutlook): boolean {
  return overflowAt !== null || thresholdAt !== null;
}

function mostPressingFirst(a: Trouble, b: Trouble): number {
  const never = Number.MAX_VALUE;
  const byOverflow = (a.overflowAt ?? never) - (b.overflowAt ?? never) || b.lost - a.lost;
  return byOverflow || b.growth - a.growth || (a.thresholdAt ?? never) - (b.thresholdAt ?? never);
}
