import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bundleScript } from '../../../scripts/bundle.mjs';
import { temporaryFolder } from '../../temporary-folder';
import { listBackups } from '../backups';
import { openDatabase } from '../database';
import { inspectDatabase } from '../inspect';
import { MIGRATIONS } from '../migrations';
import { createMission, listMissions, openMission } from '../missions';
import { startOperation } from '../operations';
import { FULL_MISSION, FULL_PLAN, lineMission } from '../test-support';
import { kindOf, ROWS_A_STEP, sitesAt, STEP_KINDS, takeStep } from './steps';

/** Kills the writer once it has saved so many steps and written so many more rows. Gives the last step that it reported. */
async function killWriter(script: string, home: string, firstStep: number, [steps, rows]: number[]) {
  const writer = spawn(process.execPath, [script, home, `${firstStep}`], { stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(writer, 'close');
  let printed = '';
  const reported = new Promise<void>((resolve) => {
    writer.stdout.on('data', (chunk) => {
      printed += chunk;
      const lines = printed.split('\n');
      if (lines.length > steps && lines.slice(steps).join('').length >= rows) resolve();
    });
  });
  await Promise.race([reported, closed]);
  expect(writer.kill('SIGKILL'), 'the writer was running').toBe(true);
  await closed;
  return Number(printed.replaceAll('.', '').trim().split('\n').at(-1));
}

/** Checks that the database holds whole steps from 0 with no gap, and gives the last. */
function lastWholeStep(db) {
  const edited = openMission(db, 1).mission;
  const imports = listMissions(db)
    .slice(1)
    .map(({ name, siteCount }) => [Number(name), siteCount]);
  const entries = db.prepare('SELECT entered_at, count(*) FROM log_entries GROUP BY 1 ORDER BY 1').raw().all();
  const last = Math.max(Number(edited.name), ...[...imports, ...entries].map(([step]) => step));
  const steps = (kind) => Array.from({ length: last + 1 }, (_, step) => step).filter((step) => kindOf(step) === kind);
  const lastEdit = steps('edit').at(-1)!;
  expect(edited).toMatchObject({ name: `${lastEdit}`, fleet: { speed: lastEdit + 1 }, sites: sitesAt(lastEdit) });
  expect(imports).toEqual(steps('import').map((step) => [step, ROWS_A_STEP]));
  expect(entries).toEqual(steps('logging').map((step) => [step, ROWS_A_STEP]));
  return last;
}

it('loses nothing that was saved, and keeps nothing half made, over 50 kills', { timeout: 300_000 }, async () => {
  const script = fileURLToPath(await bundleScript('src-main/store/kills/writer.ts'));
  const home = temporaryFolder();
  const first = openDatabase(home);
  createMission(first, { ...lineMission(0), sites: sitesAt(0) });
  startOperation(
    first,
    { missionId: 1, mission: FULL_MISSION, plan: FULL_PLAN, start: 0, settings: { threshold: 1 } },
    0,
  );
  takeStep(first, 0);
  first.close();

  let last = 0;
  const interrupted = new Set();
  // With no rows, the kill falls between steps or in a backup. With all of them, it falls in the commit.
  const rows = fc.oneof(fc.constantFrom(0, ROWS_A_STEP), fc.nat(ROWS_A_STEP));
  const moments = fc.tuple(fc.integer({ min: 1, max: 12 }), rows);
  for (const moment of fc.sample(fc.noBias(moments), { seed: 1, numRuns: 50 })) {
    const saved = await killWriter(script, home, last + 1, moment);
    interrupted.add(kindOf(saved + 1));
    const db = openDatabase(home);
    last = lastWholeStep(db);
    // The kill may fall between a commit and its report.
    expect([saved, saved + 1]).toContain(last);
    expect([db.pragma('integrity_check', { simple: true }), db.pragma('foreign_key_check')]).toEqual(['ok', []]);
    db.close();
  }
  expect(interrupted).toEqual(new Set(STEP_KINDS));
  expect(listBackups(home)).not.toEqual([]);
  for (const { file } of listBackups(home)) expect(inspectDatabase(file, Infinity)).toBe(MIGRATIONS.length);
});
