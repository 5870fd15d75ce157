import { InputError, messageOf } from '@shared/common/errors';

const CAUSES = new Map([
  ['ENOSPC', 'the disk is full'],
  ['EDQUOT', 'the disk quota is used up'],
  ['EFBIG', 'the file is too large for that disk'],
  ['EACCES', 'you have no permission to write there'],
  ['EPERM', 'you have no permission to write there, or another program has the file open'],
  ['EBUSY', 'another program has the file open'],
  ['EROFS', 'the disk is read-only'],
  ['ENOENT', 'the folder does not exist'],
  ['ENOTDIR', 'part of that path is a file, not a folder'],
  ['EEXIST', 'a file has that name'],
  ['ENAMETOOLONG', 'the name is too long'],
]);

/** The code of an error from the system or SQLite, such as ENOSPC. Empty for any other. */
export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

/** A failure of the file system in an operator's words. Any other error stays as it is. */
export function writeFault(error: unknown, folder: string): unknown {
  const code = errorCode(error);
  if (code === '') return error;
  return new InputError(`Cannot write to ${folder}: ${CAUSES.get(code) ?? messageOf(error)}. Nothing was written.`);
}
