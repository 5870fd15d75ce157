import { copyFileSync, existsSync, mkdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { renamePatientlySync } from '../files/held-files';
import { fileStamp, listBackups, placeWhole, type Backup } from './backups';
import { databaseFile } from './database';
import { inspectDatabase } from './inspect';
import { MIGRATIONS } from './migrations';

/** Moves the database and its journal into a new folder, and gives that folder unless there was nothing to move. */
export function setAside(home: string): string | undefined {
  // The journal goes first: left behind, it would be replayed into the next database.
  const files = ['-wal', '-shm', ''].map((suffix) => databaseFile(home) + suffix).filter((file) => existsSync(file));
  if (files.length === 0) return undefined;
  const folder = join(home, `damaged-${fileStamp(new Date())}`);
  mkdirSync(folder);
  for (const file of files) renamePatientlySync(file, join(folder, basename(file)));
  return folder;
}

export function newestGoodBackup(home: string): Backup | undefined {
  return listBackups(home).find(({ file }) => {
    try {
      return inspectDatabase(file, MIGRATIONS.length) > 0;
    } catch {
      return false;
    }
  });
}

/** Makes a copy of the backup the database. Any database still there is set aside. */
export function restoreBackup(home: string, backup: Backup): void {
  setAside(home);
  placeWhole(join(home, 'partial'), databaseFile(home), (partial) => copyFileSync(backup.file, partial));
}
