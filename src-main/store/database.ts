import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { makeFolder } from '../files/make-folder';
import { backUp, listBackups } from './backups';
import { faultOf, StoreFault } from './faults';
import { inspectDatabase, LOCK_WAIT_MS } from './inspect';
import { migrate, MIGRATIONS } from './migrations';

export function databaseFile(home: string): string {
  return join(home, 'ferrydeck.sqlite');
}

interface OpenOptions {
  /** Starts afresh when there is no database, even though backups show that there once was one. */
  startEmpty?: boolean;
  migrations?: readonly string[];
}

/** Opens the database in the data folder `home`, and migrates it. What an operator can act on is a `StoreFault`. */
export function openDatabase(home: string, options: OpenOptions = {}): Database {
  const { startEmpty = false, migrations = MIGRATIONS } = options;
  const file = databaseFile(home);
  let db: Database | undefined;
  try {
    makeFolder(home);
    const version = existsSync(file) && statSync(file).size > 0 ? inspectDatabase(file, migrations.length) : 0;
    if (version === 0 && !startEmpty && listBackups(home).length > 0) throw new StoreFault('damaged', 'empty');

    const opened = new Sqlite(file, { timeout: LOCK_WAIT_MS });
    db = opened;
    db.pragma('journal_mode = WAL');
    db.pragma('synchronous = FULL');
    migrate(db, migrations, (beforeVersion) => backUp(opened, home, { beforeVersion }));
    db.pragma('foreign_keys = ON');
    return db;
  } catch (error) {
    db?.close();
    throw faultOf(error) ?? error;
  }
}
