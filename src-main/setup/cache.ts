import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { removePatiently, renamePatiently } from '../files/held-files';
import { makeFolder } from '../files/make-folder';
import { cacheFolder } from './paths';

const SCRATCH = 'partial-';
const ABANDONED_AFTER_MS = 6 * 3600_000;

export function isCached(name: string): boolean {
  return existsSync(join(cacheFolder(), name));
}

/**
 * The cache's folder called `name`, which `fill` makes if it is missing. It appears by one rename, so a set-up
 * that is interrupted, or that races with another, leaves nothing half made.
 */
export async function cached(name: string, fill: (folder: string, scratch: string) => Promise<void>): Promise<string> {
  const target = join(cacheFolder(), name);
  if (isCached(name)) return target;
  makeFolder(cacheFolder());
  await removeAbandoned();
  const scratch = await mkdtemp(join(cacheFolder(), SCRATCH));
  try {
    const folder = join(scratch, 'result');
    await mkdir(folder);
    await fill(folder, scratch);
    await renamePatiently(folder, target).catch((error: unknown) => {
      if (!isCached(name)) throw error;
    });
  } finally {
    await removePatiently(scratch);
  }
  return target;
}

async function removeAbandoned(): Promise<void> {
  for (const name of await readdir(cacheFolder())) {
    if (!name.startsWith(SCRATCH)) continue;
    const path = join(cacheFolder(), name);
    const found = await stat(path).catch(() => undefined);
    if (found && Date.now() - found.mtimeMs > ABANDONED_AFTER_MS) await removePatiently(path);
  }
}
