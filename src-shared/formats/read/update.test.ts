import { describe, expect, it } from 'vitest';
import { applyPatch } from '../../mission/patch';
import { planUpdate } from './update';

const site = (id, lon, more = {}) => ({ id, lat: 1, lon, ...more });
const mission = {
  format: 'ferrydeck-mission',
  version: 1,
  name: 'Bay',
  fleet: { count: 1, speed: 5 },
  base: site('Quay', 0),
  sites: [
    site('Kept', 1, { rate: 1, capacity: 9 }),
    site('Gone', 2, { rate: 2 }),
    site('Moved', 3, { rate: 3, profile: [1, 2] }),
    site('Faster', 4, { rate: 4 }),
  ],
};
const list = { sites: [site('New', 9), site('Faster', 4, { rate: 40 }), site('Moved', 3.5), site('Kept', 1 + 1e-8)] };

describe('planUpdate', () => {
  it('adds, changes and removes by id, and keeps what the list does not say', () => {
    const { patch, added, changed, unchanged, absent } = planUpdate(mission, list, { removeAbsent: true, rate: 7 });
    expect([added, unchanged, absent].map((sites) => sites.map(({ id }) => id))).toEqual([['New'], ['Kept'], ['Gone']]);
    expect(changed.map(({ after, fields }) => [after.id, fields])).toEqual([
      ['Faster', ['rate']],
      ['Moved', ['position']],
    ]);
    const { mission: updated, inverse } = applyPatch(mission, patch);
    expect(updated.sites).toEqual([
      mission.sites[0],
      site('Moved', 3.5, { rate: 3, profile: [1, 2] }),
      site('Faster', 4, { rate: 40 }),
      site('New', 9, { rate: 7 }),
    ]);
    expect(applyPatch(updated, inverse).mission).toEqual(mission);
  });

  it('changes nothing the second time', () => {
    const once = applyPatch(mission, planUpdate(mission, list, { removeAbsent: false }).patch).mission;
    expect(once.sites).toHaveLength(5);
    expect(planUpdate(once, list, { removeAbsent: false }).patch).toEqual({ remove: [], replace: [], insert: [] });
  });

  it('matches sites that have no id by position, and never by a made-up id', () => {
    const numbered = { ...mission, sites: [site('Site 1', 1, { rate: 1 }), site('Hut', 2, { rate: 1 })] };
    const unnamed = { sites: [site('Site 1', 5), site('Site 2', 2)], madeUpIds: new Set(['Site 1', 'Site 2']) };
    expect(planUpdate(numbered, unnamed, { removeAbsent: false })).toMatchObject({
      added: [site('Site 2', 5)],
      changed: [],
      unchanged: [{ id: 'Hut' }],
    });
  });

  it('takes a row with the base’s id for the base', () => {
    expect(planUpdate(mission, { sites: [site('Quay', 0.5)] }, { removeAbsent: false })).toMatchObject({
      added: [],
      base: site('Quay', 0.5),
    });
  });

  it('warns that a matrix does not know new places, and refuses grouped sites', () => {
    expect(planUpdate({ ...mission, distances: [] }, list, { removeAbsent: false }).warning).toContain(
      'distance matrix',
    );
    expect(() => planUpdate({ ...mission, radio: { range: 1, ids: [] } }, list, { removeAbsent: false })).toThrow(
      'Ungroup',
    );
  });
});
