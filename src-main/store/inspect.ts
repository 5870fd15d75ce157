import Sqlite from 'better-sqlite3';
import { StoreFault } from './faults';
import { schemaVersion } from './migrations';

export const LOCK_WAIT_MS = 1500;

/**
 * The schema version of a sound database. It only reads, so a file that is refused stays as it was.
 * With `briefly`, one that needs no migration has only its preferences checked, which the window needs to open.
 */
export function inspectDatabase(file: string, newestVersion: number, { briefly = false } = {}): number {
  const db = new Sqlite(file, { readonly: true, timeout: LOCK_WAIT_MS });
  try {
    const version = schemaVersion(db);
    if (version > newestVersion) throw new StoreFault('newer');
    const check = briefly && version === newestVersion ? 'quick_check(preferences)' : 'quick_check(1)';
    const verdict = db.pragma(check, { simple: true });
    if (verdict !== 'ok') throw new StoreFault('damaged', verdict);
    return version;
  } finally {
    db.close();
  }
}
