import { button, chooseFromMissionMenu, enter, field, planningEnds, region, siteRow } from './support/console';
import { expect, test } from './support/test';

test('the first start shows a planned sample, which is still there after a restart, with the panels as they were left', async ({
  idleApp: app,
}) => {
  let page = await app.launch();
  await expect(button(page, 'Plan again')).toBeVisible({ timeout: 60_000 });
  await expect(page).toHaveTitle('Galápagos patrol – Ferrydeck');
  await expect(region(page, 'Stability')).toContainText('No buffer overflows.');
  await expect(siteRow(page, 'Puerto Ayora')).toContainText(/9\.20 kB\/s\s+\d+%/);
  const routes = await region(page, 'Routes').innerText();

  const panels = ['Mission', 'Forecast', 'Results'];
  const sizes = () =>
    Promise.all(panels.map((name) => region(page, name).getByRole('separator').getAttribute('aria-valuenow')));
  const before = await sizes();
  for (const [index, key] of ['ArrowRight', 'ArrowUp', 'ArrowLeft'].entries())
    await region(page, panels[index]).getByRole('separator').press(key);
  page = await app.restart();
  await expect(region(page, 'Routes')).toHaveText(routes, { useInnerText: true });
  expect(await sizes()).toEqual(before.map((size) => String(Number(size) + 16)));
  expect(await app.call('listMissions')).toHaveLength(1);
});

test('missions are created, renamed, duplicated, switched and deleted', async ({ app, page }) => {
  const names = async () => (await app.call('listMissions')).map(({ name }) => name).sort();
  await chooseFromMissionMenu(page, 'New mission…');
  await enter(page.getByRole('dialog'), 'Name', 'Fjords');
  await expect(page.getByText('No sites yet')).toBeVisible();
  await expect(button(page, 'Plan')).toBeDisabled();

  await chooseFromMissionMenu(page, 'Rename…');
  await enter(page.getByRole('dialog'), 'Name', '<b>Lochs</b>');
  await chooseFromMissionMenu(page, 'Duplicate');
  await expect(button(page, 'Mission: <b>Lochs</b> copy')).toBeVisible();
  expect(await names()).toEqual(['<b>Lochs</b>', '<b>Lochs</b> copy', 'Galápagos patrol']);

  await chooseFromMissionMenu(page, 'Galápagos patrol');
  await expect(siteRow(page, 'Baltra')).toBeVisible();
  for (const left of [2, 1]) {
    await chooseFromMissionMenu(page, 'Delete…');
    await button(page, 'Delete mission').click();
    await expect.poll(names).toHaveLength(left);
  }
  await chooseFromMissionMenu(page, 'Delete…');
  await button(page, 'Delete mission').click();
  await expect.poll(names).toEqual(['New mission']);
});

test('the other samples open planned', async ({ app, page }) => {
  for (const [name, result] of [
    ['Liuwa camera traps', 'Least travel'],
    ['Siquijor village route', 'Largest buffer'],
  ]) {
    await planningEnds(page);
    await app.menu('new-mission');
    await page.getByRole('radio', { name }).check();
    await expect(field(page.getByRole('dialog'), 'Name')).toHaveValue(name);
    await button(page, 'Create').click();
    await expect(page).toHaveTitle(`${name} – Ferrydeck`);
    await expect(button(region(page, result), 'Plan again')).toBeVisible({ timeout: 60_000 });
    await expect(region(page, 'Stability')).toContainText('No buffer overflows.');
  }
});
