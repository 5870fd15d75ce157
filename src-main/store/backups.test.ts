import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import Sqlite from 'better-sqlite3';
import { afterEach, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { bundleScript } from '../../scripts/bundle.mjs';
import { temporaryFolder } from '../temporary-folder';
import { BackupSchedule } from './backup-schedule';
import { backUp, listBackups } from './backups';
import { openDatabase } from './database';
import { createMission, listMissions } from './missions';
import { lineMission, openForTest } from './test-support';

it('rotates to the latest five and one a day for a week, and keeps those made for a migration', () => {
  const home = temporaryFolder();
  const db = openForTest(home);
  backUp(db, home, { beforeVersion: 2, now: new Date(Date.UTC(2029, 11, 31)) });
  for (let day = 1; day <= 10; day++) {
    for (const hour of [8, 12, 16]) backUp(db, home, { now: new Date(Date.UTC(2030, 0, day, hour)) });
  }
  const kept = listBackups(home).map(({ madeAt }) => madeAt.toISOString().slice(8, 13));
  expect(kept.join(' ')).toBe('10T16 10T12 10T08 09T16 09T12 08T16 07T16 06T16 05T16 04T16 31T00');
  expect(readdirSync(join(home, 'backups'))).toHaveLength(kept.length);
});

describe('the schedule', () => {
  let script, home, errors;
  beforeAll(async () => void (script = fileURLToPath(await bundleScript('src-main/store/backup-worker.ts'))));
  beforeEach(() => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    [home, errors] = [temporaryFolder(), []];
    openDatabase(home).close();
  });
  afterEach(() => void vi.useRealTimers());

  const scheduleFor = (db) => new BackupSchedule(db, script, (error) => errors.push(String(error)));
  const passAnHour = (schedule) => (vi.advanceTimersByTime(3600_000), schedule.running);

  function missionsInBackups() {
    return listBackups(home).map(({ file }) => {
      const copy = new Sqlite(file, { readonly: true });
      const { length } = listMissions(copy);
      copy.close();
      return length;
    });
  }

  it('backs up on its own and at the end, but only after a change', async () => {
    const db = openForTest(home);
    const schedule = scheduleFor(db);
    await passAnHour(schedule);
    expect(missionsInBackups()).toEqual([]);
    createMission(db, lineMission(1));
    await passAnHour(schedule);
    await passAnHour(schedule);
    expect(missionsInBackups()).toEqual([1]);
    createMission(db, lineMission(1));
    schedule.finish();
    expect([missionsInBackups(), errors]).toEqual([[2, 1], []]);
  });

  it('copies on another thread, and leaves out an edit that is under way', async () => {
    const db = openForTest(home);
    const schedule = scheduleFor(db);
    createMission(db, lineMission(1));
    db.exec('BEGIN IMMEDIATE');
    createMission(db, lineMission(1));
    await passAnHour(schedule);
    expect([missionsInBackups(), errors]).toEqual([[1], []]);
  });

  it('starts by backing up the work of a session that never quit', async () => {
    createMission(openForTest(home), lineMission(1));
    await scheduleFor(openForTest(home)).running;
    expect(missionsInBackups()).toEqual([1]);
  });

  it('reports a backup that fails, and tries again', async () => {
    const db = openForTest(home);
    const schedule = scheduleFor(db);
    createMission(db, lineMission(1));
    writeFileSync(join(home, 'backups'), 'in the way');
    await passAnHour(schedule);
    expect(errors).toEqual([expect.stringContaining('The data folder cannot be written to')]);
    rmSync(join(home, 'backups'));
    await passAnHour(schedule);
    expect(missionsInBackups()).toEqual([1]);
  });
});
