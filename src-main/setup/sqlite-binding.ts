import { existsSync, readFileSync } from 'node:fs';
import { copyFile, cp, mkdir } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { renamePatiently } from '../files/held-files';
import { cached } from './cache';
import { runQuietly } from './programs';
import { step } from './progress';
import { COMPILER, ensurePackages } from './system-packages';

/** better-sqlite3 prefers a binding here to its prebuilt one. */
const BINDING = join('build', 'Release', 'better_sqlite3.node');

const OLDER_NODE_API = [
  '-UNAPI_VERSION',
  '-DNAPI_EXPERIMENTAL',
  '-DNODE_API_EXPERIMENTAL_NOGC_ENV_OPT_OUT',
  '-DNODE_API_EXPERIMENTAL_BASIC_ENV_OPT_OUT',
];

/** The prebuilt binding needs Node-API 10. On anything older it crashes the process as it loads. */
export function nodeNeedsOwnBinding(): boolean {
  return Number(process.versions.napi) < 10;
}

/** Gives better-sqlite3 a binding that runs on Node 20 and on the fallback Electron. */
export async function ensureSqliteBinding(): Promise<void> {
  const manifest = createRequire(import.meta.url).resolve('better-sqlite3/package.json');
  const installed = join(dirname(manifest), BINDING);
  if (existsSync(installed)) return;

  const { version } = JSON.parse(readFileSync(manifest, 'utf8'));
  const name = `better-sqlite3-v${version}-${process.platform}-${process.arch}`;
  const folder = await cached(name, async (result, scratch) => {
    await ensurePackages(COMPILER);
    await step('Compiling SQLite (a minute or two, once)', () => compile(manifest, join(scratch, 'source')));
    await copyFile(join(scratch, 'source', BINDING), join(result, 'better_sqlite3.node'));
  });
  const partial = `${installed}.${process.pid}`;
  await mkdir(dirname(installed), { recursive: true });
  await copyFile(join(folder, 'better_sqlite3.node'), partial);
  await renamePatiently(partial, installed);
}

async function compile(manifest: string, source: string): Promise<void> {
  const addonApi = dirname(createRequire(manifest).resolve('node-addon-api/package.json'));
  await cp(dirname(manifest), source, { recursive: true });
  await cp(addonApi, join(source, 'node_modules', 'node-addon-api'), { recursive: true });

  const prefix = join(process.execPath, '..', '..');
  const hasHeaders = existsSync(join(prefix, 'include', 'node', 'node_api.h'));
  const env = {
    ...process.env,
    [process.platform === 'win32' ? '_CL_' : 'CXXFLAGS']: OLDER_NODE_API.join(' '),
    // Headers that came with Node save a download.
    ...(hasHeaders && { npm_package_config_node_gyp_nodedir: prefix, npm_config_nodedir: prefix }),
  };
  // npm puts its own node-gyp on the path of what it runs.
  const command = 'npm exec --call "node-gyp rebuild --release --force_build=1 --jobs max"';
  await runQuietly(command, [], { cwd: source, env, shell: true });
}
