import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { temporaryFolder } from '../temporary-folder';
import { backUp, listBackups } from './backups';
import { databaseFile, openDatabase } from './database';
import { createMission, listMissions } from './missions';
import { newestGoodBackup, restoreBackup, setAside } from './recovery';
import { lineMission, openForTest } from './test-support';

/** A closed database with three missions, backed up after each. */
function usedHome() {
  const home = temporaryFolder();
  const db = openDatabase(home);
  for (const day of [1, 2, 3]) {
    createMission(db, lineMission(500));
    backUp(db, home, { now: new Date(Date.UTC(2030, 0, day)) });
  }
  db.close();
  return home;
}

describe('a damaged database', () => {
  it.each<[string, (bytes: Buffer) => Buffer]>([
    ['a ruined header', (bytes) => bytes.fill('x', 0, 100)],
    ['a ruined page', (bytes) => bytes.fill(0xff, bytes.length - 8192, bytes.length - 4096)],
    ['its end cut off', (bytes) => bytes.subarray(0, bytes.length / 2)],
    ['no content', () => Buffer.alloc(0)],
  ])('with %s is set aside unchanged, and its backup restored', (_, damage) => {
    const home = usedHome();
    const damaged = damage(readFileSync(databaseFile(home)));
    writeFileSync(databaseFile(home), damaged);
    expect(() => openDatabase(home)).toThrow('damaged');
    const folder = setAside(home)!;
    restoreBackup(home, newestGoodBackup(home)!);
    expect(listMissions(openForTest(home))).toHaveLength(3);
    expect(readFileSync(join(folder, 'ferrydeck.sqlite')).equals(damaged)).toBe(true);
  });

  it('passes over a backup that is damaged too', () => {
    const home = usedHome();
    writeFileSync(listBackups(home)[0].file, 'not a database');
    restoreBackup(home, newestGoodBackup(home)!);
    expect(listMissions(openForTest(home))).toHaveLength(2);
  });

  it('is not quietly replaced by an empty one when it has gone', () => {
    const home = usedHome();
    rmSync(databaseFile(home));
    expect(() => openDatabase(home)).toThrow('damaged');
    expect(existsSync(databaseFile(home))).toBe(false);
    expect(listMissions(openForTest(home, { startEmpty: true }))).toEqual([]);
  });
});
