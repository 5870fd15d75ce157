import type { Database } from 'better-sqlite3';
import type { Site, Zone } from '@shared/mission/schema';
import { Columns } from './columns';

/** A list's items in order, each with its `position` in the table. */
export type Positions<Item> = Map<Item, number>;

const SMALLEST_STEP = 1e-6;

/** A table that holds one of each mission's lists, in order. */
class MissionList<Item extends object> {
  constructor(
    private readonly table: string,
    private readonly columns: Columns<Item>,
  ) {}

  read(db: Database, missionId: number): Positions<Item> {
    const { table, columns } = this;
    const query = `SELECT ${columns.names}, position FROM ${table} WHERE mission_id = ? ORDER BY position`;
    const rows = db.prepare<[number], unknown[]>(query).raw().all(missionId);
    return new Map(rows.map((row) => [columns.fromRow(row), row.at(-1) as number]));
  }

  /** Writes only the rows that differ from `stored`. The items that are in both must be in the same order. */
  write(db: Database, missionId: number, items: Item[], stored: Positions<Item> = new Map()): Positions<Item> {
    const { table, columns } = this;
    const positions = place(items, stored) ?? new Map(items.map((item, index) => [item, index]));
    const remove = db.prepare(`DELETE FROM ${table} WHERE mission_id = ? AND position = ?`);
    const insert = db.prepare(
      `INSERT INTO ${table} (mission_id, position, ${columns.names}) VALUES (?, ?, ${columns.placeholders})`,
    );
    for (const [item, position] of stored) {
      if (positions.get(item) !== position) remove.run(missionId, position);
    }
    for (const [item, position] of positions) {
      if (stored.get(item) !== position) insert.run(missionId, position, columns.toRow(item));
    }
    return positions;
  }
}

export const SITES = new MissionList(
  'sites',
  new Columns<Site>(['id', 'lat', 'lon', 'rate', 'inboundRate', 'capacity', 'overhead', 'level']),
);
export const ZONES = new MissionList('zones', new Columns<Zone>(['id', 'kind']));

/** Spreads each run of new items between its stored neighbours, unless there is no room. */
function place<Item>(items: Item[], stored: Positions<Item>): Positions<Item> | undefined {
  const positions: Positions<Item> = new Map();
  let previous: number | undefined;
  let start = 0;
  while (start < items.length) {
    let end = start;
    while (end < items.length && !stored.has(items[end])) end++;
    const gaps = end - start + 1;
    const next = stored.get(items[end]) ?? (previous ?? -1) + gaps;
    previous ??= next - gaps;
    const step = (next - previous) / gaps;
    if (step < SMALLEST_STEP) return undefined;
    for (let index = start; index < end; index++) positions.set(items[index], next - (end - index) * step);
    if (end < items.length) positions.set(items[end], next);
    previous = next;
    start = end + 1;
  }
  return positions;
}
