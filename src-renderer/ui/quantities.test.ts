import { beforeEach, expect, test } from 'vitest';
import { withImpliedUnit } from './implied-unit';
import { BYTES, DURATION, LINK_RATE, RATE, type Quantity } from './quantities';
import { keepTypedUnitsIn } from './typed-units';

beforeEach(() => keepTypedUnitsIn({ value: {} }));

/** Types into a field that shows `shown`, as `QuantityField` has it. */
function type(quantity: Quantity, text: string, shown = ''): { value: number; shown: string } {
  const whole = withImpliedUnit(text, shown, quantity.unit);
  const value = quantity.parse(whole);
  quantity.ontyped?.(whole, value);
  return { value, shown: quantity.format(value) };
}

test.each([
  ['80 MB/day', RATE, '80.0 MB/day', 90e6 / 86_400],
  ['80 megabytes daily', RATE, '80.0 MB/day', 90e6 / 86_400],
  ['9.6 kbps', RATE, '9.60 kbit/s', 11_250],
  ['2500 kB/s', LINK_RATE, '2,500 kB/s', 90_000],
  ['32 GiB', BYTES, '32.0 GiB', 90 * 2 ** 30],
  ['1500 MB', BYTES, '1,500 MB', 90e6],
  ['75 min', DURATION, '75 min', 5400],
  ['1h15', DURATION, '1 h 15 min', 324_000],
])('%s keeps its unit, and a bare 90 typed over it is in that unit', (text, quantity, shown, ninety) => {
  expect(type(quantity, text).shown).toBe(shown);
  expect(type(quantity, '90', shown).value).toBeCloseTo(ninety, 6);
});

test('each typed rate keeps its own unit, and the others follow the latest', () => {
  const first = type(RATE, '2 kB/s');
  type(RATE, '80 MB/day');
  expect([first.value, 5, 50_000, 0].map(RATE.format)).toEqual(['2.00 kB/s', '432 kB/day', '4.32 GB/day', '0 MB/day']);
  expect(type(RATE, '5').shown).toBe('5.00 MB/day');
  expect([LINK_RATE.format(50_000), LINK_RATE.unit]).toEqual(['50.0 kB/s', 'kB/s']);
});

test.each([
  ['32 gb', BYTES, 'Write 32 GB or 32 Gbit.'],
  ['32Gb', BYTES, 'Write 32 GB or 32 Gbit.'],
  ['80 mb/day', RATE, 'Write 80 MB/day or 80 Mbit/day.'],
  ['500 kb/s', LINK_RATE, 'Write 500 kB/s or 500 kbit/s.'],
])('%s is not guessed at', (text, quantity, advice) => {
  expect(() => quantity.parse(text)).toThrow(advice);
});
