// What saving costs as a mission grows. An edit should cost far less than storing the mission whole.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { missionFingerprint } from '@shared/mission/fingerprint';
import { applyPatch, type MissionPatch } from '@shared/mission/patch';
import { spiralMission } from '../../e2e/support/missions';
import { ensureSqliteBinding, nodeNeedsOwnBinding } from '../../src-main/setup/sqlite-binding';
import { backUp } from '../../src-main/store/backups';
import { openDatabase } from '../../src-main/store/database';
import { createMission, editMission, openMission } from '../../src-main/store/missions';

function medianMs(runs: number, work: (run: number) => unknown): number {
  const times = Array.from({ length: runs }, (_, run) => {
    const start = performance.now();
    work(run);
    return performance.now() - start;
  });
  return Number(times.sort((a, b) => a - b)[runs >> 1].toPrecision(2));
}

function measure(count: number, home: string): Record<string, number> {
  const db = openDatabase(home);
  const mission = spiralMission(count);
  const site = mission.sites[count >> 1];
  const change = (rate: number): MissionPatch => ({ replace: [{ id: site.id, site: { ...site, rate } }] });
  const row = {
    sites: count,
    'store whole (ms)': medianMs(3, () => createMission(db, mission)),
    'open (ms)': medianMs(3, (run) => openMission(db, run + 1)),
    'save an edit (ms)': medianMs(21, (run) => editMission(db, 3, change(run))),
    'apply and fingerprint (ms)': medianMs(21, (run) => missionFingerprint(applyPatch(mission, change(run)).mission)),
    'back up 3 missions (ms)': medianMs(3, () => backUp(db, home)),
  };
  db.close();
  return row;
}

if (nodeNeedsOwnBinding()) await ensureSqliteBinding();
const folder = mkdtempSync(join(tmpdir(), 'ferrydeck-'));
console.table([100, 1000, 10_000, 20_000].map((count) => measure(count, join(folder, `${count}`))));
rmSync(folder, { recursive: true });
