import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { temporaryFolder } from '../temporary-folder';
import { backUp, listBackups } from './backups';
import { openForTest } from './test-support';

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

it('clears away what an abandoned backup left', () => {
  const home = temporaryFolder();
  const db = openForTest(home);
  backUp(db, home, { now: new Date(0) });
  writeFileSync(join(home, 'backups', 'partial-1'), 'half');
  backUp(db, home);
  expect([readdirSync(join(home, 'backups')).length, listBackups(home).length]).toEqual([2, 2]);
});
