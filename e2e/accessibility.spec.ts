import { button, chooseFromMissionMenu, enter, field, openTab, planningEnds, region, siteRow } from './support/console';
import { expectPleasant } from './support/screen';
import { expect, test } from './support/test';

test('the Plan view’s panels pass axe', async ({ app, page }) => {
  await app.setSize(1280, 720);
  await planningEnds(page);
  await siteRow(page, 'Baltra').click();
  await page.getByRole('tab', { name: 'All sites' }).click();
  await enter(page, 'Capacity', 'lots');
  await expectPleasant(app);

  await openTab(page, 'Fleet');
  await page.getByRole('tab', { name: 'Timetable' }).click();
  await enter(page, 'Link rate', '5 kB/s');
  await expect(region(page, 'Stability')).toContainText('Unstable');
  await expectPleasant(app);

  await openTab(page, 'Radio groups');
  await enter(page, 'Radio range', '30 km');
  await button(page, 'Edit routes by hand').click();
  await expectPleasant(app);
});

test('the Plan view’s dialogs and menu pass axe', async ({ app, page }) => {
  test.slow();
  await app.setSize(1280, 720);
  await field(page, 'Time allowed').selectOption('5 min');
  await button(page, 'Plan again').click();
  await expect(page.getByRole('img', { name: /^Peak against lower bound/ })).toBeVisible();
  await expectPleasant(app);
  await button(page, 'Stop').click();
  await field(page, 'Time allowed').selectOption('1 s');
  await button(page, 'Compare').click();
  await planningEnds(page);
  await openTab(page, 'Fleet');
  for (const opener of [
    'Side by side…',
    'Size the fleet…',
    'Keyboard shortcuts',
    'Settings',
    'Mission: Galápagos patrol',
  ]) {
    await button(page, opener).click();
    if (opener === 'Size the fleet…') await expect(button(page, 'Size again')).toBeVisible({ timeout: 60_000 });
    await expectPleasant(app);
    await page.keyboard.press('Escape');
  }
  await enter(page, 'Radio reach', '');
  await button(page, 'Road vehicles').click();
  await button(page, 'Use a matrix…').click();
  await button(page, 'Start from straight lines').click();
  await expectPleasant(app);
  await button(page, 'Done').click();
});

test('an empty mission, and the dialogs that make and change missions, pass axe', async ({ app, page }) => {
  await app.setSize(1280, 720);
  await planningEnds(page);
  await app.menu('import');
  await expect(page.getByText('Drop a file here')).toBeVisible();
  await expectPleasant(app);
  for (const item of ['Rename…', 'Delete…', 'New mission…']) {
    await page.keyboard.press('Escape');
    await chooseFromMissionMenu(page, item);
    await expect(page.getByRole('dialog')).toBeVisible();
    await expectPleasant(app);
  }
  await button(page, 'Create').click();
  await expect(page.getByText('No sites yet')).toBeVisible();
  await expectPleasant(app);
});

test('terms explain themselves, to the keyboard and to the pointer', async ({ page }) => {
  await planningEnds(page);
  await openTab(page, 'Fleet');
  await field(page, 'Link rate').press('Tab');
  await expect(page.getByRole('tooltip')).toContainText('Spare link time');
  await page.getByRole('tab', { name: 'Timetable' }).click();
  await button(page, 'Dwell').hover();
  await expect(page.getByRole('tooltip')).toHaveText('How long a ferry transfers data at a call.');
});
