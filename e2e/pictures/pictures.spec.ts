import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../src-main/setup/paths';
import type { Application } from '../support/application';
import { button, region } from '../support/console';
import { side, submit, tab } from '../support/operation';
import { mapIsDrawn } from '../support/map';
import { expect, test as base } from '../support/test';

/** The pictures show a real first start. */
const test = base.extend({
  app: async ({ idleApp }, use) => {
    await idleApp.launch();
    await use(idleApp);
  },
});

async function takePicture(app: Application, name: string): Promise<void> {
  await app.page.getByText('Ferrydeck', { exact: true }).click();
  await mapIsDrawn(app.page);
  await app.screenshot(join(PACKAGE_ROOT, 'docs/images', name));
}

test.beforeEach(async ({ app, page }) => {
  await app.setSize(1440, 870);
  await expect(button(page, 'Plan again')).toBeVisible({ timeout: 60_000 });
});

test('the first start', async ({ app, page }) => {
  await app.setTheme('light');
  await expect(region(page, 'Stability')).toContainText('No buffer overflows.');
  await expect(region(page, 'Results')).toContainText('Longest delay with no loss');
  await takePicture(app, 'plan.png');
});

test('an operation that has lost a ferry', async ({ app, page }) => {
  await app.setTheme('dark');
  await page.clock.setFixedTime(new Date(2027, 2, 1, 14, 8));
  await button(page, 'Start operation…').click();
  await submit(page, 'Start', { Start: '04:00', 'A call is overdue after': '' });
  await tab(page, 'Log');
  await button(page, 'Ferry down').click();
  await page.getByRole('dialog').getByLabel('Ferry', { exact: true }).selectOption({ label: 'F1' });
  await submit(page, 'Log it', { When: '12:20' });
  await button(page, 'Dismiss').click();
  await tab(page, 'Alerts');
  await expect(button(side(page), 'Find a recovery')).toBeVisible();
  await takePicture(app, 'operate.png');
});
