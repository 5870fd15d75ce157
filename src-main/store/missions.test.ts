import fc from 'fast-check';
import { expect, it } from 'vitest';
import { missionFingerprint } from '@shared/mission/fingerprint';
import { applyPatch, settingsOf, type MissionPatch } from '@shared/mission/patch';
import { temporaryFolder } from '../temporary-folder';
import { createMission, deleteMission, duplicateMission, editMission, listMissions, openMission } from './missions';
import { deletePlan, listPlans, openPlan, savePlan } from './plans';
import { readPreferences, writePreference } from './preferences';
import { SITES } from './mission-lists';
import { FULL_MISSION, FULL_PLAN, lineMission, openForTest } from './test-support';

const site = (id: string) => ({ id, lat: 0, lon: 0, rate: 1 });

it('commits to disk, with foreign keys on and every table strict', () => {
  const db = openForTest();
  const settings = ['journal_mode', 'synchronous', 'foreign_keys'].map((name) => db.pragma(name, { simple: true }));
  expect(settings).toEqual(['wal', 2, 1]);
  expect(db.prepare("SELECT name FROM pragma_table_list WHERE NOT strict AND name NOT LIKE 'sqlite_%'").all()).toEqual(
    [],
  );
});

it('gives back every field exactly, and adds none', () => {
  const home = temporaryFolder();
  const oddNames = { ...lineMission(0), sites: ['x'.repeat(500), 'a\0b', ' a', 'A', 'a', '1', '1.0'].map(site) };
  for (const mission of [FULL_MISSION, lineMission(0), oddNames]) {
    const { id } = createMission(openForTest(home), mission);
    expect(openMission(openForTest(home), id).mission).toStrictEqual(mission);
  }
});

it('stores any series of edits as applyPatch makes them', () => {
  const db = openForTest();
  const steps = fc.array(fc.tuple(fc.constantFrom('remove', 'swap', 'insert'), fc.nat(), fc.nat()), { maxLength: 12 });
  const property = fc.property(steps, (series) => {
    let mission = lineMission(4);
    const { id } = createMission(db, mission);
    series.forEach(([kind, i, j], step) => {
      const { sites } = mission;
      const [a, b] = [sites[i % sites.length], sites[j % sites.length]];
      let patch: MissionPatch = {
        insert: [0, 1].map((k) => ({ index: (i % (sites.length + 1)) + k, site: site(`n${step}.${k}`) })),
      };
      if (a && kind === 'remove') patch = { remove: [a.id, b.id] };
      if (a && kind === 'swap')
        patch = {
          replace: [
            { id: a.id, site: { ...a, id: b.id } },
            { id: b.id, site: { ...b, id: a.id } },
          ],
        };
      editMission(db, id, patch);
      mission = applyPatch(mission, patch).mission;
    });
    expect([...SITES.read(db, id).keys()]).toEqual(mission.sites);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

it('keeps the order when one gap is split again and again', () => {
  const db = openForTest();
  const { id } = createMission(db, lineMission(3));
  const added = Array.from({ length: 70 }, (_, index) => `n${index}`);
  for (const name of added) editMission(db, id, { insert: [{ index: 2, site: site(name) }] });
  expect([...SITES.read(db, id).keys()].map((stored) => stored.id)).toEqual(['s0', 's1', ...added.reverse(), 's2']);
});

it('writes only the rows that an edit touches', () => {
  const db = openForTest();
  const { id } = createMission(db, lineMission(500));
  const changes = () => db.prepare('SELECT total_changes()').pluck().get() as number;
  const before = changes();
  editMission(db, id, { remove: ['s3'], insert: [{ index: 0, site: site('new') }] });
  expect(changes() - before).toBe(3);
});

it('stores nothing of a refused edit, or of one whose outer transaction fails', () => {
  const db = openForTest();
  const { id, mission } = createMission(db, lineMission(2));
  expect(() => editMission(db, id, { remove: ['s0'], insert: [{ index: 0, site: site('s1') }] })).toThrow('s1');
  const abandon = db.transaction(() => {
    editMission(db, id, { remove: ['s0'] });
    throw new Error('abandoned');
  });
  expect(abandon).toThrow('abandoned');
  expect(openMission(db, id).mission).toEqual(mission);
});

it('keeps a plan with the mission that it was made for', () => {
  const home = temporaryFolder();
  const db = openForTest(home);
  const { id } = createMission(db, FULL_MISSION);
  const first = savePlan(db, id, FULL_MISSION, FULL_PLAN);
  const second = savePlan(db, id, FULL_MISSION, FULL_PLAN);
  expect(first.fingerprint).toBe(missionFingerprint(openMission(openForTest(home), id).mission));
  editMission(db, id, { settings: { ...settingsOf(FULL_MISSION), fleet: { count: 5, speed: 1 } } });
  expect(openMission(openForTest(home), id).mission.fleet).toEqual({ count: 5, speed: 1 });
  expect(openPlan(db, first.id)).toEqual({ ...first, plan: FULL_PLAN, mission: FULL_MISSION });
  expect(listPlans(db, id).map((plan) => plan.id)).toEqual([second.id, first.id]);
  deletePlan(db, first.id);
  expect(() => openPlan(db, first.id)).toThrow('no longer there');
});

it('duplicates a mission with its plans, and deletes one without touching the other', () => {
  const db = openForTest();
  const { id } = createMission(db, FULL_MISSION);
  savePlan(db, id, FULL_MISSION, FULL_PLAN);
  const copy = duplicateMission(db, id, 'Copy');
  deleteMission(db, id);
  expect(listMissions(db)).toEqual([{ id: copy.id, name: 'Copy', siteCount: 2 }]);
  expect([listPlans(db, id).length, listPlans(db, copy.id).length, SITES.read(db, id).size]).toEqual([0, 1, 0]);
  expect(() => openMission(db, id)).toThrow('no longer there');
  expect(() => savePlan(db, id, FULL_MISSION, FULL_PLAN)).toThrow('no longer there');
});

it('keeps, replaces and forgets preferences', () => {
  const db = openForTest();
  for (const [name, value] of [
    ['a', 1],
    ['a', { b: [2] }],
    ['__proto__', 3],
    ['c', 4],
    ['c', undefined],
  ] as const) {
    writePreference(db, name, value);
  }
  expect(Object.entries(readPreferences(db))).toEqual([
    ['a', { b: [2] }],
    ['__proto__', 3],
  ]);
  expect(() => writePreference(db, 'a', 'x'.repeat(200_000))).toThrow('too large');
});
