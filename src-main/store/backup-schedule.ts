import type { Database } from 'better-sqlite3';
import { backUp } from './backups';

const INTERVAL_MS = 10 * 60_000;

/** Backs up every few minutes if anything has changed. The function returned does so a last time, and stops. */
export function scheduleBackups(db: Database, home: string, onError: (error: unknown) => void): () => void {
  const countChanges = db.prepare('SELECT total_changes()').pluck();
  let backedUp = countChanges.get();
  const backUpChanges = (): void => {
    try {
      const changes = countChanges.get();
      if (changes !== backedUp) backUp(db, home);
      backedUp = changes;
    } catch (error) {
      onError(error);
    }
  };
  const timer = setInterval(backUpChanges, INTERVAL_MS);
  return () => {
    clearInterval(timer);
    backUpChanges();
  };
}
