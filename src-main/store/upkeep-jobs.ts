import Sqlite from 'better-sqlite3';
import { messageOf } from '@shared/common/errors';
import { backUp } from './backups';
import { databaseFile } from './database';
import { faultOf, type FaultKind } from './faults';
import { inspectDatabase, LOCK_WAIT_MS } from './inspect';

/** The work that reads a whole database. */
export type UpkeepJob = 'check' | 'backup';

/** Plain data, so that it can pass between processes. */
export interface JobResult {
  failure?: { kind?: FaultKind; message: string };
}

/** Does a job through a read-only connection of its own, so edits can go on meanwhile. */
export function doJob(job: UpkeepJob, home: string): JobResult {
  try {
    if (job === 'check') inspectDatabase(databaseFile(home), Infinity);
    else backUpFromOutside(home);
    return {};
  } catch (error) {
    const fault = faultOf(error);
    return { failure: { kind: fault?.kind, message: messageOf(fault ?? error) } };
  }
}

function backUpFromOutside(home: string): void {
  const db = new Sqlite(databaseFile(home), { readonly: true, timeout: LOCK_WAIT_MS });
  try {
    backUp(db, home);
  } finally {
    db.close();
  }
}
