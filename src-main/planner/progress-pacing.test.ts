import { expect, it, onTestFinished, vi } from 'vitest';
import { pacePlans } from './progress-pacing';

it('holds back large plans that come too fast, and then sends the latest once', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const sent: (number | undefined)[] = [];
  const paced = pacePlans(({ plan }) => sent.push(plan?.objective));
  for (const objective of [9, 8, 7, undefined, undefined]) {
    const plan = objective && { objective, routes: [{ stops: new Array(20_000) }] };
    paced({ fraction: 0, elapsedSeconds: 0, plan } as never);
    vi.advanceTimersByTime(400);
  }
  expect(sent).toEqual([9, undefined, undefined, 7, undefined]);
});
