import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { button, chooseFromMissionMenu, enter, field, openTab, region, siteRow } from './support/console';
import { twoShuttles } from './support/missions';
import { fact, submit, tab, view } from './support/operation';
import { expectSoundScreen } from './support/screen';
import { expect, test } from './support/test';

test('units and a route draft stay with their mission, through a crash, and go with it', async ({ app }) => {
  const { mission, plan } = twoShuttles();
  await app.ready();
  await app.choosePaths(app.folder);
  await app.call('writePreference', 'speedUnit', 'mph');
  const id = await app.seed(mission, plan);
  let { page } = app;
  await siteRow(page, 'Alder').click();
  await enter(page, 'Capacity', '32 gb');
  await expect(page.getByText('Write 32 GB or 32 Gbit.')).toBeVisible();
  await field(page, 'Capacity').press('Escape');
  await enter(page, 'Rate', '80 MB/day');
  await enter(page, 'Rate', '90');
  await expect(siteRow(page, 'Alder')).toContainText('90.0 MB/day');
  await expectSoundScreen(page);
  await enter(page, 'Rate', '86.4');
  await openTab(page, 'Fleet');
  await expect(field(page, 'Speed')).toHaveValue('2.24 mph');
  await enter(page, 'Speed', 'km/h');
  await expect(field(page, 'Speed')).toHaveValue('3.6 km/h');
  await expect(page.getByText('Out of date')).toBeHidden();
  await button(page, 'Settings').click();
  await field(page, 'Units').selectOption('Nautical');
  await button(page, 'Done').click();
  await enter(page, 'Speed', 'km/h');

  await button(page, 'Export…').click();
  await page.getByRole('radio', { name: 'Briefing' }).check();
  await button(page, 'Export 1 file…').click();
  await expect(page.getByText(/^Wrote briefing.html/)).toBeVisible();
  expect(readFileSync(join(app.folder, 'briefing.html'), 'utf8')).toMatch(/3\.6 km\/h.* NM</s);
  await page.keyboard.press('Escape');

  await button(page, 'Start operation…').click();
  await submit(page, 'Start');
  await tab(page, 'Sites');
  await page.getByRole('grid', { name: 'Buffers' }).getByText('Birch').click();
  await expect(fact(region(page, 'Birch'), 'Planned rate')).toHaveText('34.6 MB/day');
  await view(page, 'Plan');

  await button(page, 'Edit routes by hand').click();
  await button(page, 'Move later').click();
  const keptFor = async () => Object.keys(await app.call('readPreferences')).filter((name) => name.includes(`/${id}/`));
  await expect.poll(keptFor).toContain(`mission/${id}/routeDraft`);
  await app.kill();
  page = await app.launch();
  await expect(page.getByRole('grid', { name: 'Calls', exact: true })).toContainText(/Birch.*Alder/s);
  await expect(siteRow(page, 'Alder')).toContainText('86.4 MB/day');

  await chooseFromMissionMenu(page, 'Galápagos');
  await expect(region(page, 'Routes')).toContainText(' km');
  await expect(page.getByRole('grid', { name: 'Sites', exact: true })).not.toContainText('/day');
  await openTab(page, 'Fleet');
  await expect(field(page, 'Speed')).toHaveValue(/ mph$/);

  await chooseFromMissionMenu(page, 'Square');
  await expect(field(page, 'Speed')).toHaveValue('3.6 km/h');
  await chooseFromMissionMenu(page, 'Delete');
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Delete/ })
    .click();
  await expect.poll(keptFor).toEqual([]);
});
