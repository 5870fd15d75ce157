import { formatBytes, formatCount, formatDuration, formatPercent } from '@shared/common/format';
import { isSoon } from '@shared/forecast/alerts/alert';
import type { Site } from '@shared/mission/schema';
import type { SiteSituation } from '@shared/operation/situation';
import { RATE } from '../../ui/quantities';
import { formatAge } from '../panel/panel';
import type { Monitor } from '../state/monitor.svelte';

export function siteStatus({ overflowAt, thresholdAt }: SiteSituation, now: number): 'ok' | 'caution' | 'urgent' {
  if (overflowAt !== null) return isSoon(overflowAt, now) ? 'urgent' : 'caution';
  return thresholdAt === null ? 'ok' : 'caution';
}

/** What is known of one site, for the map's tooltip and the Sites tab. */
export function siteFacts(
  monitor: Monitor,
  { capacity, rate }: Site,
  situation: SiteSituation,
  level: number,
): [string, string][] {
  const { overflowAt, reportedAt, estimate, delayToBase } = situation;
  const fill = capacity === undefined ? '' : ` of ${formatBytes(capacity)} (${formatPercent(level / capacity)})`;
  const facts: [string, string][] = [
    ['Estimated', `${formatBytes(level)}${fill}`],
    ['Last report', formatAge(reportedAt, monitor.now)],
  ];
  if (overflowAt !== null && !monitor.ended)
    facts.push(['Overflows', overflowAt <= monitor.now ? 'Now' : monitor.clockAt(overflowAt)]);
  facts.push(['Planned rate', RATE.format(rate)]);
  if (situation.rate !== rate) facts.push(['Logged rate', RATE.format(situation.rate)]);
  if (estimate) facts.push([`Rate from ${formatCount(estimate.reports, 'report')}`, RATE.format(estimate.rate)]);
  if (monitor.mission.base && situation.rate > 0) {
    facts.push(['Worst delay to the base', delayToBase === null ? 'Nothing gets there' : formatDuration(delayToBase)]);
  }
  return facts;
}
