import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { SAMPLES } from '@shared/mission/samples/samples';
import { hasDisplay } from '../../src-main/setup/display';
import { builtEntry } from '../../src-main/setup/paths';
import { runAttached } from '../../src-main/setup/programs';
import { say } from '../../src-main/setup/progress';
import { ensureBuilt } from '../build';

/** Runs `ferrydeck` with the arguments given, from the folder where `npm start` was typed. */
export async function run(args: string[]): Promise<number> {
  await ensureBuilt();
  if (hasDisplay() || args.length > 0) return ferrydeck(args);

  const { mission } = SAMPLES[0];
  say(`There is no display for the console, so here is the sample mission, "${mission.name}", on the command line.\n`);
  const folder = mkdtempSync(join(tmpdir(), 'ferrydeck-'));
  try {
    const file = join(folder, 'sample.json');
    writeFileSync(file, JSON.stringify(mission));
    return await ferrydeck(['plan', file, '--medium', 'water', '--seconds', '3']);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function ferrydeck(args: string[]): Promise<number> {
  return runAttached(process.execPath, [builtEntry('cli'), ...args], { cwd: resolve(process.env.INIT_CWD ?? '.') });
}
