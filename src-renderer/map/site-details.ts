import { formatBytes, formatCount, formatPercent } from '@shared/common/format';
import { ferriesOf } from '@shared/plan/ferries';
import { planForecast } from '../forecast/plan-forecast.svelte';
import { ELAPSED } from '../forecast/time-style';
import { cursor } from '../state/cursor.svelte';
import { openMission } from '../state/mission.svelte';
import { plans } from '../state/plans.svelte';
import { RATE } from '../ui/quantities';
import type { DetailRow } from './types';

/** What the open mission and the plan on show say about a site or the base. */
export function siteDetails(id: string): DetailRow[] {
  const site = openMission.siteById.get(id);
  const rows: DetailRow[] = [];
  if (site?.inboundRate) rows.push(['Inbound', RATE.format(site.inboundRate)]);
  if (site?.members) rows.push(['Gateway for', formatCount(site.members.length, 'site')]);
  const { shown } = plans;
  if (!shown || plans.outOfDate) return rows;

  const index = shown.mission.sites.findIndex((other) => other.id === id);
  const amount = (bytes: number): string =>
    site?.capacity ? `${formatBytes(bytes)} (${formatPercent(bytes / site.capacity)})` : formatBytes(bytes);
  const [peak, level] = [planForecast.peaks?.[index], planForecast.levels?.[index]];
  if (peak !== undefined && Number.isFinite(peak)) rows.push(['Peak', amount(peak)]);
  if (level !== undefined) rows.push([`At ${ELAPSED.moment(cursor.seconds ?? 0)}`, amount(level)]);

  const ferries = ferriesOf(shown.plan).filter(({ route }) => route.stops.some((stop) => stop.site === id));
  if (ferries.length === 0) return [...rows, ['Calls', 'None']];
  const names =
    ferries.length > 4
      ? formatCount(ferries.length, 'ferry', 'ferries')
      : ferries.map(({ number }) => `F${number}`).join(', ');
  const calls = ferries[0].route.stops.filter((stop) => stop.site === id).length;
  return [...rows, ['Calls', site ? `${calls} a lap by ${names}` : names]];
}
