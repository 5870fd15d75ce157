import { expect, test } from 'vitest';
import { formatStay } from './stay';

test('a row’s overhead and dwell add up to the seconds between its rounded times', () => {
  // From 10 s to 3,766 s.
  expect([formatStay(10.4, 40.8), formatStay(40.8, 3765.6)]).toEqual(['31 s', '1 h 2 min 5 s']);
  expect([formatStay(5, 5), formatStay(5, 5.2)]).toEqual(['0 s', '<1 s']);
});
