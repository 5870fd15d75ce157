import { chmodSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { temporaryFolder } from '../temporary-folder';
import { databaseFile, openDatabase } from './database';
import { explain } from './faults';
import { createMission, editMission, listMissions, openMission } from './missions';
import { lineMission, openForTest } from './test-support';

function failureOf(work: () => unknown): string {
  try {
    work();
    return 'It did not fail';
  } catch (error) {
    return explain(error);
  }
}

it('says that the disk is full, keeps none of the edit, and carries on once there is room', () => {
  const db = openForTest();
  const { id, mission } = createMission(db, lineMission(0));
  const insert = lineMission(2000).sites.map((site, index) => ({ index, site }));
  db.pragma('max_page_count = 1');
  expect(failureOf(() => editMission(db, id, { insert }))).toContain('The disk is full');
  expect(openMission(db, id).mission).toEqual(mission);
  db.pragma('max_page_count = 100000');
  editMission(db, id, { insert });
  expect(listMissions(db)[0].siteCount).toBe(2000);
});

it('says that the database is locked, and carries on once it is not', () => {
  const home = temporaryFolder();
  const [db, other] = [openForTest(home), openForTest(home)];
  const { id } = createMission(db, lineMission(2));
  other.exec('BEGIN IMMEDIATE');
  expect(failureOf(() => editMission(db, id, { remove: ['s0'] }))).toContain('Another program has locked the database');
  other.exec('ROLLBACK');
  editMission(db, id, { remove: ['s0'] });
  expect(listMissions(other)[0].siteCount).toBe(1);
});

// Windows has no such permission bits.
it.runIf(process.platform !== 'win32')('says that the folder is read-only, and leaves it so', () => {
  const home = temporaryFolder();
  openDatabase(home).close();
  const before = readFileSync(databaseFile(home));
  const isRoot = process.getuid!() === 0;
  chmodSync(home, 0o555);
  // Permissions do not bind root.
  if (isRoot) process.seteuid!(65534);
  const message = failureOf(() => openDatabase(home));
  if (isRoot) process.seteuid!(0);
  chmodSync(home, 0o755);
  expect(message).toContain('cannot be written to');
  expect(readFileSync(databaseFile(home)).equals(before)).toBe(true);
});
