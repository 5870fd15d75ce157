/** The window's memory while it plays a day a second. The arguments are the minutes to play for, then site counts. */
import { Application } from '../../e2e/support/application';
import { button } from '../../e2e/support/console';
import { SECONDS_PER } from '../../src-shared/common/format';
import { prepareTests } from '../prepare-tests';
import { showPlanned } from './window/console';
import { frameRate } from './window/probes';

const SAMPLES = 6;
const WARM_UP_SECONDS = 10;

/** After a collection. The page's process holds its workers too. */
async function memoryOf({ page, electron }: Application): Promise<Record<string, number>> {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  const metrics = await electron.evaluate(({ app }) => app.getAppMetrics());
  const megabytes = (wanted?: string): number =>
    Math.round(
      metrics.reduce((sum, { type, memory }) => sum + (type === (wanted ?? type) ? memory.workingSetSize : 0), 0) / 1e3,
    );
  return {
    'heap, MB': Math.round(usedSize / 1e5) / 10,
    'page process, MB': megabytes('Tab'),
    'all processes, MB': megabytes(),
  };
}

async function play(app: Application, sites: number, minutes: number): Promise<Record<string, number>[]> {
  await showPlanned(app, sites);
  const { page } = app;
  await button(page, 'Play').click();
  await page.getByLabel('Playing speed').selectOption(String(SECONDS_PER.day));
  await page.waitForTimeout(1000 * WARM_UP_SECONDS);
  const rows = [{ minute: 0, frames: 0, ...(await memoryOf(app)) }];
  const seconds = (60 * minutes) / SAMPLES;
  for (let sample = 1, frames = 0; sample <= SAMPLES; sample++) {
    frames += Math.round(seconds * (await page.evaluate(frameRate, { seconds, pans: false })));
    rows.push({ minute: (minutes * sample) / SAMPLES, frames, ...(await memoryOf(app)) });
  }
  // It must still be playing.
  await button(page, 'Pause').click();
  if (app.errors.length > 0) throw new Error(app.errors.join('\n'));
  return rows;
}

await prepareTests();
const [minutes = 3, ...counts] = process.argv.slice(2).map(Number);
for (const sites of counts.length > 0 ? counts : [1000, 10_000]) {
  const app = new Application();
  const rows = await play(app, sites, minutes).finally(() => app.dispose());
  console.log(`${sites} sites`);
  console.table(rows);
}
