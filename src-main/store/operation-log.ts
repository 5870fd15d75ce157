import type { Database } from 'better-sqlite3';
import { InputError } from '@shared/common/errors';
import type { NewEntry } from '@shared/operation/schema';

/** A run of an operation's entries, in the order of entry, as JSON text. The stored events are never parsed here. */
export function logText(db: Database, operationId: number, skip = 0, most = -1): string {
  // `concat` leaves out whatever is NULL, and `||` is NULL if either side is.
  const query = `
    SELECT concat('[', group_concat(concat(
      '{"id":', id, ',"event":', event, ',"source":', json_quote(source), ',"original":' || original,
      iif(note IS NULL, '', ',"note":' || json_quote(note)), iif(struck, ',"struck":true}', '}')
    ) ORDER BY id), ']')
    FROM (SELECT * FROM log_entries WHERE operation_id = ? ORDER BY id LIMIT ? OFFSET ?)`;
  return db.prepare<number[], string>(query).pluck().get(operationId, most, skip) ?? '[]';
}

export function addEntries(db: Database, operationId: number, entries: NewEntry[], now: number): number[] {
  const insert = db.prepare(
    'INSERT INTO log_entries (operation_id, event, source, note, entered_at) VALUES (?, ?, ?, ?, ?)',
  );
  const add = ({ event, source, note }: NewEntry): number =>
    Number(insert.run(operationId, JSON.stringify(event), source, note ?? null, now).lastInsertRowid);
  return db.transaction(() => entries.map(add))();
}

export function correctEntry(
  db: Database,
  operationId: number,
  entryId: number,
  { event, note }: Omit<NewEntry, 'source'>,
): void {
  const { changes } = db
    .prepare(
      'UPDATE log_entries SET original = coalesce(original, event), event = ?, note = ? WHERE id = ? AND operation_id = ?',
    )
    .run(JSON.stringify(event), note ?? null, entryId, operationId);
  if (changes === 0) throw new InputError('That entry is no longer there.');
}

export function strikeEntries(db: Database, operationId: number, entryIds: number[], struck: boolean): void {
  const update = db.prepare('UPDATE log_entries SET struck = ? WHERE id = ? AND operation_id = ?');
  db.transaction(() => {
    for (const entryId of entryIds) update.run(Number(struck), entryId, operationId);
  })();
}
