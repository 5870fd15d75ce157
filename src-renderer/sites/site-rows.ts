import type { Site } from '@shared/mission/schema';
import { search } from '../ui/search';
import type { Sort } from '../ui/table';

export type Peaks = ReadonlyMap<string, number> | undefined;

export const byName = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });

/** The sites whose name, or the name of a radio group's member, has every word typed, whatever its case or accents. */
export function filterSites(sites: Site[], filter: string): Site[] {
  return search(sites, filter, (site) => [site, ...(site.members ?? [])].map(({ id }) => id).join(' '));
}

function sortKey(site: Site, column: string, peaks: Peaks, fleetReach: number): number {
  if (column === 'reach') return site.reach ?? fleetReach;
  if (column === 'peak') return peaks?.get(site.id) ?? -1;
  if (column === 'fill') return (peaks?.get(site.id) ?? -1) / (site.capacity ?? Number.MAX_VALUE);
  if (column === 'capacity') return site.capacity ?? Number.MAX_VALUE;
  if (column === 'inboundRate' || column === 'overhead') return site[column] ?? 0;
  return site.rate;
}

export function sortSites(sites: Site[], { column, descending }: Sort, peaks: Peaks, fleetReach = 0): Site[] {
  const sign = descending ? -1 : 1;
  if (column === 'id') return sites.toSorted((a, b) => sign * byName.compare(a.id, b.id));
  return sites
    .map((site) => ({ site, key: sortKey(site, column, peaks, fleetReach) }))
    .sort((a, b) => sign * (a.key - b.key))
    .map(({ site }) => site);
}
