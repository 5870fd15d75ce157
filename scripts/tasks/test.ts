import { availableParallelism } from 'node:os';
import { hasDisplay } from '../../src-main/setup/display';
import { runAttached } from '../../src-main/setup/programs';
import { say } from '../../src-main/setup/progress';
import { toolScript } from '../build';
import { prepareTests } from '../prepare-tests';

const MOST_WORKERS = 2;

export async function run(): Promise<number> {
  // Under Xvfb each worker can have a display of its own.
  const workers = hasDisplay() ? 1 : Math.min(MOST_WORKERS, availableParallelism());
  const { version } = await prepareTests();
  say('Unit tests');
  const env = { ...process.env, NODE_ENV: 'test' };
  const unit = await runAttached(process.execPath, [toolScript('vitest'), 'run'], { env });
  say(`End-to-end tests, on Electron ${version}`);
  const endToEnd = await runAttached(
    process.execPath,
    [toolScript('@playwright/test', 'playwright'), 'test', '--project', 'console', `--workers=${workers}`],
    { env },
  );
  return unit || endToEnd;
}
