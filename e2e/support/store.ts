import { join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';

export function databaseIn(home: string): string {
  return join(home, 'ferrydeck.sqlite');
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
