import { runAttached } from '../../src-main/setup/programs';
import { say } from '../../src-main/setup/progress';
import { toolScript } from '../build';
import { prepareTests } from '../prepare-tests';

export async function run(): Promise<number> {
  const { version } = await prepareTests();
  say('Unit tests');
  const env = { ...process.env, NODE_ENV: 'test' };
  const unit = await runAttached(process.execPath, [toolScript('vitest'), 'run'], { env });
  say(`End-to-end tests, on Electron ${version}`);
  const endToEnd = await runAttached(
    process.execPath,
    [toolScript('@playwright/test', 'playwright'), 'test', '--project', 'console'],
    { env },
  );
  return unit || endToEnd;
}
