import { button, region, savedMission } from './support/console';
import { side, submit, tab } from './support/operation';
import { morningRound } from './support/operation-missions';
import { expectSoundScreen } from './support/screen';
import { expect, test } from './support/test';

test('an operation with working hours starts on a Saturday, loses a day to weather, and follows the clocks', async ({
  app,
  page,
}) => {
  const { mission, plan } = morningRound();
  await app.ready();
  const id = await app.seed(mission, plan);
  await page.clock.setFixedTime(Date.UTC(2027, 2, 6, 10));
  await button(page, 'Start operation…').click();
  await expect(page.getByRole('dialog')).toContainText('The first sortie leaves at 08:00 on 8 Mar');
  await submit(page, 'Start');
  await expect(region(page, 'Ferries')).toContainText('At the base until 08:00 on 8 Mar');
  await expect(side(page)).not.toContainText('lacks your changes');

  // Monday's calls go unreported, which is an alert by day and none at night.
  await page.clock.setFixedTime(Date.UTC(2027, 2, 8, 8));
  await expect(page.getByRole('article', { name: 'F1’s call at Alder is overdue' })).toContainText('due at 08:16');
  await page.clock.setFixedTime(Date.UTC(2027, 2, 14, 20));
  await expect(region(page, 'No alerts')).toBeVisible();

  await tab(page, 'What if');
  await expect(side(page)).toContainText('The next day with sorties is tomorrow');
  await expect(side(page)).toContainText('Alder would overflow');
  await tab(page, 'Alerts');
  await button(page, 'Log tomorrow as lost to weather').click();
  await expect(page.getByRole('article', { name: 'Alder overflows' })).toContainText('lost to weather');
  await expect(region(page, 'Ferries')).toContainText('At the base until 08:00 on 22 Mar');
  await expectSoundScreen(page);

  await page.clock.setFixedTime(Date.UTC(2027, 2, 27, 20));
  const clocks = page.getByRole('article', { name: 'The clocks go forward 1 h on 28 Mar' });
  await expect(region(page, 'Ferries')).toContainText('At the base until 09:00 on 29 Mar');

  // Moved some days ahead, the sorties until the change stay with the routes in force, and can still be exported.
  await page.clock.setFixedTime(Date.UTC(2027, 2, 22, 5));
  await expect(region(page, 'Ferries')).toContainText('At the base until 08:00 ');
  await button(clocks, 'Move the hours').click();
  const dialog = page.getByRole('dialog', { name: 'Export' });
  await expect(dialog).toContainText('Sorties before then are not listed here.');
  await button(dialog, 'Export the routes before').click();
  await expect(dialog).toContainText('2027-03-22-0800-ferry-1');
  await button(dialog, 'Cancel').click();
  await page.clock.setFixedTime(Date.UTC(2027, 2, 27, 20));
  await expect(region(page, 'Ferries')).toContainText('At the base until 08:00 on 29 Mar');
  await expect(clocks).toBeHidden();
  await expect(side(page)).not.toContainText('lacks your changes');
  expect((await savedMission(app, id)).fleet.hours).toMatchObject({ from: 5 * 3600, utcOffset: 3 * 3600 });
});
