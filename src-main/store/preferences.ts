import type { Database } from 'better-sqlite3';
import { InputError } from '@shared/common/errors';

const MOST_CHARACTERS = 100_000;

export function readPreferences(db: Database): Record<string, unknown> {
  const rows = db.prepare<[], { name: string; value: string }>('SELECT name, value FROM preferences').all();
  return Object.fromEntries(rows.map(({ name, value }) => [name, JSON.parse(value)]));
}

/** `undefined` forgets the preference. */
export function writePreference(db: Database, name: string, value: unknown): void {
  const json: string | undefined = JSON.stringify(value);
  if (json === undefined) {
    db.prepare('DELETE FROM preferences WHERE name = ?').run(name);
    return;
  }
  if (json.length > MOST_CHARACTERS) throw new InputError(`The preference "${name}" is too large to keep.`);
  db.prepare(
    'INSERT INTO preferences VALUES (?, ?) ON CONFLICT DO UPDATE SET value = excluded.value WHERE value != excluded.value',
  ).run(name, json);
}
