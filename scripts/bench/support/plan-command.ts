import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { builtEntry } from '../../../src-main/setup/paths';
import type { Mission } from '../../../src-shared/mission/schema';
import type { Plan } from '../../../src-shared/plan/schema';

const REPORT_MEMORY = "process.on('exit', () => console.error('peak kB', process.resourceUsage().maxRSS))";

/** Runs the real command, for its plan, its seconds and its most memory. */
export function planByCommand(
  mission: Mission,
  planner: string,
  seconds: number,
): { plan: Plan; elapsed: number; bytes: number } {
  const folder = mkdtempSync(join(tmpdir(), 'ferrydeck-bench-'));
  try {
    const file = join(folder, 'mission.json');
    writeFileSync(file, JSON.stringify(mission));
    const command = [builtEntry('cli'), 'plan', file, '--json', '--planner', planner, '--seconds', `${seconds}`];
    const begun = performance.now();
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ['--import', `data:text/javascript,${REPORT_MEMORY}`, ...command],
      { encoding: 'utf8', maxBuffer: 2 ** 29 },
    );
    const elapsed = (performance.now() - begun) / 1000;
    if (status !== 0) throw new Error(`${planner} failed: ${stderr}`);
    return { plan: JSON.parse(stdout) as Plan, elapsed, bytes: 1024 * Number(stderr.trim().split(' ').at(-1)) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
