import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../common/errors';
import { geodesicMetres } from '../geo/distance';
import { applyPatch, settingsOf, type MissionPatch } from './patch';
import { placeIndexesOf } from './places';
import type { Mission } from './schema';

const site = (id: string, lon = 0) => ({ id, lat: 10, lon, rate: 5 });
const mission = (ids: string[], rest: Partial<Mission> = {}): Mission => ({
  format: 'ferrydeck-mission',
  version: 1,
  name: 'Test',
  fleet: { count: 1, speed: 10 },
  sites: ids.map((id, index) => site(id, index)),
  ...rest,
});
const roads = (size: number) =>
  Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => (i === j ? 0 : 2 ** i + 2 ** j)));
const base = { id: 'Base', lat: 11, lon: 0 };

describe('applyPatch', () => {
  it('removes, replaces and inserts, and leaves the rest as they were', () => {
    const before = mission(['a', 'b', '__proto__']);
    const { mission: after } = applyPatch(before, {
      remove: ['a'],
      replace: [{ id: 'b', site: site('a') }],
      insert: [0, 3].map((index) => ({ index, site: site(`new ${index}`) })),
    });
    expect(after.sites.map(({ id }) => id)).toEqual(['new 0', 'a', '__proto__', 'new 3']);
    expect(after.sites[2]).toBe(before.sites[2]);
    expect(before).toEqual(mission(['a', 'b', '__proto__']));
  });

  it('keeps the list of sites when only the settings change', () => {
    const before = mission(['a']);
    expect(applyPatch(before, { settings: { ...settingsOf(before), name: 'New' } }).mission.sites).toBe(before.sites);
  });

  it('carries distances, and gives a new place geodesics', () => {
    const before = mission(['a', 'b', 'c'], { base, distances: roads(4) });
    const after = applyPatch(before, { remove: ['b'], insert: [{ index: 0, site: site('d', 7) }] }).mission;
    const rows = placeIndexesOf(after);
    const metres = (from, to) => after.distances[rows.get(from)][rows.get(to)];
    expect([metres('a', 'c'), metres('c', 'Base')]).toEqual([5, 12]);
    expect(metres('d', 'a')).toBeCloseTo(geodesicMetres(site('d', 7), before.sites[0]));
  });

  it('fits the matrix to a base that is added or removed', () => {
    const before = mission(['a', 'b'], { distances: roads(2) });
    const based = applyPatch(before, { settings: { ...settingsOf(before), base } }).mission;
    expect(based.distances?.map((row) => row.length)).toEqual([3, 3, 3]);
    const unbased = applyPatch(based, { settings: { ...settingsOf(based), base: undefined } }).mission;
    expect(unbased.distances).toEqual(roads(2));
  });

  it('undoes and redoes any edit exactly', () => {
    const fates = fc.array(fc.constantFrom('keep', 'remove', 'rename'), { maxLength: 7 });
    const edits = fc.property(fates, fc.array(fc.boolean(), { maxLength: 9 }), fc.boolean(), (fate, adds, matrix) => {
      const ids = fate.map((_, index) => `s${index}`);
      const before = mission(ids, { base, ...(matrix && { distances: roads(ids.length + 1) }) });
      const remove = ids.filter((_, index) => fate[index] === 'remove');
      const insert: MissionPatch['insert'] = [];
      adds.forEach((add, index) => {
        if (add && index <= ids.length - remove.length + insert.length) insert.push({ index, site: site(`n${index}`) });
      });
      const replace = ids.filter((_, index) => fate[index] === 'rename').map((id) => ({ id, site: site(`${id}!`) }));
      const done = applyPatch(before, { remove, replace, insert });
      const undone = applyPatch(done.mission, done.inverse);
      expect(undone.mission).toEqual(before);
      expect(applyPatch(undone.mission, undone.inverse).mission).toEqual(done.mission);
    });
    fc.assert(edits, { seed: 1, numRuns: 300 });
  });

  const fleet = { count: 1, speed: 10 };
  const many = Array.from({ length: 20_000 }, (_, index) => ({ index, site: site(`n${index}`) }));
  it.each<[string, MissionPatch]>([
    ['Two sites are called "b"', { replace: [{ id: 'a', site: site('b') }] }],
    ['no site called "z"', { remove: ['z'] }],
    ['no site called "a"', { remove: ['a'], replace: [{ id: 'a', site: site('a') }] }],
    ['cannot go at place 4', { insert: [{ index: 3, site: site('c') }] }],
    ['The longitude of "a" is too large, or is not a number.', { replace: [{ id: 'a', site: site('a', NaN) }] }],
    ['at most 20,000 sites, not 20,002', { insert: many }],
    ['both called "a"', { settings: { name: '', fleet, base: site('a') } }],
    ['endurance needs a base', { settings: { name: '', fleet: { ...fleet, endurance: 60 } } }],
    ['need 2 rows of 2', { settings: { name: '', fleet, distances: roads(3) } }],
    [
      'not symmetric',
      {
        settings: {
          name: '',
          fleet,
          distances: [
            [0, 1],
            [2, 0],
          ],
        },
      },
    ],
    ['weight above 0', { replace: [{ id: 'a', site: { ...site('a'), profile: [0, 0] } }] }],
  ])('refuses with: %s', (message, patch) => {
    const edit = () => applyPatch(mission(['a', 'b']), patch);
    expect(edit).toThrow(InputError);
    expect(edit).toThrow(message);
  });
});
