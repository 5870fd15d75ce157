import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Database } from 'better-sqlite3';
import { backUp } from './backups';

const INTERVAL_MS = 10 * 60_000;

/** Backs up every few minutes if anything has changed. A thread does the copying, which can take seconds. */
export class BackupSchedule {
  /** The backup that is being made, if one is. It never rejects. */
  running: Promise<void> | undefined;
  private readonly timer = setInterval(() => this.backUpInThread(), INTERVAL_MS);
  /** The connection's count of changes at the last backup. */
  private backedUp: number | undefined;

  constructor(
    private readonly db: Database,
    private readonly workerScript: string,
    private readonly onError: (error: unknown) => void,
  ) {
    // Quitting empties the journal, so one with content holds changes that no backup may have, as after a crash.
    if (statSync(`${db.name}-wal`, { throwIfNoEntry: false })?.size) this.backUpInThread();
    else this.backedUp = this.countChanges();
  }

  /** Stops, with a last backup on this thread. For when the window has closed, and none is `running`. */
  finish(): void {
    clearInterval(this.timer);
    try {
      if (this.countChanges() !== this.backedUp) backUp(this.db, dirname(this.db.name));
    } catch (error) {
      this.onError(error);
    }
  }

  private countChanges(): number | undefined {
    return this.db.prepare<[], number>('SELECT total_changes()').pluck().get();
  }

  private backUpInThread(): void {
    const changes = this.countChanges();
    if (this.running || changes === this.backedUp) return;
    const worker = new Worker(this.workerScript, { workerData: dirname(this.db.name) }).on('error', this.onError);
    this.running = new Promise((resolve) => {
      worker.on('exit', (code) => {
        if (code === 0) this.backedUp = changes;
        this.running = undefined;
        resolve();
      });
    });
  }
}
