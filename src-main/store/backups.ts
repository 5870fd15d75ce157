import { closeSync, existsSync, fsyncSync, mkdirSync, openSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Database } from 'better-sqlite3';
import { renamePatientlySync } from '../files/held-files';

export interface Backup {
  file: string;
  madeAt: Date;
  /** Made before a migration, and so never rotated out. */
  isKept: boolean;
}

const PARTIAL = 'partial';
const KEEP = { latest: 5, days: 7 };
const NAME = /^(\d{4}-\d\d-\d\dT\d\d)-(\d\d)-(\d\d\.\d{3}Z)(-before-schema-\d+)?\.sqlite$/;

/** A time as a file name that sorts, on any system. */
export function fileStamp(time: Date): string {
  return time.toISOString().replaceAll(':', '-');
}

/** Newest first. */
export function listBackups(home: string): Backup[] {
  const folder = join(home, 'backups');
  const names = existsSync(folder) ? readdirSync(folder).sort().reverse() : [];
  return names.flatMap((name) => {
    const match = NAME.exec(name);
    if (!match) return [];
    return { file: join(folder, name), madeAt: new Date(match.slice(1, 4).join(':')), isKept: Boolean(match[4]) };
  });
}

/** Copies the database as of one moment. Older backups go only once the new one is whole and on disk. */
export function backUp(db: Database, home: string, options: { beforeVersion?: number; now?: Date } = {}): void {
  const { beforeVersion, now = new Date() } = options;
  const folder = join(home, 'backups');
  const suffix = beforeVersion === undefined ? '' : `-before-schema-${beforeVersion}`;
  const file = join(folder, `${fileStamp(now)}${suffix}.sqlite`);
  mkdirSync(folder, { recursive: true });
  removePartials(folder);
  // An abandoned backup's process may not have ended yet, so each has a name of its own.
  placeWhole(join(folder, `${PARTIAL}-${process.pid}`), file, (partial) => db.prepare('VACUUM INTO ?').run(partial));
  rotate(listBackups(home).filter((backup) => !backup.isKept && backup.file !== file));
}

function removePartials(folder: string): void {
  for (const name of readdirSync(folder).filter((each) => each.startsWith(PARTIAL))) {
    try {
      rmSync(join(folder, name), { force: true });
    } catch {
      // Windows cannot delete one that is still open. The next backup will.
    }
  }
}

/** Has `write` make `partial`, flushes that, and renames it to `file`. */
export function placeWhole(partial: string, file: string, write: (partial: string) => void): void {
  const clear = (): void => ['', '-journal'].forEach((suffix) => rmSync(partial + suffix, { force: true }));
  clear();
  try {
    write(partial);
    const handle = openSync(partial, 'r+');
    try {
      fsyncSync(handle);
    } finally {
      closeSync(handle);
    }
    renamePatientlySync(partial, file);
  } finally {
    clear();
  }
}

/** Beside the one just made, keeps the latest few, and the last of each of the latest days that have any. */
function rotate(older: Backup[]): void {
  const days = new Set<string>();
  older.forEach(({ file, madeAt }, index) => {
    const day = madeAt.toISOString().slice(0, 10);
    const isLastOfDay = !days.has(day) && days.size < KEEP.days;
    days.add(day);
    if (index + 1 >= KEEP.latest && !isLastOfDay) rmSync(file, { force: true });
  });
}
