import { messageOf } from '@shared/common/errors';
import { errorCode } from '../files/faults';

export type FaultKind = 'full' | 'read-only' | 'locked' | 'disk' | 'damaged' | 'newer';

const MESSAGES: Record<FaultKind, string> = {
  full: 'The disk is full. Free some space, then try again.',
  'read-only': 'The data folder cannot be written to. Check its permissions, then try again.',
  locked: 'Another program has locked the database. Close that program, then try again.',
  disk: 'The disk could not be read or written. It may be full or failing.',
  damaged: 'The database is damaged. Restart Ferrydeck to restore a backup.',
  newer: 'The database was written by a newer release of Ferrydeck, and has been left as it is.',
};

const CODES: [RegExp, FaultKind][] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT)/, 'full'],
  [/^(SQLITE_READONLY|SQLITE_CANTOPEN|SQLITE_PERM|EACCES|EPERM|EROFS|ENOTDIR|EEXIST)/, 'read-only'],
  [/^(SQLITE_BUSY|SQLITE_LOCKED)/, 'locked'],
  [/^(SQLITE_IOERR|EIO|EFBIG)/, 'disk'],
  [/^(SQLITE_CORRUPT|SQLITE_NOTADB)/, 'damaged'],
];

/** Something wrong with the database or its disk, in words for the operator. */
export class StoreFault extends Error {
  override name = 'StoreFault';

  constructor(
    readonly kind: FaultKind,
    cause?: unknown,
  ) {
    super(MESSAGES[kind], { cause });
  }
}

/** The fault behind an error from SQLite or the file system, if it is one that an operator can act on. */
export function faultOf(error: unknown): StoreFault | undefined {
  if (error instanceof StoreFault) return error;
  const known = CODES.find(([pattern]) => pattern.test(errorCode(error)));
  return known && new StoreFault(known[1], error);
}

/** The message to show for any error. A system error outside SQLite may be about some other folder than ours. */
export function explain(error: unknown): string {
  const fault = errorCode(error).startsWith('SQLITE_') ? faultOf(error) : undefined;
  return messageOf(fault ?? error);
}
