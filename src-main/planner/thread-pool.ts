import { Worker } from 'node:worker_threads';
import type { Mission } from '@shared/mission/schema';
import type { Assignment, Pool } from '@shared/planning/crew/pool';
import type { TaskName, TaskOutput } from '@shared/planning/crew/tasks';
import type { Proposal } from '@shared/planning/planner';
import { builtEntry } from '../setup/paths';

export type WorkerMessage = { kind: 'report'; proposal: Proposal } | { kind: 'done'; output: unknown };

/** Worker threads for one mission, each started when it is first needed. */
export class ThreadPool implements Pool {
  private readonly workers: Worker[] = [];
  private readonly idle: Worker[] = [];

  constructor(
    private readonly mission: Mission,
    readonly size: number,
  ) {}

  run<Name extends TaskName>(
    assignment: Assignment<Name>,
    report: (proposal: Proposal) => void,
  ): Promise<TaskOutput<Name>> {
    const worker = this.idle.pop() ?? this.startWorker();
    return new Promise((resolve, reject) => {
      const onMessage = (message: WorkerMessage): void => {
        if (message.kind === 'report') return report(message.proposal);
        worker.off('message', onMessage).off('error', reject);
        this.idle.push(worker);
        resolve(message.output as TaskOutput<Name>);
      };
      worker.on('message', onMessage).on('error', reject).postMessage(assignment);
    });
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }

  private startWorker(): Worker {
    const worker = new Worker(builtEntry('planner-worker'), { workerData: this.mission });
    this.workers.push(worker);
    return worker;
  }
}
