import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from './errors';
import { formatBytes, formatDistance, formatDuration, formatPercent, formatRate, formatSpeed } from './format';
import { decimalMarkOf, readNumber } from './numbers';
import { parseBytes, parseDistance, parseDuration, parsePercent, parseRate, parseSpeed } from './units';

describe('quantities as people type them', () => {
  it.each([
    ['86.4 MB/day', 1000],
    ['9.6 kbit/s', 1200],
    ['9.6kbps', 1200],
    ['2 Mb/s', 250_000],
    ['2 MBps', 2e6],
    ['1 KiB/s', 1024],
    ['36 kB per hour', 10],
    ['1,5 kB/s', 1500],
    ['600 bytes every 10 min', 1],
    ['86.4 Mo/jour', 1000],
    ['3 B s-1', 3],
    ['86.4 megabytes daily', 1000],
    ['1e3', 1000],
    ['1\u00a0500 B/s', 1500],
    ['1,500', 1500],
    ['.5', 0.5],
    ['-0', 0],
  ])('reads the rate %s', (text, wanted) => expect(parseRate(text)).toBe(wanted));

  it.each([
    ['90', 90],
    ['1 h 30 min', 5400],
    ['1h30', 5400],
    ['1h30m15s', 5415],
    ['1:30:00', 5400],
    ['2 days, 3 hours', 183_600],
    ['1,5 h', 5400],
    ['250 ms', 0.25],
    ['−13 min 5 s', -785],
  ])('reads the duration %s', (text, wanted) => expect(parseDuration(text)).toBe(wanted));

  it('reads sizes, speeds, distances and percentages', () => {
    expect(['2 GiB', '64MB', '8 Mbit', '1 EB'].map((text) => parseBytes(text))).toEqual([2 ** 31, 64e6, 1e6, 1e18]);
    expect(parseSpeed('12 kn')).toBeCloseTo(6.17333, 5);
    expect(['36 km/h', '36kph', '10 mps', '10'].map((text) => parseSpeed(text))).toEqual([10, 10, 10, 10]);
    expect(['2 NM', '1 mi', '2.5km'].map((text) => parseDistance(text))).toEqual([3704, 1609.344, 2500]);
    expect(['10', '10 %', '<0.1%'].map((text) => parsePercent(text))).toEqual([0.1, 0.1, 0.001]);
  });

  it('takes a bare number in the default unit, and a written unit over it', () => {
    expect([parseRate('2', 'kB/s'), parseRate('2 B/s', 'kB/s'), parseDuration('2', 'min')]).toEqual([2000, 2, 120]);
  });

  it.each([
    [parseRate, 'fast', /"fast" is not a rate/],
    [parseRate, '40 MB', /Add a time: 40 MB\/s/],
    [parseRate, '-5', /negative/],
    [parseRate, '', /Enter a rate/],
    [parseRate, '1e308 GB/s', /too large/],
    [parseRate, '5 B/0 s', /not a rate/],
    [parseBytes, '1.2.3', /not a size/],
    [parseSpeed, '12 constructor', /not one of its units/],
    [parseDuration, '1:30', /1 h 30 min or 1 min 30 s/],
    [parseDuration, '5 min 2 h', /not a duration/],
    [parseDuration, '1 2', /not a duration/],
  ])('refuses bad text (%#)', (parse, text, message) => expect(() => parse(text)).toThrow(message));

  it('reads back whatever is printed', () => {
    const amounts = fc.double({ min: -9, max: 15, noNaN: true }).map((power) => 10 ** power);
    fc.assert(
      fc.property(amounts, fc.constantFrom('metric', 'nautical', 'imperial'), (value, units) => {
        const read = [
          parseBytes(formatBytes(value)),
          parseRate(formatRate(value)),
          parseSpeed(formatSpeed(value, units)),
          parseDistance(formatDistance(value, units)),
        ];
        for (const found of read) expect(Math.abs(found / value - 1)).toBeLessThan(0.0051);
        expect(Math.abs(parseDuration(formatDuration(value)) / value - 1)).toBeLessThan(0.051);
        expect(Math.abs(parsePercent(formatPercent(value)) - value)).toBeLessThan(0.0051 + value * 1e-12);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  it('gives a finite number or an InputError for any text', () => {
    const text = fc
      .array(fc.constantFrom(...'0 1 9 250 . , e - / : kB s h min per %'.split(' '), ' '))
      .map((parts) => parts.join(''));
    fc.assert(
      fc.property(
        text,
        fc.constantFrom(parseRate, parseBytes, parseSpeed, parseDuration, parsePercent),
        (typed, parse) => {
          try {
            return Number.isFinite(parse(typed));
          } catch (error) {
            return error instanceof InputError;
          }
        },
      ),
      { seed: 2, numRuns: 3000 },
    );
  });
});

describe('numbers', () => {
  it.each([
    ['1,250.5', 1250.5, 'point'],
    ['1.250,5', 1250.5, 'comma'],
    ['0,250', 0.25, 'comma'],
    ['1.250.000', 1_250_000, 'comma'],
    ["1'250", 1250, undefined],
    ['12,34,567', 1_234_567, 'point'],
    ['1,250', 1250, 'either'],
    ['1,5E+03', 1500, 'comma'],
  ])('reads %s', (text, value, mark) => {
    expect([readNumber(text), decimalMarkOf(text)]).toEqual([value, mark]);
  });

  it('lets the decimal mark settle what could be either', () => {
    expect([readNumber('1,250', 'comma'), readNumber('1.250', 'comma'), readNumber('1.25', 'comma')]).toEqual([
      1.25, 1250, 1.25,
    ]);
  });
});
