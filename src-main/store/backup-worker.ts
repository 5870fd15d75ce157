// A thread that makes one backup, through a connection of its own. Edits go on meanwhile.
import { workerData } from 'node:worker_threads';
import Sqlite from 'better-sqlite3';
import { messageOf } from '@shared/common/errors';
import { backUp } from './backups';
import { databaseFile } from './database';
import { faultOf } from './faults';
import { LOCK_WAIT_MS } from './inspect';

const home: string = workerData;
const db = new Sqlite(databaseFile(home), { readonly: true, timeout: LOCK_WAIT_MS });
try {
  backUp(db, home);
} catch (error) {
  // SQLite's own errors lose their message on the way to another thread.
  throw new Error(messageOf(faultOf(error) ?? error), { cause: error });
} finally {
  db.close();
}
