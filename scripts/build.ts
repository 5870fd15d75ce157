import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { builtEntry, PACKAGE_ROOT } from '../src-main/setup/paths';
import { runQuietly } from '../src-main/setup/programs';
import { step } from '../src-main/setup/progress';

const FOLDERS = ['src-shared', 'src-main', 'src-renderer', 'migrations'];
const FILES = ['package.json', 'package-lock.json', 'electron.vite.config.ts', 'scripts/world-map.ts'];
/** Any other build empties this folder, and so takes the stamp with it. */
const STAMP = join(PACKAGE_ROOT, 'out', 'main', '.sources');

/** The script behind a dependency's command, for Node to run on any system. */
export function toolScript(name: string, command = name): string {
  const folder = join(PACKAGE_ROOT, 'node_modules', name);
  return join(folder, JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).bin[command]);
}

/** Builds the application, unless `out` already holds a build of these very sources. */
export async function ensureBuilt(): Promise<void> {
  const digest = digestOfSources();
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === digest) return;
  rmSync(STAMP, { force: true });
  // Vite sets NODE_ENV in any process that has used it.
  const options = { cwd: PACKAGE_ROOT, env: { ...process.env, NODE_ENV: 'production' } };
  await step('Building Ferrydeck', () =>
    runQuietly(process.execPath, [toolScript('electron-vite'), 'build', '--logLevel', 'warn'], options),
  );
  chmodSync(builtEntry('cli'), 0o755);
  writeFileSync(STAMP, digest);
}

function digestOfSources(): string {
  const inFolders = FOLDERS.flatMap((folder) =>
    readdirSync(join(PACKAGE_ROOT, folder), { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)),
  );
  const hash = createHash('sha256');
  for (const name of [...FILES, ...inFolders.sort()]) {
    const path = join(PACKAGE_ROOT, name);
    if (!name.endsWith('.test.ts') && statSync(path).isFile()) hash.update(name).update(readFileSync(path));
  }
  return hash.digest('hex');
}
