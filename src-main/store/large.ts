// A large database opens before its pages have been checked. Until they have, edits go to its journal alone.
import { statSync } from 'node:fs';
import type { Database } from 'better-sqlite3';

/** Below this, a check or a backup takes a fraction of a second. */
export const LARGE_BYTES = 32_000_000;
/** SQLite's default. */
const PAGES_BETWEEN_CHECKPOINTS = 1000;

export function isLarge(file: string): boolean {
  const bytesOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.size ?? 0;
  return Math.max(bytesOf(file), bytesOf(`${file}-wal`)) >= LARGE_BYTES;
}

export function holdUntilChecked(db: Database): void {
  db.pragma('wal_autocheckpoint = 0');
}

export function awaitsCheck(db: Database): boolean {
  return db.pragma('wal_autocheckpoint', { simple: true }) === 0;
}

export function noteCheckPassed(db: Database): void {
  db.pragma(`wal_autocheckpoint = ${PAGES_BETWEEN_CHECKPOINTS}`);
}
