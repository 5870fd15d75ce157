import { expect, test } from 'vitest';
import { asOneLap } from './catch-up';
import { progressAt } from './progress';

const [errand, first, second] = [
  { arrive: 20, dwell: 10 },
  { arrive: 0, dwell: 10 },
  { arrive: 50, dwell: 0 },
];
const routes = [
  { route: asOneLap([errand]), origin: 0, laps: 1 },
  { route: { period: 100, stops: [first, second] }, origin: 70, laps: Infinity },
];
const atOnce = { first: 0, from: ({ arrive, dwell }, lapStart) => lapStart + arrive + dwell };

test.each([
  [5, { from: undefined, to: errand, fraction: 0.25 }],
  [30, { at: errand }],
  [40, { from: errand, to: first, fraction: 0.25 }],
  [70, { at: first }],
  [100, { from: first, to: second, fraction: 0.5 }],
  [1160, { from: second, to: first, fraction: 0.8 }],
])('a ferry makes its catch-up calls and then its laps: at %d s', (time, progress) => {
  expect(progressAt(routes, atOnce, time)).toEqual(progress);
});

test('a ferry that leaves later stays until then, and covers the leg in the time that is left', () => {
  const later = { first: 10, from: (stop, lapStart) => atOnce.from(stop, lapStart) + 20 };
  expect(progressAt(routes, later, 5)).toMatchObject({ fraction: 0 });
  expect(progressAt(routes, later, 100)).toEqual({ at: first });
  expect(progressAt(routes, later, 115)).toEqual({ from: first, to: second, fraction: 0.75 });
});
