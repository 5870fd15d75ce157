import { expect, test } from 'vitest';
import { claimFor } from './claim';

test('a close bound gives the gap, rounded up', () => {
  expect(claimFor({ objective: 37.1e6, lowerBound: 31.9e6, tourObjective: 84e6 }, 'bytes')).toBe(
    'No plan can do better than 31.9 MB, so this one is at most 17% above the best possible.',
  );
  expect(claimFor({ objective: 0.55, lowerBound: 0.5 }, 'fill')).toContain(
    'than 50%, so this one is at most 10% above',
  );
});

test('only a plan that meets its bound is called the best possible', () => {
  expect(claimFor({ objective: 100, lowerBound: 100 }, 'bytes')).toContain('This is the best possible');
  expect(claimFor({ objective: 0, lowerBound: 0 }, 'bytes')).toContain('This is the best possible');
  expect(claimFor({ objective: 100.01, lowerBound: 100 }, 'bytes')).toBe(
    'This is proven to be at most 1% above the best possible.',
  );
});

test('a loose bound yields to the gain over the tour, rounded down', () => {
  expect(claimFor({ objective: 37.1e6, lowerBound: 10e6, tourObjective: 84e6 }, 'bytes')).toBe(
    'That is 55% below the shortest tour’s 84.0 MB. No plan can do better than 10.0 MB.',
  );
  expect(claimFor({ objective: 0.25, lowerBound: 0.17, tourObjective: 0.38 }, 'fill')).toBe(
    'The shortest tour would reach 38%. No plan can do better than 17%.',
  );
});

test('a peak that is not nothing is never 100% below the tour', () => {
  expect(claimFor({ objective: 2e3, lowerBound: 0, tourObjective: 2e12 }, 'bytes')).toContain('99% below');
});

test('no gain is claimed over a tour that is as good, or unknown', () => {
  for (const tourObjective of [undefined, 0, 400, 500]) {
    expect(claimFor({ objective: 500, lowerBound: 100, tourObjective }, 'bytes')).toBe(
      'No plan can do better than 100 B.',
    );
  }
  expect(claimFor({ objective: 500, lowerBound: 0 }, 'bytes')).toBe(
    'How near this is to the best possible is not proven.',
  );
});
