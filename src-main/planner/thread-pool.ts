import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Mission } from '@shared/mission/schema';
import type { Proposal } from '@shared/planning/planner/planner';
import type { TaskOrder, Pool } from '@shared/planning/threads/pool';
import type { TaskName, TaskOutput } from '@shared/planning/threads/tasks';
import { builtEntry } from '../setup/paths';

export type WorkerMessage =
  { kind: 'ready' } | { kind: 'report'; proposal: Proposal } | { kind: 'done'; output: unknown };

/** Worker threads for one mission. */
export class ThreadPool implements Pool {
  private readonly workers: Worker[];
  private readonly idle: Worker[];

  constructor(
    mission: Mission,
    readonly size: number,
  ) {
    this.workers = Array.from(
      { length: size },
      () => new Worker(builtEntry('planner-worker'), { workerData: mission }),
    );
    this.idle = [...this.workers];
  }

  /** Resolves when every thread has loaded the mission. Await it before the first `run`. */
  async ready(): Promise<void> {
    await Promise.all(this.workers.map((worker) => once(worker, 'message')));
  }

  run<Name extends TaskName>(order: TaskOrder<Name>, report: (proposal: Proposal) => void): Promise<TaskOutput<Name>> {
    const worker = this.idle.pop();
    if (!worker) throw new Error('Every planner thread is busy.');
    return new Promise((resolve, reject) => {
      const onMessage = (message: WorkerMessage): void => {
        if (message.kind === 'report') report(message.proposal);
        if (message.kind !== 'done') return;
        worker.off('message', onMessage).off('error', reject);
        this.idle.push(worker);
        resolve(message.output as TaskOutput<Name>);
      };
      worker.on('message', onMessage).on('error', reject).postMessage(order);
    });
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }
}
