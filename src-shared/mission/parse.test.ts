import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../common/errors';
import { parseJson } from '../common/json';
import { parseMission } from './parse';

const pier = { id: 'Pier', lat: 1, lon: 2, rate: 30 };
const reef = { id: '__proto__', lat: 1.1, lon: 2, rate: 0 };
const mission = {
  format: 'ferrydeck-mission',
  version: 1,
  name: 'Bay',
  sites: [pier, reef],
  fleet: { count: 1, speed: 5 },
};
const many = (count) => Array.from({ length: count }, (_, index) => ({ ...pier, id: `S${index}` }));

describe('parseMission', () => {
  it('returns a sound mission as it is', () => expect(parseMission(mission)).toEqual(mission));

  it('wraps a longitude past 180', () => {
    expect(parseMission({ ...mission, sites: [{ ...pier, lon: 181 }] }).sites[0].lon).toBe(-179);
  });

  it.each([
    [{ sites: [pier, { ...reef, rate: -1 }] }, 'sites[1].rate (site "__proto__") must be at least 0, not -1'],
    [{ sites: [{ ...pier, lat: '1' }] }, 'sites[0].lat (site "Pier") must be a number, not the text "1"'],
    [{ sites: [{ ...pier, rate: undefined }] }, 'rate (site "Pier") is missing'],
    [{ sites: [{ ...pier, id: '' }] }, 'sites[0].id must not be empty'],
    [{ sites: [{ ...pier, profile: [0, 0] }] }, 'profile of site "Pier" is all zeros'],
    [{ sites: [pier, pier] }, 'Two sites are called "Pier"'],
    [{ sites: many(20_001) }, 'at most 20,000 sites'],
    [{ sites: many(1001), distances: [] }, 'at most 1,000 sites'],
    [{ base: { id: 'Pier', lat: 0, lon: 0 } }, 'The base and a site are both'],
    [{ fleet: { count: 1.5, speed: 5 } }, 'fleet.count must be a whole number'],
    [{ fleet: { count: 101, speed: 5 } }, 'fleet.count must be at most 100'],
    [{ fleet: { count: 1, speed: 0 } }, 'fleet.speed must be more than 0'],
    [{ fleet: { count: 1, speed: 5, duplex: 'both' } }, 'must be "half" or "full"'],
    [{ fleet: { count: 1, speed: 5, endurance: 60 } }, 'endurance needs a base'],
    [{ distances: [[0]] }, 'have 1 row, and need 2'],
    [{ distances: [[0, 1], [1]] }, 'from "__proto__" have 1 entry'],
    [
      {
        distances: [
          [0, 1],
          [2, 0],
        ],
      },
      'symmetric',
    ],
    [
      {
        distances: [
          [3, 1],
          [1, 0],
        ],
      },
      'from itself',
    ],
    [
      { distances: Array(1000).fill(Array(1000).fill('1')) },
      'distances[0][0] must be a number, not the text "1". There are 999 more',
    ],
    [{ version: 3 }, 'newer Ferrydeck'],
    [{ format: 'ferrydeck-plan' }, 'This is a plan'],
  ])('names the fault (%#)', (change, message) =>
    expect(() => parseMission({ ...mission, ...change })).toThrow(message),
  );

  it('refuses any other value with an InputError', () => {
    fc.assert(
      fc.property(fc.jsonValue(), (value) => void expect(() => parseMission(value)).toThrow(InputError)),
      { seed: 3 },
    );
  });
});

describe('parseJson', () => {
  it('reads past a byte-order mark', () => expect(parseJson('\ufeff{"a": "[\\"["}')).toEqual({ a: '["[' }));

  it.each([
    ['{\n "a": [1, 2,]\n}', 'Line 2, column 13'],
    ['{\n "a": 1\n "b": 2}', 'Line 3, column 2'],
    ['{"a": NaN}', 'at "NaN}"'],
    ['{"a": "x\ny"}', 'Line 1, column 7'],
    ['{} x', 'column 4'],
    ['{"a": [1,\n', 'Line 2: the JSON ends too soon'],
    ['['.repeat(1e6), 'nested more than 100'],
    [' ', 'empty'],
  ])('places the fault (%#)', (text, message) => expect(() => parseJson(text)).toThrow(message));
});
