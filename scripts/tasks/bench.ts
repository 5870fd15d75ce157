import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runAttached } from '../../src-main/setup/programs';
import { ensureBuilt } from '../build';
import { bundleScript } from '../bundle.mjs';

/** Runs the benchmark named, with any further arguments, or else all of them in turn. */
export async function run([chosen, ...args]: string[]): Promise<number> {
  const names = readdirSync('scripts/bench').flatMap((file) => /^([^.]+)\.ts$/.exec(file)?.[1] ?? []);
  if (chosen && !names.includes(chosen))
    throw new Error(`There is no benchmark "${chosen}". Try: ${names.join(', ')}.`);
  await ensureBuilt();
  for (const name of chosen ? [chosen] : names) {
    console.log(`\n${name}`);
    const script = fileURLToPath(await bundleScript(`scripts/bench/${name}.ts`));
    const code = await runAttached(process.execPath, ['--expose-gc', script, ...args]);
    if (code !== 0) return code;
  }
  return 0;
}
