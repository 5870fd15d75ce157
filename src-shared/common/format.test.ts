import { expect, test } from 'vitest';
import {
  durationColumnFormat,
  formatBytes,
  formatDistance,
  formatDuration,
  formatPercent,
  formatRate,
  formatSpeed,
} from './format';

test('amounts have about three digits and a unit', () => {
  expect([0, 882, 999.7, 37_140_000].map(formatBytes)).toEqual(['0 B', '882 B', '1.00 kB', '37.1 MB']);
  expect([8100, 0.04].map(formatRate)).toEqual(['8.10 kB/s', '3.46 kB/day']);
});

test('durations never round up to a whole larger unit', () => {
  const shown = [0, 59.7, 785, 3599.8, 17_520, 86_390, 266_400].map(formatDuration);
  expect(shown).toEqual(['0 s', '1 min', '13 min 5 s', '1 h', '4 h 52 min', '1 d', '3 d 2 h']);
});

test.each([
  [
    [20, 4200],
    ['0 min', '70 min'],
  ],
  [
    [60, 4200, 7560, 259_200],
    ['<0.1 h', '1.2 h', '2.1 h', '72 h'],
  ],
  [
    [43_200, 3_456_000],
    ['0.5 d', '40 d'],
  ],
])('a column of %j seconds keeps to one unit', (column, shown) => {
  expect(column.map(durationColumnFormat(column))).toEqual(shown);
});

test('distances and speeds follow the unit system', () => {
  expect([formatDistance(352_000), formatDistance(3704, 'nautical'), formatDistance(30.48, 'imperial')]).toEqual([
    '352 km',
    '2 NM',
    '100 ft',
  ]);
  expect(formatSpeed((12 * 1852) / 3600, 'nautical')).toBe('12 kn');
});

test('a percentage reads as none or all only when it is', () => {
  const shown = [0, 0.00001, 0.004, 0.58, 0.99999, 1].map(formatPercent);
  expect(shown).toEqual(['0%', '<0.1%', '0.4%', '58%', '99.9%', '100%']);
});
