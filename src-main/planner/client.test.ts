import { EventEmitter } from 'node:events';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { PlannerClient } from './client';

class FakeProcess extends EventEmitter {
  postMessage = vi.fn();
  kill = vi.fn(() => this.emit('exit'));
}

const input = {} as never;
const outcome = { kind: 'not-found', reason: 'none' } as const;
let processes: FakeProcess[];
let client: PlannerClient;

beforeEach(() => {
  vi.useFakeTimers();
  processes = [];
  client = new PlannerClient(() => processes[processes.push(new FakeProcess()) - 1]);
});
afterEach(() => vi.useRealTimers());

it('ends a job with a message when the process dies, and starts another for the next', async () => {
  const first = client.run('plan', input, { bestSoFar: () => outcome });
  processes[0].emit('exit');
  await expect(first).rejects.toThrow('stopped unexpectedly');
  const second = client.run('plan', input);
  processes[1].emit('message', { id: 2, type: 'done', result: outcome });
  await expect(second).resolves.toEqual(outcome);
});

it('keeps the process when a job stops as asked', async () => {
  const job = client.run('plan', input);
  client.stop('plan');
  expect(processes[0].postMessage).toHaveBeenLastCalledWith({ type: 'stop', id: 1 });
  processes[0].emit('message', { id: 1, type: 'done', result: outcome });
  vi.runAllTimers();
  await expect(job).resolves.toEqual(outcome);
  expect(processes[0].kill).not.toHaveBeenCalled();
});

it('ends a job that will not stop by force, with its best so far', async () => {
  const job = client.run('plan', input, { bestSoFar: () => outcome });
  client.stop();
  vi.runAllTimers();
  await expect(job).resolves.toEqual(outcome);
  expect(processes[0].kill).toHaveBeenCalledOnce();
});

it('stops and silences a job that another of its kind replaces', () => {
  const [older, newer] = [vi.fn(), vi.fn()];
  void client.run('plan', input, { onProgress: older });
  void client.run('plan', input, { onProgress: newer });
  for (const id of [1, 2]) processes[0].emit('message', { id, type: 'progress', progress: id });
  expect(processes[0].postMessage).toHaveBeenCalledWith({ type: 'stop', id: 1 });
  expect([older.mock.calls, newer.mock.calls]).toEqual([[], [[2]]]);
});
