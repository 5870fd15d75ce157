// Windows is simulated here, as Node's manual and bug reports describe it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createLog, logFile } from '../log';
import { backUp, listBackups } from '../store/backups';
import { createMission, listMissions } from '../store/missions';
import { restoreBackup } from '../store/recovery';
import { openDatabase } from '../store/database';
import { lineMission, openForTest } from '../store/test-support';
import { temporaryFolder } from '../temporary-folder';
import { MapLibrary } from '../tiles/library';
import { replaceFile, writeWhole } from './write-whole';

const windows = vi.hoisted(() => {
  const refusal = (code: string) => Object.assign(new Error(code), { code });
  return {
    driveRoot: '',
    hasLinks: false,
    /** How many times a virus scanner gets in the way of renaming or deleting each file. */
    holds: 0,
    attempts: new Map<string, number>(),
    beforeMkdir(path: string) {
      if (path === this.driveRoot) throw refusal('EPERM');
    },
    beforeLink() {
      if (!this.hasLinks) throw refusal('EISDIR');
    },
    beforeMove(path: string) {
      const attempt = (this.attempts.get(path) ?? 0) + 1;
      this.attempts.set(path, attempt);
      if (attempt <= this.holds) throw refusal(['EACCES', 'EPERM', 'EBUSY'][attempt % 3]);
    },
  };
});

vi.mock('node:fs', async (original) => {
  const real = await original<typeof import('node:fs')>();
  return {
    ...real,
    mkdirSync(path, options) {
      windows.beforeMkdir(path);
      return real.mkdirSync(path, options);
    },
    renameSync(from, to) {
      windows.beforeMove(from);
      real.renameSync(from, to);
    },
  };
});
vi.mock('node:fs/promises', async (original) => {
  const real = await original<typeof import('node:fs/promises')>();
  const { existsSync } = await import('node:fs');
  return {
    ...real,
    async mkdir(path, options) {
      windows.beforeMkdir(path);
      return real.mkdir(path, options);
    },
    async link(from, to) {
      windows.beforeLink();
      return real.link(from, to);
    },
    async rename(from, to) {
      windows.beforeMove(from);
      return real.rename(from, to);
    },
    async rm(path, options) {
      if (existsSync(path)) windows.beforeMove(path);
      return real.rm(path, options);
    },
  };
});
vi.mock('node:timers/promises', () => ({ setTimeout: async () => undefined }));

let folder: string;
beforeEach(() => {
  folder = temporaryFolder();
  // The binding is chosen by the platform, so it is loaded first.
  openDatabase(temporaryFolder()).close();
  Object.assign(windows, { driveRoot: '', hasLinks: false, holds: 0, attempts: new Map() });
  vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
  vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
});
afterEach(() => void vi.restoreAllMocks());

const file = (name: string, text: string) => ({ name, text: () => [text] });
const contents = () =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

test("exports to a memory card's root, and replaces a file there", async () => {
  windows.driveRoot = folder;
  await writeWhole(folder, [file('ferry-1.plan', 'one'), file('ferry-2.plan', 'two')]);
  await replaceFile(join(folder, 'ferry-2.plan'), 'new');
  expect(contents()).toEqual({ 'ferry-1.plan': 'one', 'ferry-2.plan': 'new' });
});

test('a folder that cannot be made is still refused', async () => {
  windows.driveRoot = join(folder, 'absent');
  await expect(writeWhole(windows.driveRoot, [file('a', '')])).rejects.toThrow('no permission to write there');
});

test("a drive's root can be the data folder", () => {
  windows.driveRoot = folder;
  expect(listMissions(openForTest(folder))).toEqual([]);
});

test.each([true, false])('an export outwaits a virus scanner, and leaves no scraps (hard links: %s)', async (links) => {
  writeFileSync(join(folder, 'a'), 'old');
  Object.assign(windows, { holds: 3, hasLinks: links });
  await writeWhole(folder, [file('a', 'new'), file('b', 'new')], { replace: true });
  expect(contents()).toEqual({ a: 'new', b: 'new' });
});

test('a file that is never let go is reported, and kept', async () => {
  writeFileSync(join(folder, 'a'), 'old');
  windows.holds = Infinity;
  await expect(replaceFile(join(folder, 'a'), 'new')).rejects.toThrow('Nothing was written');
  expect(contents().a).toBe('old');
});

test('backing up and restoring outwait a virus scanner', () => {
  windows.holds = 3;
  const db = openDatabase(folder);
  createMission(db, lineMission(1));
  backUp(db, folder);
  createMission(db, lineMission(1));
  db.close();
  restoreBackup(folder, listBackups(folder)[0]);
  expect(listMissions(openForTest(folder))).toHaveLength(1);
});

test('saving the map layers outwaits a virus scanner', async () => {
  windows.holds = 3;
  const open = () => new MapLibrary(join(folder, 'layers.json'), undefined);
  await open().setOnline({ shown: true, address: 'http://127.0.0.1/{z}/{x}/{y}', attribution: '' });
  expect((await open().list()).online.shown).toBe(true);
});

test('a full log that cannot be renamed yet loses no entry', () => {
  writeFileSync(logFile(folder), 'x'.repeat(2e6));
  windows.holds = 1;
  const log = createLog(folder);
  log('First');
  log('Second');
  const { 'ferrydeck.log.old': old, 'ferrydeck.log': fresh } = contents();
  expect([old.slice(-6), fresh.slice(-7)]).toEqual(['First\n', 'Second\n']);
});

test('other systems do not try a refused rename again', async () => {
  vi.spyOn(process, 'platform', 'get').mockReturnValue('linux');
  windows.holds = 1;
  await expect(writeWhole(folder, [file('a', '')])).rejects.toThrow('no permission');
});
