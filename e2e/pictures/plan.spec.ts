import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../src-main/setup/paths';
import { button, region } from '../support/console';
import { expect, test } from '../support/test';

/** How far across the chart the time cursor goes. */
const CURSOR_AT = 0.45;

test('the README’s picture of the first start', async ({ app, page }) => {
  await app.setSize(1440, 870);
  await app.setTheme('light');
  await expect(button(page, 'Plan again')).toBeVisible({ timeout: 60_000 });
  await expect(region(page, 'Stability')).toContainText('No buffer overflows.');
  await expect(region(page, 'Results')).toContainText('Longest delay with no loss');

  const chart = page.getByRole('slider', { name: 'Time cursor' });
  const { width, height } = (await chart.boundingBox())!;
  await chart.click({ position: { x: width * CURSOR_AT, y: height / 2 } });
  await page.getByText('Ferrydeck', { exact: true }).click();
  await expect(page.locator('canvas[data-layer][data-state=drawn]')).toHaveCount(4);
  await app.screenshot(join(PACKAGE_ROOT, 'docs/images/plan.png'));
});
