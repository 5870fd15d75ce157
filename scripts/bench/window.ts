/** The real window, with no GPU, at 1,000 and 10,000 sites. Other site counts may be given as arguments. */
import type { Page } from '@playwright/test';
import { Application } from '../../e2e/support/application';
import { SECONDS_PER } from '../../src-shared/mission/format';
import { generateMission } from '../../src-shared/planning/generate';
import { prepareTests } from '../prepare-tests';
import { editDelay, frameRate, watchLongTasks } from './window/probes';

const PLANNING_SECONDS = 10;
const FRAME_SECONDS = 5;
const MEMORY_SECONDS = 20;
const PATIENCE = { timeout: 120_000 };

const button = (page: Page, name: RegExp | string) => page.getByRole('button', { name, exact: true });
const drawn = (page: Page, layer: string) => page.waitForSelector(`[data-layer=${layer}][data-state=drawn]`, PATIENCE);

async function longestTaskWhilePlanning(page: Page): Promise<number> {
  const watched = await page.evaluateHandle(watchLongTasks);
  await button(page, 'Plan').click();
  // By selector, since a search by role is itself a long task.
  await page.waitForSelector('.plot canvas', PATIENCE);
  await page.waitForSelector('button span:text-is("Plan again")', PATIENCE);
  await drawn(page, 'lines');
  return (await watched.jsonValue()).longest;
}

/** Megabytes, after a collection: the page's heap, and its whole process. */
async function memoryOf({ page, electron }: Application): Promise<number[]> {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  const metrics = await electron.evaluate(({ app }) => app.getAppMetrics());
  return [usedSize / 1e6, (metrics.find(({ type }) => type === 'Tab')?.memory.workingSetSize ?? NaN) / 1e3];
}

async function measure(app: Application, sites: number): Promise<Record<string, string>> {
  await app.launch();
  await app.setSize(1440, 900);
  await button(app.page, 'Plan again').waitFor(PATIENCE);
  await app.call('writePreference', 'planningSeconds', PLANNING_SECONDS);
  await app.seed(generateMission({ sites, seed: 1, layout: 'villages', fleet: { count: 3 } }));
  await drawn(app.page, 'world');
  const longestTask = await longestTaskWhilePlanning(app.page);

  await app.quit();
  const launchedAt = performance.now();
  const page = await app.launch();
  await Promise.all([drawn(page, 'sites'), page.waitForSelector('.plot canvas')]);
  const usable = performance.now() - launchedAt;
  await Promise.all([drawn(page, 'world'), drawn(page, 'lines')]);
  const complete = performance.now() - launchedAt;

  const panning = await page.evaluate(frameRate, { seconds: FRAME_SECONDS, pans: true });
  await button(page, 'Fit to sites').click();
  await button(page, 'Play').click();
  const playing = await page.evaluate(frameRate, { seconds: FRAME_SECONDS, pans: false });
  await page.getByLabel('Playing speed').selectOption(String(SECONDS_PER.day));
  const fastPlaying = await page.evaluate(frameRate, { seconds: FRAME_SECONDS, pans: false });
  const before = await memoryOf(app);
  await page.waitForTimeout(1000 * MEMORY_SECONDS);
  const after = await memoryOf(app);
  await button(page, 'Pause').click();
  const edit = await page.evaluate(editDelay, 9);
  if (app.errors.length > 0) throw new Error(app.errors.join('\n'));

  const change = (index: number): string => `${before[index].toFixed(0)} → ${after[index].toFixed(0)}`;
  return {
    'launch to usable, ms': usable.toFixed(0),
    'launch to coasts and routes, ms': complete.toFixed(0),
    'edit to shown, median ms': edit.toFixed(0),
    'panning, frames/s': panning.toFixed(0),
    'playing, frames/s': playing.toFixed(0),
    'playing a day a second, frames/s': fastPlaying.toFixed(0),
    'longest task while planning, ms': longestTask > 0 ? longestTask.toFixed(0) : 'under 50',
    [`heap over ${MEMORY_SECONDS} s at a day a second, MB`]: change(0),
    'page process over the same, MB': change(1),
  };
}

await prepareTests();
const counts = process.argv.slice(2).map(Number).filter(Boolean);
const table: Record<string, Record<string, string>> = {};
for (const sites of counts.length > 0 ? counts : [1000, 10_000]) {
  const app = new Application();
  const figures = await measure(app, sites).finally(() => app.dispose());
  for (const [name, figure] of Object.entries(figures)) (table[name] ??= {})[`${sites} sites`] = figure;
}
console.table(table);
