import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';

export function databaseIn(home: string): string {
  return join(home, 'ferrydeck.sqlite');
}

/** The paths of a data folder's finished backups, oldest first. */
export function backupsIn(home: string): string[] {
  const folder = join(home, 'backups');
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.sqlite')) : [];
  return names.sort().map((name) => join(folder, name));
}

/** Works on a data folder's database from outside the application. */
export function withDatabase<Result>(home: string, work: (db: Database) => Result): Result {
  const db = new Sqlite(databaseIn(home), { fileMustExist: true });
  try {
    return work(db);
  } finally {
    db.close();
  }
}
