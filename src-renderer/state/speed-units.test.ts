import { expect, test } from 'vitest';
import { parseSpeed } from '@shared/common/units';
import { typedSpeedUnit } from './speed-units';

test.each([
  ['8 kn', 'kn'],
  ['8 knots', 'kn'],
  ['12,5 km/h', 'km/h'],
  ['30mph', 'mph'],
  ['4 m/s', 'm/s'],
  ['600 m/min', undefined],
])('%s is shown back in %s', (text, unit) => {
  expect(typedSpeedUnit(text, parseSpeed(text))).toBe(unit);
});
