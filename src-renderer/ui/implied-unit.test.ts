import { expect, test } from 'vitest';
import { withImpliedUnit } from './implied-unit';

test.each([
  ['14', '12 kn', '14 kn'],
  ['2.5', '40.0 MB/day', '2.5 MB/day'],
  ['5', '4 h 52 min', '5 h'],
  ['15', '10%', '15 %'],
  ['1e3', '2,210 km', '1e3 km'],
  ['7', '', '7 usual'],
  ['7', 'Mixed', '7 usual'],
  [' 9 km/h ', '12 kn', '9 km/h'],
])('%s typed over "%s" means %s', (typed, shown, meant) => {
  expect(withImpliedUnit(typed, shown, 'usual')).toBe(meant);
});
