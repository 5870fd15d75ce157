import { readdirSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import { button, field, planningEnds, region, siteRow } from './support/console';
import { fact, side } from './support/operation';
import { expect, test } from './support/test';

const MOST_PRESSES = 60;

async function tabTo(page: Page, control: Locator, key = 'Tab') {
  await control.waitFor({ timeout: 60_000 });
  for (let presses = 0; presses < MOST_PRESSES; presses++) {
    if (await control.evaluate((element) => element === document.activeElement)) break;
    await page.keyboard.press(key);
  }
  await expect(control).toBeFocused();
}

async function activate(page: Page, name: string, key?: string) {
  await tabTo(page, button(page, name), key);
  await page.keyboard.press('Enter');
}

test('a mission is made, planned, exported and operated by keyboard alone', async ({ app, page }) => {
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

  await tabTo(page, page.getByRole('tab', { name: 'Sites 3' }), 'Shift+Tab');
  await keyboard.press('ArrowRight');
  await tabTo(page, field(page, 'Ferries'));
  await typeLine('2');
  await keyboard.press('Control+Enter');
  await expect(region(page, 'Routes')).toContainText(/F2|F1–2/);
  await keyboard.press('Control+.');
  await planningEnds(page);

  const folder = app.makeFolder('routes');
  await app.choosePaths(folder);
  await keyboard.press('Control+e');
  await activate(page, 'Export 2 files…');
  await activate(page, 'Done', 'Shift+Tab');
  expect(readdirSync(folder).sort()).toEqual(['ferry-1.gpx', 'ferry-2.gpx']);

  await keyboard.press('Control+2');
  await activate(page, 'Start operation…');
  await expect(field(page, 'Start')).toBeFocused();
  await typeLine('20 min ago');
  await expect(side(page)).toContainText('for 20 min');
  await keyboard.press('l');
  await expect(field(page, 'Bytes taken')).toBeFocused();
  await typeLine('1 kB');
  await expect(fact(page, 'Newest report')).toHaveText('Just now');
  await activate(page, 'Log for F1');
  await expect(page.getByRole('menuitem', { name: 'Log a delay…' })).toBeFocused();
  await keyboard.press('ArrowDown');
  await expect(page.getByRole('menuitem', { name: 'Log as down' })).toBeFocused();
  await keyboard.press('Enter');
  await activate(page, 'Find a recovery', 'Shift+Tab');
  await activate(page, 'Accept the recovery');
  await expect(page.getByRole('dialog', { name: 'Export' })).toContainText('ferry-2.gpx');
});
