import { afterEach, expect, test, vi } from 'vitest';
import { runAttached } from '../setup/programs';
import { firstInterruption } from './interruption';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test('the echoes of one Ctrl+C are absorbed, and a later one is left to end the command', () => {
  vi.useFakeTimers();
  const others = process.listenerCount('SIGINT');
  const signal = firstInterruption();
  vi.advanceTimersByTime(5000);
  expect(signal.aborted).toBe(false);
  for (let echo = 0; echo < 3; echo++) {
    expect(process.listenerCount('SIGINT')).toBe(others + 1);
    process.emit('SIGINT', 'SIGINT');
    vi.advanceTimersByTime(100);
  }
  expect(signal.aborted).toBe(true);
  vi.advanceTimersByTime(1000);
  expect(process.listenerCount('SIGINT')).toBe(others);
});

test.each([
  ['linux', 1],
  ['win32', 7],
])('on %s, a program that runs attached ends with code %i after its parent gets Ctrl+C', async (platform, code) => {
  const ended = runAttached(process.execPath, ['-e', 'process.exit(7)']);
  vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);
  process.emit('SIGINT', 'SIGINT');
  expect(await ended).toBe(code);
});
