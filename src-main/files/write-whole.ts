import { randomBytes } from 'node:crypto';
import { link, lstat, open } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { InputError } from '@shared/common/errors';
import { listSome } from '@shared/common/text';
import { errorCode, writeFault } from './faults';
import { removePatiently, renamePatiently } from './held-files';
import { makeFolder } from './make-folder';

interface FileToWrite {
  name: string;
  text(): Iterable<string> | Uint8Array;
}

/** Nothing was written, because these files exist and `replace` was not set. */
export class FilesExist extends InputError {
  constructor(
    readonly names: string[],
    folder: string,
  ) {
    super(`${listSome(names)} already ${names.length === 1 ? 'exists' : 'exist'} in ${folder}.`);
  }
}

const BATCH_LENGTH = 1 << 16;

interface Staged {
  target: string;
  draft: string;
  /** Where the file that it replaces is kept until every file is in place. */
  backup?: string;
  isPlaced?: boolean;
}

function hiddenPath(folder: string): string {
  return join(folder, `.ferrydeck-${randomBytes(6).toString('hex')}.tmp`);
}

async function writeDraft(path: string, content: Iterable<string> | Uint8Array): Promise<void> {
  const file = await open(path, 'wx');
  try {
    let batch = '';
    for (const piece of content instanceof Uint8Array ? [] : content) {
      batch += piece;
      if (batch.length < BATCH_LENGTH) continue;
      await file.writeFile(batch);
      batch = '';
    }
    await file.writeFile(content instanceof Uint8Array ? content : batch);
    await file.sync();
  } finally {
    await file.close();
  }
}

async function existingNames(folder: string, files: FileToWrite[]): Promise<Set<string>> {
  const names = new Set<string>();
  for (const { name } of files) {
    const found = await lstat(join(folder, name)).catch(() => undefined);
    if (found?.isDirectory()) throw new InputError(`${join(folder, name)} is a folder. Nothing was written.`);
    if (found) names.add(name);
  }
  return names;
}

/** Memory cards have no hard links, and there a plain rename has to do. */
async function place(file: Staged): Promise<void> {
  const { target, draft, backup } = file;
  if (backup) {
    await link(target, backup).catch(() => renamePatiently(target, backup));
    await renamePatiently(draft, target);
  } else {
    // Unlike a rename, a link fails if the name has been taken since it was checked.
    await link(draft, target).catch((error: unknown) => {
      if (errorCode(error) === 'EEXIST') throw new FilesExist([basename(target)], dirname(target));
      return renamePatiently(draft, target);
    });
  }
  file.isPlaced = true;
}

/** If this fails, the backup is all that is left of the old file, so it is no longer marked for removal. */
async function restore(file: Staged): Promise<void> {
  if (file.backup) await renamePatiently(file.backup, file.target).catch(() => (file.backup = undefined));
  else if (file.isPlaced) await removePatiently(file.target).catch(() => undefined);
}

/** Writes all of the files or none, making the folder if need be. Each takes its name only once all are on disk. */
export async function writeWhole(folder: string, files: FileToWrite[], { replace = false } = {}): Promise<void> {
  const staged: Staged[] = [];
  try {
    makeFolder(folder);
    const existing = await existingNames(folder, files);
    if (existing.size > 0 && !replace) throw new FilesExist([...existing], folder);
    for (const file of files) {
      const draft = hiddenPath(folder);
      staged.push({ target: join(folder, file.name), draft });
      await writeDraft(draft, file.text());
    }
    for (const file of staged) {
      if (existing.has(basename(file.target))) file.backup = hiddenPath(folder);
      await place(file);
    }
  } catch (error) {
    for (const file of staged) await restore(file);
    throw writeFault(error, folder);
  } finally {
    const scraps = staged.flatMap(({ draft, backup }) => (backup ? [draft, backup] : [draft]));
    await Promise.allSettled(scraps.map(removePatiently));
  }
}

/** Writes one file whole, in place of any that has its name. */
export function replaceFile(path: string, content: string | Uint8Array): Promise<void> {
  const text = (): Iterable<string> | Uint8Array => (typeof content === 'string' ? [content] : content);
  return writeWhole(dirname(path), [{ name: basename(path), text }], { replace: true });
}
