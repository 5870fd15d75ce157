import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../common/errors';
import { COORDINATE_STYLES, formatPosition, parseLatitude, parseLongitude, parsePosition } from './coordinates';
import { geodesicMetres } from './distance';

describe('coordinates', () => {
  it.each([
    ['46.25', 46.25],
    ['46,25', 46.25],
    ['−46.25°', -46.25],
    ['46.25 s', -46.25],
    [`46°15'N`, 46.25],
    ['46º15’36’’S', -46.26],
    ['46° 15′ 36″ North', 46.26],
    ['N 46 15.6', 46.26],
    ['46-15.6N', 46.26],
    ['-46:15:36', -46.26],
    ['-0 30 00', -0.5],
    [`S0°30'`, -0.5],
    ['46d15m36s', 46.26],
    ['46d15m36sS', -46.26],
    [`46 deg 15' 36.00" N`, 46.26],
    [`46°15'.6N`, 46.26],
    ['4615.600N', 46.26],
    ['461536S', -46.26],
    ['46N15.6', 46.26],
    ['-46.25 S', -46.25],
    ['4.625E+01', 46.25],
    ['46°15,6′', 46.26],
    ['\u200e46.25\u00a0', 46.25],
  ])('reads the latitude %s', (text, wanted) => expect(parseLatitude(text)).toBeCloseTo(wanted, 10));

  it.each([
    ['181', -179],
    ['-359', 1],
    ['007-30.0W', -7.5],
    ['00730.00E', 7.5],
    ['5E', 5],
  ])('reads the longitude %s', (text, wanted) => expect(parseLongitude(text)).toBe(wanted));

  it.each([
    ['91', 'swapped'],
    ['46 61', 'not a latitude'],
    ['46.5 30', 'not a latitude'],
    ['46E', 'is a longitude'],
    ['-46N', 'not a latitude'],
    ['N46S', 'not a latitude'],
    ['0x10', 'not a latitude'],
    ['2024-05-01', 'out of range'],
    ['', 'Enter'],
  ])('refuses the latitude %s', (text, message) => expect(() => parseLatitude(text)).toThrow(message));

  it.each([
    '46.25, -7.5',
    '46.25,-7.5',
    '46.25 -7.5',
    '46,25 -7,5',
    '46,25; -7,5',
    '46,25,-7,5',
    '(46.25, -7.5)',
    '46 15 -7 30',
    '46.25N7.5W',
    'N46.25W7.5',
    `7°30'W 46°15'N`,
    'N 46 15.0 W 007 30.0',
    `46°15'00"N, 7°30'W`,
    'POINT (-7.5 46.25)',
    'POINT Z (-7.5 46.25 10)',
    'geo:46.25,-7.5',
    '+46.25-007.5/',
  ])('reads the position %s', (text) => expect(parsePosition(text)).toEqual({ lat: 46.25, lon: -7.5 }));

  // On a zone's central meridian, the northing is 0.9996 of the distance from the equator.
  it.each([
    ['33T', 45],
    ['33N', 45],
    ['33 S', 35],
    ['33S', -20],
    ['33H', -35],
    ['33 south', -55],
  ])('reads UTM zone %s at %d°', (zone, lat) => {
    const arc = 0.9996 * geodesicMetres({ lat: 0, lon: 15 }, { lat, lon: 15 });
    const position = parsePosition(`${zone} 500000mE ${(lat < 0 ? 1e7 - arc : arc).toFixed(2)}mN`);
    expect(geodesicMetres(position, { lat, lon: 15 })).toBeLessThan(0.01);
  });

  it.each([
    ['33T WK 123 4567', 'same number of digits'],
    ['33T AK 12 45', 'no square AK'],
    ['33C 500000 5000000', 'outside'],
    ['46.25', 'not a position'],
    ['46N 7S', 'not a position'],
  ])('refuses the position %s', (text, message) => expect(() => parsePosition(text)).toThrow(message));

  it('carries rounding into the degrees, and prints no negative zero', () => {
    expect(formatPosition({ lat: 45.9999999, lon: -1e-9 }, 'minutes')).toBe('46°00.000′N 0°00.000′E');
    expect(formatPosition({ lat: -1e-9, lon: 190 })).toBe('0.00000, -170.00000');
  });

  it('reads back every style to two metres', () => {
    const degrees = (limit) =>
      fc.oneof(
        fc.integer({ min: -limit, max: limit }),
        fc.integer({ min: -limit * 1e6, max: limit * 1e6 }).map((n) => n / 1e6),
      );
    fc.assert(
      fc.property(degrees(90), degrees(180), fc.constantFrom(...COORDINATE_STYLES), (lat, lon, style) => {
        expect(geodesicMetres(parsePosition(formatPosition({ lat, lon }, style)), { lat, lon })).toBeLessThan(2);
      }),
      { seed: 4, numRuns: 5000 },
    );
  });

  it('gives a position on Earth or an InputError for any text', () => {
    const text = fc
      .array(fc.constantFrom(...`0 7 33 46 500000 . , - ° ' " N S E T WK ZZ :`.split(' '), ' ', ' '))
      .map((parts) => parts.join(''));
    fc.assert(
      fc.property(text, (typed) => {
        try {
          const { lat, lon } = parsePosition(typed);
          return Math.abs(lat) <= 90 && Math.abs(lon) <= 180;
        } catch (error) {
          return error instanceof InputError;
        }
      }),
      { seed: 5, numRuns: 5000 },
    );
  });
});
