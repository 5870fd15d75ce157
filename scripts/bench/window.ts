/** The real window, with no GPU, at 1,000 and 10,000 sites. Other site counts may be given as arguments. */
import type { Page } from '@playwright/test';
import { Application } from '../../e2e/support/application';
import { button } from '../../e2e/support/console';
import { SECONDS_PER } from '../../src-shared/common/format';
import { prepareTests } from '../prepare-tests';
import { drawn, showPlanned } from './window/console';
import { timeLaunch } from './window/launch';
import { editDelay, frameRate, repeatedEdit } from './window/probes';

const FRAME_SECONDS = 5;
const LAUNCHES = 9;
const EDITS = 9;

type Figures = Record<string, number | string>;

const taskLength = (milliseconds: number): number | string => Math.round(milliseconds) || 'under 50';

async function frameRates(page: Page): Promise<Figures> {
  const rate = async (pans: boolean): Promise<number> =>
    Math.round(await page.evaluate(frameRate, { seconds: FRAME_SECONDS, pans }));
  const panning = await rate(true);
  await button(page, 'Fit to sites').click();
  await button(page, 'Play').click();
  const playing = await rate(false);
  await page.getByLabel('Playing speed').selectOption(String(SECONDS_PER.day));
  const fastPlaying = await rate(false);
  await button(page, 'Pause').click();
  return {
    'panning, frames/s': panning,
    'playing, frames/s': playing,
    'playing a day a second, frames/s': fastPlaying,
  };
}

async function edits(page: Page): Promise<Figures> {
  await button(page, 'Edit routes by hand').click();
  const byHand = await page.evaluate(repeatedEdit, { edits: EDITS, selector: '[aria-label="Move later"]' });
  await button(page, 'Discard').click();
  await page.getByRole('tab', { name: 'Radio groups' }).click();
  await page.getByLabel('Radio range').focus();
  const radio = await page.evaluate(repeatedEdit, { edits: EDITS, selector: 'input:focus' });
  await page.getByRole('tab', { name: 'Sites' }).first().click();
  return {
    'moving a site, to shown, ms': Math.round(await page.evaluate(editDelay, EDITS)),
    'moving a call, to shown, ms': Math.round(byHand.shown),
    'the longest task after it, ms': taskLength(byHand.longest),
    'typing a radio range, to shown, ms': Math.round(radio.shown),
    'the longest task after that, ms': taskLength(radio.longest),
  };
}

async function measure(app: Application, sites: number): Promise<Figures> {
  const longestTask = await showPlanned(app, sites);
  await app.quit();
  const launch = await timeLaunch(app, LAUNCHES);
  const page = await app.launch();
  await drawn(page, 'sites', 'world', 'lines');
  const figures = {
    'launch of an empty Electron window, ms': launch.empty,
    'launch to sites and table, ms': launch.sites,
    'launch to chart, coasts and routes, ms': launch.complete,
    'longest task while planning, ms': taskLength(longestTask),
    ...(await frameRates(page)),
    ...(await edits(page)),
  };
  if (app.errors.length > 0) throw new Error(app.errors.join('\n'));
  return figures;
}

await prepareTests();
const counts = process.argv.slice(2).map(Number).filter(Boolean);
const table: Record<string, Figures> = {};
for (const sites of counts.length > 0 ? counts : [1000, 10_000]) {
  const app = new Application();
  const figures = await measure(app, sites).finally(() => app.dispose());
  for (const [name, figure] of Object.entries(figures)) (table[name] ??= {})[`${sites} sites`] = figure;
}
console.table(table);
