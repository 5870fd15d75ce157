import { expect, test } from 'vitest';
import { createMission, deleteMission } from './missions';
import { addEntries, correctEntry, logText, strikeEntries } from './operation-log';
import {
  addRecovery,
  endOperation,
  listOperations,
  openOperation,
  setAcknowledgements,
  startOperation,
} from './operations';
import { FULL_MISSION as mission, FULL_PLAN as plan, openForTest } from './test-support';

const settings = { threshold: 0.8 };
const reading = { type: 'reading', at: 0.1 + 0.2, site: '__proto__', level: 5 };

function running() {
  const db = openForTest();
  const missionId = createMission(db, mission).id;
  const start = (at) => startOperation(db, { missionId, mission, plan, start: at, settings }, at);
  return { db, missionId, start, id: start(1000) };
}

test('an operation comes back as it was left, with corrections and struck entries', () => {
  const { db, id } = running();
  const note = 'it\'s "wet"\n\\ 🛶';
  const [first, second] = addEntries(
    db,
    id,
    [
      { event: reading, source: 'csv' },
      { event: reading, source: 'operator', note },
    ],
    2000,
  );
  for (const level of [6, 7]) correctEntry(db, id, first, { event: { ...reading, level } });
  strikeEntries(db, id, [second], true);
  setAcknowledgements(db, id, [{ key: 'plan', rank: 2, stake: 0.5 }]);

  expect(openOperation(db, id)).toMatchObject({
    mission,
    plan,
    settings,
    start: 1000,
    acknowledgements: [{ key: 'plan', rank: 2, stake: 0.5 }],
  });
  expect(JSON.parse(logText(db, id, 1, 1))).toEqual(JSON.parse(logText(db, id)).slice(1, 2));
  expect(JSON.parse(logText(db, id))).toEqual([
    { id: first, event: { ...reading, level: 7 }, original: reading, source: 'csv' },
    { id: second, event: reading, source: 'operator', note, struck: true },
  ]);
});

test('entries are added all together or not at all', () => {
  const { db, id } = running();
  expect(() => addEntries(db, id, [{ event: reading, source: 'csv' }, { event: reading }], 2000)).toThrow();
  expect(logText(db, id)).toBe('[]');
});

test('a mission runs one operation at a time, and takes them all with it', () => {
  const { db, id, missionId, start } = running();
  const next = start(5000);
  expect(listOperations(db).map(({ id, end }) => [id, end])).toEqual([
    [next, undefined],
    [id, 5000],
  ]);
  expect(() => endOperation(db, id, undefined)).toThrow('Another operation');
  deleteMission(db, missionId);
  expect(listOperations(db)).toEqual([]);
});

test('a recovery must be for the operation’s own ferries', () => {
  const { db, id } = running();
  const recovery = { at: 9, routes: plan.routes, catchUps: [], ferryNumbers: [2, 1] };
  expect(() => addRecovery(db, id, { ...recovery, ferryNumbers: [1, 3] })).toThrow('not for this operation');
  addRecovery(db, id, recovery);
  expect(openOperation(db, id).recoveries).toEqual([recovery]);
});

test('a revision is stored with its routes, and later routes must be for its sites and ferries', () => {
  const { db, id } = running();
  const edited = { ...mission, sites: [{ id: 'New', lat: 0, lon: 0, rate: 1 }] };
  const routes = [{ period: 10, offsets: [0], stops: [{ site: 'New', arrive: 0, dwell: 10 }] }];
  const recovery = { at: 9, routes, catchUps: [], ferryNumbers: [3] };
  const revised = { ...recovery, revision: { mission: edited, ferries: [1, 3], renamed: [], levels: [] } };
  expect(() => addRecovery(db, id, recovery)).toThrow('not for this operation');
  addRecovery(db, id, revised);
  expect(() => addRecovery(db, id, { ...recovery, routes: plan.routes, ferryNumbers: [1, 3] })).toThrow('not for this');
  expect(() => addRecovery(db, id, { ...recovery, at: 8 })).toThrow('Withdraw those first');
  addRecovery(db, id, recovery);
  expect(openOperation(db, id).recoveries).toEqual([revised, recovery]);
});
