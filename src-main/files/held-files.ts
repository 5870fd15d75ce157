// On Windows, a virus scanner or the search index opens each fresh file, and meanwhile it cannot be renamed or deleted.
import { renameSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { setTimeout as pause } from 'node:timers/promises';

const HELD_CODES = new Set(['EPERM', 'EACCES', 'EBUSY']);
/** Five seconds in all. */
const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800, 1000, 1200, 1200];

function mayBeHeld(error: unknown): boolean {
  return process.platform === 'win32' && HELD_CODES.has(String((error as NodeJS.ErrnoException).code));
}

async function patiently(work: () => Promise<void>): Promise<void> {
  for (const milliseconds of PAUSES_MS) {
    try {
      return await work();
    } catch (error) {
      if (!mayBeHeld(error)) throw error;
    }
    await pause(milliseconds);
  }
  return work();
}

export function renamePatiently(from: string, to: string): Promise<void> {
  return patiently(() => rename(from, to));
}

/** Removes a file or a folder, if it is there. */
export function removePatiently(path: string): Promise<void> {
  return patiently(() => rm(path, { recursive: true, force: true }));
}

export function renamePatientlySync(from: string, to: string): void {
  for (const milliseconds of PAUSES_MS) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (!mayBeHeld(error)) throw error;
    }
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  }
  renameSync(from, to);
}
