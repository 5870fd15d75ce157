import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, it } from 'vitest';
import { missionFingerprint } from '@shared/mission/fingerprint';
import { PACKAGE_ROOT } from '../setup/paths';
import { temporaryFolder } from '../temporary-folder';
import { listBackups } from './backups';
import { databaseFile, openDatabase } from './database';
import { inspectDatabase } from './inspect';
import { MIGRATIONS, schemaVersion } from './migrations';
import { createMission, listMissions, openMission } from './missions';
import { logText } from './operation-log';
import { openOperation } from './operations';
import { openPlan } from './plans';
import { readPreferences } from './preferences';
import { FULL_MISSION, FULL_PLAN, openForTest } from './test-support';

const VERSIONS = MIGRATIONS.map((_, index) => index + 1);
const NEWEST = MIGRATIONS.length;
const tablesOf = (db) =>
  db.prepare("SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite_%'").pluck().all();
const countRows = (db, table) => db.prepare(`SELECT count(*) FROM ${table}`).pluck().get();
const schemaOf = (db) => db.prepare('SELECT sql FROM sqlite_schema ORDER BY name').pluck().all();

function homeWithMission() {
  const home = temporaryFolder();
  const db = openDatabase(home);
  createMission(db, FULL_MISSION);
  db.close();
  return home;
}

it('numbers the migrations from 1, with no gap', () => {
  const names = readdirSync(join(PACKAGE_ROOT, 'migrations')).filter((name) => name.endsWith('.sql'));
  expect(names.sort().map((name) => Number(name.slice(0, 4)))).toEqual(VERSIONS);
});

it.each(VERSIONS)('opens the stored database of schema %i whole', (version) => {
  const home = temporaryFolder();
  const stored = new Sqlite(databaseFile(home));
  stored.exec(readFileSync(join(PACKAGE_ROOT, 'migrations', 'stored', `schema-${version}.sql`), 'utf8'));
  expect(schemaVersion(stored)).toBe(version);
  const counts = tablesOf(stored).map((table) => [table, countRows(stored, table)]);
  stored.close();
  expect(
    counts.filter(([, count]) => count === 0),
    'tables with no data to test',
  ).toEqual([]);

  const db = openForTest(home);
  expect(schemaOf(db), 'a released migration has been edited').toEqual(schemaOf(openForTest()));
  expect(counts.map(([table]) => [table, countRows(db, table)])).toEqual(counts);
  expect(db.pragma('foreign_key_check')).toEqual([]);
  expect(openMission(db, 1).mission).toEqual(FULL_MISSION);
  const fingerprint = missionFingerprint(FULL_MISSION);
  expect(openPlan(db, 1)).toMatchObject({ plan: FULL_PLAN, mission: FULL_MISSION, fingerprint });
  expect(readPreferences(db)).toEqual({ units: 'nautical' });
  if (version >= 4) {
    expect(openMission(db, 2).mission).toMatchObject({
      version: 2,
      fleet: { medium: 'water', clearance: 50 },
      zones: [{ id: 'Reef', kind: 'keep-out', centre: { lat: -16.8, lon: 179.9 }, radius: 400, off: true }],
    });
  }
  if (version < 2) return;
  const operation = openOperation(db, 1);
  const revised = { at: 900, revision: { mission: { fleet: { count: 1 } }, ferries: [1], levels: [{ level: 9 }] } };
  expect(operation.recoveries[0]).not.toHaveProperty('revision');
  expect(operation).toMatchObject({
    mission: FULL_MISSION,
    plan: FULL_PLAN,
    settings: { threshold: 0.8, reportWithin: 600 },
    levels: version < 3 ? undefined : [40, 0.5],
    recoveries: [{ at: 200, ferryNumbers: [1] }, ...(version < 3 ? [] : [revised])],
    acknowledgements: [{ rank: 1 }],
  });
  expect(JSON.parse(logText(db, 1))).toMatchObject([
    { event: { level: 50 }, original: { level: 5 } },
    { struck: true },
    { event: { type: 'ferry-down' }, note: 'Engine' },
  ]);
});

it('backs up before each migration', () => {
  const home = homeWithMission();
  const db = openForTest(home, { migrations: [...MIGRATIONS, 'CREATE TABLE a (x)', 'CREATE TABLE b (x)'] });
  expect(schemaVersion(db)).toBe(NEWEST + 2);
  expect(listBackups(home).map(({ file }) => inspectDatabase(file, Infinity))).toEqual([NEWEST + 1, NEWEST]);
});

it.each([
  ['DELETE FROM sites; NONSENSE', 'NONSENSE'],
  ['DELETE FROM missions', 'refer to nothing'],
])('leaves nothing of a migration that fails: %s', (sql, message) => {
  const home = homeWithMission();
  expect(() => openDatabase(home, { migrations: [...MIGRATIONS, sql] })).toThrow(message);
  expect(listMissions(openForTest(home))[0].siteCount).toBe(2);
});

it('keeps the rows that refer to a table which a migration rebuilds', () => {
  const rebuild = `
    CREATE TABLE rebuilt (id INTEGER PRIMARY KEY, name TEXT, revision INTEGER, details TEXT);
    INSERT INTO rebuilt SELECT id, name, revision, details FROM missions;
    DROP TABLE missions;
    ALTER TABLE rebuilt RENAME TO missions;`;
  const db = openForTest(homeWithMission(), { migrations: [...MIGRATIONS, rebuild] });
  expect(openMission(db, 1).mission).toEqual(FULL_MISSION);
});

it('refuses a database from a newer release, untouched', () => {
  const home = homeWithMission();
  openDatabase(home, { migrations: [...MIGRATIONS, 'CREATE TABLE future (x)'] }).close();
  const before = readFileSync(databaseFile(home));
  expect(() => openDatabase(home)).toThrow('newer release');
  expect(readFileSync(databaseFile(home)).equals(before)).toBe(true);
});
