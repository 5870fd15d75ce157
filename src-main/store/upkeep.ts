import { existsSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Database } from 'better-sqlite3';
import { messageOf } from '@shared/common/errors';
import { backUp } from './backups';
import { awaitsCheck, isLarge, noteCheckPassed } from './large';
import type { JobResult, UpkeepJob } from './upkeep-jobs';

const INTERVAL_MS = 10 * 60_000;
const FAILED: Record<UpkeepJob, string> = {
  check: 'The database could not be checked, and will be checked again.',
  backup: 'A backup could not be made, and will be tried again.',
};

export interface RunningJob {
  /** It never rejects. */
  result: Promise<JobResult>;
  abandon(): void;
}

interface UpkeepHost {
  startJob(job: UpkeepJob, home: string): RunningJob;
  warn(message: string): void;
  onDamage(): void;
}

/** In the background: checks a database that opened unchecked, and backs up every few minutes if anything has changed. */
export class Upkeep {
  /** The work under way, if there is any. */
  running: Promise<void> | undefined;
  private job: RunningJob | undefined;
  private isStopped = false;
  private readonly timer = setInterval(() => this.start(), INTERVAL_MS);
  private readonly home: string;
  /** A file by which one session leaves a backup to the next. */
  private readonly reminder: string;
  /** The connection's count of changes at the last backup. */
  private backedUp: number | undefined;

  constructor(
    private readonly db: Database,
    private readonly host: UpkeepHost,
  ) {
    this.home = dirname(db.name);
    this.reminder = join(this.home, 'backup-due');
    // Quitting empties the journal, so one with content holds changes that no backup may have, as after a crash.
    const journalBytes = statSync(`${db.name}-wal`, { throwIfNoEntry: false })?.size;
    if (!journalBytes && !existsSync(this.reminder)) this.backedUp = this.countChanges();
    this.start();
  }

  /** Stops, for quitting. A small database gets a last backup, and a large one gets it at the next start. */
  finish(): void {
    if (this.isStopped) return;
    this.stop();
    if (this.countChanges() === this.backedUp) return;
    try {
      writeFileSync(this.reminder, '');
      if (isLarge(this.db.name) || awaitsCheck(this.db)) return;
      backUp(this.db, this.home);
      rmSync(this.reminder, { force: true });
    } catch (error) {
      this.warn('backup', messageOf(error));
    }
  }

  private stop(): void {
    this.isStopped = true;
    clearInterval(this.timer);
    this.job?.abandon();
  }

  private countChanges(): number | undefined {
    return this.db.prepare<[], number>('SELECT total_changes()').pluck().get();
  }

  private start(): void {
    this.running ??= this.checkAndBackUp().finally(() => (this.running = undefined));
  }

  private async checkAndBackUp(): Promise<void> {
    if (awaitsCheck(this.db)) {
      if (!(await this.succeeds('check'))) return;
      noteCheckPassed(this.db);
    }
    const changes = this.countChanges();
    if (changes === this.backedUp || !(await this.succeeds('backup'))) return;
    this.backedUp = changes;
    rmSync(this.reminder, { force: true });
  }

  private async succeeds(job: UpkeepJob): Promise<boolean> {
    this.job = this.host.startJob(job, this.home);
    const { failure } = await this.job.result;
    this.job = undefined;
    if (this.isStopped) return false;
    if (failure?.kind === 'damaged') {
      this.stop();
      this.host.onDamage();
    } else if (failure) {
      this.warn(job, failure.message);
    }
    return failure === undefined;
  }

  private warn(job: UpkeepJob, cause: string): void {
    this.host.warn(`${FAILED[job]} ${cause}`);
  }
}
