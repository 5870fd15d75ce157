import { InputError } from '@shared/common/errors';
import { formatBytes, formatCount, formatDistance, formatDuration, formatRate } from '@shared/common/format';
import { identify } from '@shared/formats/read/identify';
import type { QuantityField } from '@shared/formats/read/options';
import type { Contents } from '@shared/formats/read/read';
import { type ChangedField, planUpdate, type Update, type UpdateOptions } from '@shared/formats/read/update';
import { emptyMission } from '@shared/mission/samples/empty';
import type { Mission, Site } from '@shared/mission/schema';

export type Destination = 'new' | 'open';
export type Change = 'Added' | 'Changed' | 'Removed' | 'Unchanged' | 'Kept';

export interface PreviewRow {
  site: Site;
  change: Change;
  before?: Site;
  fields?: ChangedField[];
}

export const FIELD_LABELS = {
  lat: 'Latitude',
  lon: 'Longitude',
  rate: 'Rate',
  inboundRate: 'Inbound rate',
  capacity: 'Capacity',
  overhead: 'Overhead',
  level: 'Level',
  reach: 'Reach',
};

export const FIELD_FORMATS: Record<QuantityField, (value: number) => string> = {
  rate: formatRate,
  inboundRate: formatRate,
  capacity: formatBytes,
  overhead: formatDuration,
  level: formatBytes,
  reach: formatDistance,
};

/** A newer list of the open mission's sites updates it. Any other list, unless pasted, starts a mission. */
export function likelyDestination(contents: Contents, open: Mission, isPasted = false): Destination {
  if (contents.mission || open.radio) return 'new';
  if (isPasted || open.sites.length === 0) return 'open';
  const ids = new Set(open.sites.map(({ id }) => id));
  const known = identify(open, contents).filter(({ id }) => ids.has(id)).length;
  return known >= Math.min(contents.sites.length, ids.size) / 2 ? 'open' : 'new';
}

/** What the import would do, or why it cannot. */
export function previewUpdate(contents: Contents, open: Mission | undefined, options: UpdateOptions): Update | string {
  try {
    return planUpdate(open ?? emptyMission(''), contents, options);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** Changes first, since they are what the operator must check. */
export function previewRows({ added, changed, unchanged, absent }: Update, removeAbsent: boolean): PreviewRow[] {
  const rowsOf = (sites: Site[], change: Change): PreviewRow[] => sites.map((site) => ({ site, change }));
  return [
    ...rowsOf(removeAbsent ? absent : [], 'Removed'),
    ...changed.map(({ before, after, fields }): PreviewRow => ({ site: after, change: 'Changed', before, fields })),
    ...rowsOf(added, 'Added'),
    ...rowsOf(unchanged, 'Unchanged'),
    ...rowsOf(removeAbsent ? [] : absent, 'Kept'),
  ];
}

/** The colours on the map of the sites that come and go, which match their marks in the table. */
export function tonesOf(rows: readonly PreviewRow[]): Map<string, 'ok' | 'caution'> {
  const comingOrGoing = rows.filter(({ change }) => change === 'Added' || change === 'Removed');
  return new Map(comingOrGoing.map(({ site, change }) => [site.id, change === 'Added' ? 'ok' : 'caution']));
}

export function summarise({ added, changed, unchanged, patch }: Update): string {
  const counts = {
    added: added.length,
    changed: changed.length,
    removed: patch.remove?.length ?? 0,
    unchanged: unchanged.length,
  };
  return Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([verb, count]) => formatCount(count, verb, verb))
    .join(', ');
}

export function changesAnything({ added, changed, base, patch }: Update): boolean {
  return added.length + changed.length + (patch.remove?.length ?? 0) > 0 || base !== undefined;
}
