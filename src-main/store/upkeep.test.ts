import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { temporaryFolder } from '../temporary-folder';
import { listBackups } from './backups';
import { closeDatabase, databaseFile, openDatabase } from './database';
import { LARGE_BYTES } from './large';
import { MIGRATIONS } from './migrations';
import { createMission, listMissions } from './missions';
import { lineMission, openForTest } from './test-support';
import { Upkeep } from './upkeep';
import { doJob } from './upkeep-jobs';

let home, errors, onDamage;
beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  home = temporaryFolder();
  errors = [];
  onDamage = vi.fn();
  openDatabase(home).close();
});
afterEach(() => void vi.useRealTimers());

const jobHere = (job) => ({ result: Promise.resolve(doJob(job, home)), abandon: vi.fn() });
const endlessJob = () => ({ result: new Promise(() => undefined), abandon: vi.fn() });
const upkeepOf = (db, startJob = jobHere) => new Upkeep(db, { startJob, onDamage, warn: (text) => errors.push(text) });

async function passAnHour(upkeep) {
  await upkeep.running;
  vi.advanceTimersByTime(3600_000);
  await upkeep.running;
}

function missionsInBackups() {
  return listBackups(home).map(({ file }) => {
    const copy = new Sqlite(file, { readonly: true });
    const { length } = listMissions(copy);
    copy.close();
    return length;
  });
}

it('commits reach the drive itself, past its cache, on macOS too', () => {
  const db = openForTest(home);
  expect(['synchronous', 'fullfsync'].map((name) => db.pragma(name, { simple: true }))).toEqual([2, 1]);
});

describe('a small database', () => {
  it('backs up on its own and at the end, but only after a change', async () => {
    const db = openForTest(home);
    const upkeep = upkeepOf(db);
    await passAnHour(upkeep);
    expect(missionsInBackups()).toEqual([]);
    createMission(db, lineMission(1));
    await passAnHour(upkeep);
    await passAnHour(upkeep);
    expect(missionsInBackups()).toEqual([1]);
    createMission(db, lineMission(1));
    upkeep.finish();
    expect([missionsInBackups(), errors]).toEqual([[2, 1], []]);
  });

  it('copies through another connection, and leaves out an edit that is under way', async () => {
    const db = openForTest(home);
    const upkeep = upkeepOf(db);
    createMission(db, lineMission(1));
    db.exec('BEGIN IMMEDIATE');
    createMission(db, lineMission(1));
    await passAnHour(upkeep);
    expect([missionsInBackups(), errors]).toEqual([[1], []]);
  });

  it('starts by backing up the work of a session that never quit', async () => {
    createMission(openForTest(home), lineMission(1));
    await upkeepOf(openForTest(home)).running;
    expect(missionsInBackups()).toEqual([1]);
  });

  it('reports a backup that fails, and tries again', async () => {
    const db = openForTest(home);
    const upkeep = upkeepOf(db);
    createMission(db, lineMission(1));
    writeFileSync(join(home, 'backups'), 'in the way');
    await passAnHour(upkeep);
    expect(errors).toEqual([expect.stringContaining('The data folder cannot be written to')]);
    rmSync(join(home, 'backups'));
    await passAnHour(upkeep);
    expect(missionsInBackups()).toEqual([1]);
  });
});

describe('a large database', () => {
  const bytes = () => readFileSync(databaseFile(home));
  beforeEach(() => {
    const db = new Sqlite(databaseFile(home));
    db.exec(`PRAGMA synchronous = OFF; CREATE TABLE bulk AS SELECT zeroblob(${LARGE_BYTES}) AS content`).close();
  });

  function ruinPage(page) {
    const damaged = bytes().fill(0xff, 4096 * (page - 1), 4096 * page);
    writeFileSync(databaseFile(home), damaged);
    return damaged;
  }

  /** More pages than SQLite would by itself leave in the journal. */
  function editMuch(db) {
    createMission(db, lineMission(1));
    db.exec('INSERT INTO bulk VALUES (zeroblob(5000000))');
  }

  it('opens before it is checked, and damage is then reported with the file unchanged', async () => {
    const damaged = ruinPage(4000);
    const db = openForTest(home);
    editMuch(db);
    const upkeep = upkeepOf(db);
    await upkeep.running;
    expect(onDamage).toHaveBeenCalledOnce();
    closeDatabase(db, { isDamaged: true });
    upkeep.finish();
    expect([bytes().equals(damaged), listBackups(home)]).toEqual([true, []]);
  });

  it('quits without waiting for its check, with the file unchanged and no edit lost', async () => {
    const before = bytes();
    const db = openForTest(home);
    const check = endlessJob();
    const upkeep = upkeepOf(db, () => check);
    editMuch(db);
    upkeep.finish();
    closeDatabase(db);
    expect(check.abandon).toHaveBeenCalled();
    expect([bytes().equals(before), listBackups(home)]).toEqual([true, []]);
    await upkeepOf(openForTest(home)).running;
    expect(missionsInBackups()).toEqual([1]);
  });

  it('leaves its last backup to the next start, which makes it once', async () => {
    const db = openForTest(home);
    const upkeep = upkeepOf(db);
    await upkeep.running;
    createMission(db, lineMission(1));
    upkeep.finish();
    closeDatabase(db);
    expect([existsSync(`${databaseFile(home)}-wal`), listBackups(home)]).toEqual([false, []]);
    for (let start = 0; start < 2; start++) {
      await upkeepOf(openForTest(home)).running;
      expect([missionsInBackups(), errors]).toEqual([[1], []]);
    }
  });

  it('reports a check that could not be made, and backs up only after one has passed', async () => {
    const db = openForTest(home);
    const startJob = vi
      .fn(jobHere)
      .mockReturnValueOnce({ result: Promise.resolve({ failure: { message: 'It died.' } }) });
    const upkeep = upkeepOf(db, startJob);
    createMission(db, lineMission(1));
    await passAnHour(upkeep);
    expect(errors).toEqual([expect.stringMatching(/could not be checked.*It died/)]);
    expect(startJob.mock.calls.map(([job]) => job)).toEqual(['check', 'check', 'backup']);
  });

  it('is refused at once if it is newer, or damaged and due a migration', () => {
    const damaged = ruinPage(4000);
    expect(() => openDatabase(home, { migrations: MIGRATIONS.slice(0, -1) })).toThrow('newer release');
    expect(() => openDatabase(home, { migrations: [...MIGRATIONS, 'SELECT 1'] })).toThrow('damaged');
    expect(bytes().equals(damaged)).toBe(true);
  });

  it('is refused at once if its preferences are damaged', () => {
    const db = openDatabase(home);
    const page = db.prepare("SELECT rootpage FROM sqlite_master WHERE name = 'preferences'").pluck().get();
    db.close();
    ruinPage(page);
    expect(() => openDatabase(home)).toThrow('damaged');
  });
});
