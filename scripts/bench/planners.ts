// Sets every planner beside the tour, on generated missions with uneven rates. Each runs as the real command.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { builtEntry } from '../../src-main/setup/paths';
import { formatBytes } from '../../src-shared/common/format';
import { generateMission } from '../../src-shared/mission/generate';
import type { Plan } from '../../src-shared/plan/schema';

const RUNS = [
  { sites: 6, seconds: { tour: 3, pinwheel: 3, hst: 3, exact: 10, best: 10 } },
  { sites: 100, seconds: { tour: 3, pinwheel: 3, hst: 3, exact: 3, best: 10 } },
  { sites: 1000, seconds: { tour: 3, pinwheel: 2.5, hst: 2.5, exact: 3, best: 10 } },
  { sites: 10_000, seconds: { tour: 10, pinwheel: 10, hst: 10, exact: 10, best: 29 } },
];

const REPORT_MEMORY = "process.on('exit', () => console.error('peak kB', process.resourceUsage().maxRSS))";

function run(file: string, planner: string, seconds: number): { plan: Plan; elapsed: number; bytes: number } {
  const begun = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [
      '--import',
      `data:text/javascript,${REPORT_MEMORY}`,
      builtEntry('cli'),
      'plan',
      file,
      '--json',
      '--planner',
      planner,
      '--seconds',
      `${seconds}`,
    ],
    { encoding: 'utf8', maxBuffer: 2 ** 29 },
  );
  const elapsed = (performance.now() - begun) / 1000;
  if (status !== 0) throw new Error(`${planner} failed: ${stderr}`);
  return { plan: JSON.parse(stdout) as Plan, elapsed, bytes: 1024 * Number(stderr.trim().split(' ').at(-1)) };
}

const folder = mkdtempSync(join(tmpdir(), 'ferrydeck-bench-'));
try {
  const rows = RUNS.flatMap(({ sites, seconds }) => {
    const file = join(folder, `${sites}.json`);
    writeFileSync(file, JSON.stringify(generateMission({ sites, seed: 1 })));
    const results = Object.entries(seconds).map(([planner, allowed]) => ({ planner, ...run(file, planner, allowed) }));
    return results.map(({ planner, plan, elapsed, bytes }) => ({
      sites,
      planner,
      'peak/tour': Number((plan.objective / results[0].plan.objective).toFixed(3)),
      'peak/bound': Number((plan.objective / plan.lowerBound).toFixed(2)),
      stops: plan.routes[0].stops.length,
      seconds: Number(elapsed.toFixed(1)),
      memory: formatBytes(bytes),
    }));
  });
  console.table(rows);
} finally {
  rmSync(folder, { recursive: true });
}
