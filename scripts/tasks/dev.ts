import { prepareConsole } from '../../src-main/setup/prepare';
import { runAttached } from '../../src-main/setup/programs';
import { sandboxFlags } from '../../src-main/setup/sandbox';
import { toolScript } from '../build';

export async function run(args: string[]): Promise<number> {
  const { executable, version } = await prepareConsole();
  const env = {
    ...process.env,
    NODE_ENV: 'development',
    ELECTRON_EXEC_PATH: executable,
    ELECTRON_MAJOR_VER: version.split('.')[0],
  };
  const electronArgs = ['--', ...sandboxFlags(), ...args];
  return runAttached(process.execPath, [toolScript('electron-vite'), 'dev', '--watch', ...electronArgs], { env });
}
