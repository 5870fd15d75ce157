import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { makeFolder } from '../files/make-folder';
import { backUp, listBackups } from './backups';
import { faultOf, StoreFault } from './faults';
import { inspectDatabase, LOCK_WAIT_MS } from './inspect';
import { awaitsCheck, holdUntilChecked, isLarge } from './large';
import { migrate, MIGRATIONS, schemaVersion } from './migrations';

export function databaseFile(home: string): string {
  return join(home, 'ferrydeck.sqlite');
}

interface OpenOptions {
  /** Starts afresh when there is no database, even though backups show that there once was one. */
  startEmpty?: boolean;
  migrations?: readonly string[];
}

/**
 * Opens the database in the data folder `home`, and migrates it. What an operator can act on is a `StoreFault`.
 * A large one is left for `Upkeep` to check.
 */
export function openDatabase(home: string, options: OpenOptions = {}): Database {
  const { startEmpty = false, migrations = MIGRATIONS } = options;
  const file = databaseFile(home);
  let db: Database | undefined;
  try {
    makeFolder(home);
    const briefly = isLarge(file);
    const hasContent = existsSync(file) && statSync(file).size > 0;
    const version = hasContent ? inspectDatabase(file, migrations.length, { briefly }) : 0;
    if (version === 0 && !startEmpty && listBackups(home).length > 0) throw new StoreFault('damaged', 'empty');

    const opened = new Sqlite(file, { timeout: LOCK_WAIT_MS });
    db = opened;
    if (briefly && version === migrations.length) holdUntilChecked(db);
    // On macOS, a plain fsync leaves the data in the drive's own cache.
    db.pragma('fullfsync = ON');
    db.pragma('journal_mode = WAL');
    db.pragma('synchronous = FULL');
    migrate(db, migrations, (beforeVersion) => backUp(opened, home, { beforeVersion }));
    db.pragma('foreign_keys = ON');
    return db;
  } catch (error) {
    if (db) closeDatabase(db);
    throw faultOf(error) ?? error;
  }
}

/** Closes the database. Its file takes in the journal only if it is known to be sound. */
export function closeDatabase(db: Database, { isDamaged = false } = {}): void {
  if (!db.open) return;
  // The last connection to close merges the journal, unless that one is read-only.
  const reader = isDamaged || awaitsCheck(db) ? new Sqlite(db.name, { readonly: true }) : undefined;
  try {
    if (reader) schemaVersion(reader);
  } catch {
    // It has taken its lock, even if what it then read was damaged.
  }
  db.close();
  reader?.close();
}
