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
  const first = client.run(input);
  processes[0].emit('exit');
  await expect(first).rejects.toThrow('stopped unexpectedly');
  const second = client.run(input);
  processes[1].emit('message', { id: 2, type: 'done', outcome });
  await expect(second).resolves.toEqual(outcome);
});

it('keeps the process when a job stops as asked', async () => {
  const job = client.run(input);
  client.stop();
  expect(processes[0].postMessage).toHaveBeenLastCalledWith({ type: 'stop', id: 1 });
  processes[0].emit('message', { id: 1, type: 'done', outcome });
  vi.runAllTimers();
  await expect(job).resolves.toEqual(outcome);
  expect(processes[0].kill).not.toHaveBeenCalled();
});

it('ends a job that will not stop by force, with its best so far', async () => {
  const job = client.run(input);
  for (const progress of [{ plan: 'first' }, { plan: 'better' }, {}])
    processes[0].emit('message', { id: 1, type: 'progress', progress });
  client.stop();
  vi.runAllTimers();
  await expect(job).resolves.toEqual({ kind: 'planned', plan: 'better' });
  expect(processes[0].kill).toHaveBeenCalledOnce();
});

it('stops and silences a job that another replaces', () => {
  const [older, newer] = [vi.fn(), vi.fn()];
  void client.run(input, older);
  void client.run(input, newer);
  for (const id of [1, 2]) processes[0].emit('message', { id, type: 'progress', progress: id });
  expect(processes[0].postMessage).toHaveBeenCalledWith({ type: 'stop', id: 1 });
  expect([older.mock.calls, newer.mock.calls]).toEqual([[], [[2]]]);
});
