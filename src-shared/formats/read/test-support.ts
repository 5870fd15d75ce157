import { InputError } from '../../common/errors';
import type { ReadOptions, Remark } from './options';
import { type Contents, inspectFile } from './read';

type File = string | Uint8Array;

export function bytesOf(file: File): Uint8Array {
  return typeof file === 'string' ? new TextEncoder().encode(file) : file;
}

/** A file's contents. A fault is thrown. */
export function read(file: File, options?: ReadOptions): Contents & { warnings: Remark[] } {
  const { contents, warnings, fault } = inspectFile(bytesOf(file), options);
  if (fault) throw new InputError(fault.message);
  return { ...contents, warnings };
}

/** A file's warnings, as one text. */
export function said(file: File, options?: ReadOptions): string {
  return read(file, options)
    .warnings.map(({ message }) => message)
    .join('\n');
}
