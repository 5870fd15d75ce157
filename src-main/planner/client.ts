import type { JobKind, JobReply, JobRequest, Jobs } from './jobs';

/** What the client needs of a utility process. */
export interface PlannerProcess {
  postMessage(request: JobRequest): void;
  on(event: 'message', listener: (reply: JobReply) => void): unknown;
  on(event: 'exit', listener: () => void): unknown;
  kill(): unknown;
}

interface Listener<Kind extends JobKind> {
  onProgress?(progress: Jobs[Kind]['progress']): void;
  /** The result of a job that was stopped, but had to be ended by force. Without this, such a job fails. */
  bestSoFar?(): Jobs[Kind]['result'];
}

interface Job extends Listener<JobKind> {
  kind: JobKind;
  resolve(result: Jobs[JobKind]['result']): void;
  reject(error: Error): void;
  /** Set once the job has been asked to stop. */
  deadline?: NodeJS.Timeout;
}

const STOP_GRACE_MS = 5000;
const DIED = 'The planner stopped unexpectedly. Nothing that was saved is lost.';

/** Runs jobs in the planner process, which starts with the first job and again after it dies. */
export class PlannerClient {
  private process?: PlannerProcess;
  private readonly jobs = new Map<number, Job>();
  private lastId = 0;

  constructor(private readonly startProcess: () => PlannerProcess) {}

  /** A running job of the same kind is stopped, and reports no more progress. */
  run<Kind extends JobKind>(
    kind: Kind,
    input: Jobs[Kind]['input'],
    listener: Listener<Kind> = {},
  ): Promise<Jobs[Kind]['result']> {
    this.stop(kind);
    for (const job of this.jobs.values()) if (job.kind === kind) job.onProgress = undefined;
    return new Promise((resolve, reject) => {
      const id = ++this.lastId;
      (this.process ??= this.start()).postMessage({ type: 'start', id, kind, input });
      this.jobs.set(id, { ...listener, kind, resolve, reject });
    });
  }

  /** Asks the jobs of one kind, or all jobs, to finish with their best result so far. */
  stop(kind?: JobKind): void {
    for (const [id, job] of this.jobs) {
      if (job.deadline || (kind && job.kind !== kind)) continue;
      this.process?.postMessage({ type: 'stop', id });
      job.deadline = setTimeout(() => this.process?.kill(), STOP_GRACE_MS);
    }
  }

  private start(): PlannerProcess {
    const started = this.startProcess();
    started.on('message', (reply) => this.receive(reply));
    started.on('exit', () => {
      this.process = undefined;
      for (const [id, { deadline, bestSoFar }] of this.jobs) {
        if (deadline && bestSoFar) this.receive({ id, type: 'done', result: bestSoFar() });
        else this.receive({ id, type: 'failed', message: DIED });
      }
    });
    return started;
  }

  private receive(reply: JobReply): void {
    const job = this.jobs.get(reply.id);
    if (!job) return;
    if (reply.type === 'progress') return job.onProgress?.(reply.progress);
    clearTimeout(job.deadline);
    this.jobs.delete(reply.id);
    if (reply.type === 'done') job.resolve(reply.result);
    else job.reject(new Error(reply.message));
  }
}
