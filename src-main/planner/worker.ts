import { parentPort, workerData } from 'node:worker_threads';
import type { Mission } from '@shared/mission/schema';
import { Problem } from '@shared/planning/problem/problem';
import { carryOut, type TaskOrder } from '@shared/planning/threads/pool';
import type { WorkerMessage } from './thread-pool';

const problem = new Problem(workerData as Mission);
const send = (message: WorkerMessage): void => parentPort?.postMessage(message);

parentPort?.on('message', (order: TaskOrder) => {
  const output = carryOut(problem, order, (proposal) => send({ kind: 'report', proposal }));
  send({ kind: 'done', output });
});
send({ kind: 'ready' });
