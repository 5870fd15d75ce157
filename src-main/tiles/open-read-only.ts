import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import Sqlite, { type Database } from 'better-sqlite3';
import { InputError } from '@shared/common/errors';
import { faultOf } from '../store/faults';

// better-sqlite3 takes `file:` names only if this is set when its first database opens.
process.env.SQLITE_USE_URI = '1';

/** Opens someone else's SQLite file, wherever it lies. */
export function openReadOnly(path: string): Database {
  try {
    return openAndRead(path);
  } catch (error) {
    if (faultOf(error)?.kind !== 'read-only') throw error;
  }
  // Even to read a WAL-mode file, SQLite makes files beside it, unless it is told that the file cannot change.
  for (const journal of [`${path}-wal`, `${path}-journal`]) {
    if (!statSync(journal, { throwIfNoEntry: false })?.size) continue;
    throw new InputError(`part of it is in ${basename(journal)}. Copy both to a folder that can be written`);
  }
  return openAndRead(immutableUri(path));
}

function openAndRead(name: string): Database {
  const db = new Sqlite(name, { readonly: true, fileMustExist: true, timeout: 200 });
  try {
    db.pragma('schema_version');
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

function immutableUri(path: string): string {
  const { host, pathname } = pathToFileURL(path);
  // SQLite takes no host, so a Windows share's server goes in the path.
  const server = host === '' ? '' : `//${host}`;
  return `file://${server}${pathname}?immutable=1`;
}
