import type { Plan } from '@shared/plan/schema';
import type { PlanOutcome, PlanProgress } from '@shared/planning/planner/options';
import type { JobInput, JobReply, JobRequest } from './messages';

/** What the client needs of a utility process. */
export interface PlannerProcess {
  postMessage(request: JobRequest): void;
  on(event: 'message', listener: (reply: JobReply) => void): unknown;
  on(event: 'exit', listener: () => void): unknown;
  kill(): unknown;
}

interface PendingJob {
  resolve(outcome: PlanOutcome): void;
  reject(error: Error): void;
  onProgress?: (progress: PlanProgress) => void;
  /** The last plan reported, which stands if the job has to be ended by force. */
  best?: Plan;
  /** Set once the job has been asked to stop. */
  deadline?: NodeJS.Timeout;
}

const STOP_GRACE_MILLISECONDS = 5000;
const DIED = 'The planner stopped unexpectedly. Nothing that was saved is lost.';
const NO_PLAN_YET: PlanOutcome = { kind: 'not-found', reason: 'Stopped before a plan was found.' };

/** Runs jobs in the planner process, which starts with the first job and again after it dies. */
export class PlannerClient {
  private process?: PlannerProcess;
  private readonly jobs = new Map<number, PendingJob>();
  private lastId = 0;

  constructor(private readonly startProcess: () => PlannerProcess) {}

  /** A job that is still running is stopped, and reports no more progress. */
  run(input: JobInput, onProgress?: PendingJob['onProgress']): Promise<PlanOutcome> {
    this.stop();
    for (const job of this.jobs.values()) job.onProgress = undefined;
    return new Promise((resolve, reject) => {
      const id = ++this.lastId;
      this.process ??= this.start();
      this.process.postMessage({ type: 'start', id, input });
      this.jobs.set(id, { resolve, reject, onProgress });
    });
  }

  /** Asks the running jobs to finish with their best plan so far. */
  stop(): void {
    for (const [id, job] of this.jobs) {
      if (job.deadline) continue;
      this.process?.postMessage({ type: 'stop', id });
      job.deadline = setTimeout(() => this.process?.kill(), STOP_GRACE_MILLISECONDS);
    }
  }

  private start(): PlannerProcess {
    const started = this.startProcess();
    started.on('message', (reply) => this.receive(reply));
    started.on('exit', () => {
      this.process = undefined;
      for (const [id, { deadline, best }] of this.jobs) {
        if (deadline) this.receive({ id, type: 'done', outcome: best ? { kind: 'planned', plan: best } : NO_PLAN_YET });
        else this.receive({ id, type: 'failed', message: DIED });
      }
    });
    return started;
  }

  private receive(reply: JobReply): void {
    const job = this.jobs.get(reply.id);
    if (!job) return;
    if (reply.type === 'progress') {
      job.best = reply.progress.plan ?? job.best;
      return job.onProgress?.(reply.progress);
    }
    clearTimeout(job.deadline);
    this.jobs.delete(reply.id);
    if (reply.type === 'done') job.resolve(reply.outcome);
    else job.reject(new Error(reply.message));
  }
}
