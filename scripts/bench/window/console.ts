/** Puts a large planned mission on show in the real window. */
import type { Page } from '@playwright/test';
import type { Application } from '../../../e2e/support/application';
import { button } from '../../../e2e/support/console';
import { generateMission } from '../../../src-shared/mission/generate';
import { watchLongTasks } from './probes';

const PLANNING_SECONDS = 10;
const PATIENCE = { timeout: 300_000 };

export async function drawn(page: Page, ...layers: string[]): Promise<void> {
  for (const layer of layers) await page.waitForSelector(`[data-layer=${layer}][data-state=drawn]`, PATIENCE);
}

/** Gives the milliseconds of the window's longest task while it was planned, or 0 if none was of 50. */
export async function showPlanned(app: Application, sites: number): Promise<number> {
  const page = await app.launch();
  await app.setSize(1440, 900);
  await button(page, 'Plan again').waitFor(PATIENCE);
  await app.call('writePreference', 'planningSeconds', PLANNING_SECONDS);
  await app.seed(generateMission({ sites, seed: 1, layout: 'villages', fleet: { count: 3 } }));
  await drawn(page, 'world');

  const watched = await page.evaluateHandle(watchLongTasks);
  await button(page, 'Plan').click();
  // By selector, since a search by role is itself a long task.
  await page.waitForSelector('.plot canvas', PATIENCE);
  await page.waitForSelector('button span:text-is("Plan again")', PATIENCE);
  await drawn(page, 'lines');
  return (await watched.jsonValue()).longest;
}
