import { runAttached } from '../../src-main/setup/programs';
import { say } from '../../src-main/setup/progress';
import { chooseRuntime } from '../../src-main/setup/runtime';
import { ensureSqliteBinding } from '../../src-main/setup/sqlite-binding';
import { ensureBuilt, toolScript } from '../build';

/** Packages the console for this system into `dist`. Arguments go to electron-builder. */
export async function run(args: string[]): Promise<number> {
  const { kind, folder, version } = await chooseRuntime();
  if (kind === 'registry') {
    say(`This package will hold Electron ${version}, which is too old to deploy.`);
    await ensureSqliteBinding();
  }
  await ensureBuilt();
  const settings = [
    '--config',
    'electron-builder.config.js',
    `-c.electronDist=${folder}`,
    `-c.electronVersion=${version}`,
  ];
  const env = { ...process.env, NO_UPDATE_NOTIFIER: '1' };
  return runAttached(process.execPath, [toolScript('electron-builder'), ...settings, ...args], { env });
}
