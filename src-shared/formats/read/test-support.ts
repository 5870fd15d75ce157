import { zipSync } from 'fflate';
import { InputError } from '../../common/errors';
import { dosCodePages } from './dos-code-pages';
import type { ReadOptions, Remark } from './options';
import { type Contents, inspectFile } from './read';
import { READERS } from './readers';
import { systems } from './table/stated-system';

// With every module loaded, a test can read a file without waiting.
await Promise.all([...Object.values(READERS), systems, dosCodePages].map((module) => module.load()));

type File = string | Uint8Array;

export function bytesOf(file: File): Uint8Array {
  return typeof file === 'string' ? new TextEncoder().encode(file) : file;
}

export function zip(files: Record<string, File>, level: 0 | 6 = 6): Uint8Array {
  const entries = Object.entries(files).map(([name, file]) => [name, bytesOf(file)]);
  return zipSync(Object.fromEntries(entries), { level, mtime: '2026-01-01' });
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
