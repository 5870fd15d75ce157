import type { Application } from './support/application';
import { button, enter, field, openTab, planningEnds, region, siteRow } from './support/console';
import { expect, expectAccessible, test } from './support/test';

async function expectAccessibleInBothThemes(app: Application): Promise<void> {
  for (const theme of ['light', 'dark'] as const) {
    await app.setTheme(theme);
    await expect(app.page.locator('html')).toHaveCSS('color-scheme', theme);
    await expectAccessible(app.page);
  }
}

test('the Plan view’s panels pass axe', async ({ app, page }) => {
  await planningEnds(page);
  await siteRow(page, 'Baltra').click();
  await enter(page, 'Capacity', 'lots');
  await expectAccessibleInBothThemes(app);

  await openTab(page, 'Fleet');
  await enter(page, 'Link rate', '5 kB/s');
  await expect(region(page, 'Stability')).toContainText('Unstable');
  await expectAccessibleInBothThemes(app);

  await openTab(page, 'Radio groups');
  await enter(page, 'Radio range', '30 km');
  await button(page, 'Edit routes by hand').click();
  await expectAccessibleInBothThemes(app);
});

test('the Plan view’s dialogs and menu pass axe', async ({ app, page }) => {
  await field(page, 'Time allowed').selectOption('1 s');
  await button(page, 'Compare').click();
  await planningEnds(page);
  await openTab(page, 'Fleet');
  for (const opener of ['Side by side…', 'Size the fleet…', 'Keyboard shortcuts', 'Mission: Galápagos patrol']) {
    await button(page, opener).click();
    if (opener === 'Size the fleet…') await expect(button(page, 'Size again')).toBeVisible({ timeout: 60_000 });
    await expectAccessibleInBothThemes(app);
    await page.keyboard.press('Escape');
  }
  await button(page, 'Use a matrix…').click();
  await button(page, 'Start from straight lines').click();
  await expectAccessibleInBothThemes(app);
  await button(page, 'Done').click();
  await app.menu('new-mission');
  await expect(page.getByRole('dialog', { name: 'New mission' })).toBeVisible();
  await expectAccessibleInBothThemes(app);
});

test('a mission is made, edited and planned by keyboard alone', async ({ page }) => {
  const { keyboard } = page;
  const typeLine = (text: string) => keyboard.type(`${text}\n`);
  await planningEnds(page);
  await keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toBeVisible();
  await keyboard.press('Escape');

  await keyboard.press('Control+n');
  await expect(field(page, 'Name')).toBeFocused();
  await typeLine('Keys');
  await expect(page.getByText('No sites yet')).toBeVisible();
  await keyboard.press('a');
  for (const position of ['60, 20', '60.1, 20', '60, 20.2']) await typeLine(position);
  await keyboard.press('Escape');

  await keyboard.press('/');
  await typeLine('site 2');
  await keyboard.press('Enter');
  await expect(field(page, 'Name')).toBeFocused();
  await typeLine('Harbour');
  await expect(region(page, 'Site details').getByRole('heading')).toHaveText('Harbour');
  await keyboard.press('Control+z');
  await expect(siteRow(page, 'Site 2')).toBeVisible();

  await keyboard.press('Control+Enter');
  await expect(region(page, 'Routes')).toContainText('F1');
  await keyboard.press('Control+.');
  await planningEnds(page);
  await keyboard.press('Control+e');
  await expect(page.getByRole('dialog', { name: /Export/ })).toBeVisible();
});

test('a term explains itself to the keyboard', async ({ page }) => {
  await planningEnds(page);
  await openTab(page, 'Fleet');
  await field(page, 'Link rate').press('Tab');
  await expect(page.getByRole('tooltip')).toContainText('Spare link time');
});
