import type { Database } from 'better-sqlite3';
import type { Site } from '@shared/mission/schema';
import { Columns } from './columns';

/** A mission's sites in order, each with its `position` in the table. */
export type SitePositions = Map<Site, number>;

const SITE = new Columns<Site>(['id', 'lat', 'lon', 'rate', 'inboundRate', 'capacity', 'overhead', 'level']);
const SMALLEST_STEP = 1e-6;

export function readSites(db: Database, missionId: number): SitePositions {
  const query = `SELECT ${SITE.names}, position FROM sites WHERE mission_id = ? ORDER BY position`;
  const rows = db.prepare<[number], unknown[]>(query).raw().all(missionId);
  return new Map(rows.map((row) => [SITE.fromRow(row), row.at(-1) as number]));
}

/** Writes only the rows that differ from `stored`. The sites that are in both must be in the same order. */
export function writeSites(db: Database, missionId: number, sites: Site[], stored: SitePositions): SitePositions {
  const positions = place(sites, stored) ?? new Map(sites.map((site, index) => [site, index]));
  const remove = db.prepare('DELETE FROM sites WHERE mission_id = ? AND position = ?');
  const insert = db.prepare(
    `INSERT INTO sites (mission_id, position, ${SITE.names}) VALUES (?, ?, ${SITE.placeholders})`,
  );
  for (const [site, position] of stored) {
    if (positions.get(site) !== position) remove.run(missionId, position);
  }
  for (const [site, position] of positions) {
    if (stored.get(site) !== position) insert.run(missionId, position, SITE.toRow(site));
  }
  return positions;
}

/** Spreads each run of new sites between its stored neighbours, unless there is no room. */
function place(sites: Site[], stored: SitePositions): SitePositions | undefined {
  const positions: SitePositions = new Map();
  let previous: number | undefined;
  let start = 0;
  while (start < sites.length) {
    let end = start;
    while (end < sites.length && !stored.has(sites[end])) end++;
    const gaps = end - start + 1;
    const next = stored.get(sites[end]) ?? (previous ?? -1) + gaps;
    previous ??= next - gaps;
    const step = (next - previous) / gaps;
    if (step < SMALLEST_STEP) return undefined;
    for (let index = start; index < end; index++) positions.set(sites[index], next - (end - index) * step);
    if (end < sites.length) positions.set(sites[end], next);
    previous = next;
    start = end + 1;
  }
  return positions;
}
