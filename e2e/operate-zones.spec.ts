import { planFromCalls } from '../src-shared/planning/timetable/hand-edit';
import { Ground } from '../src-shared/travel/zones/test-support';
import { button, region } from './support/console';
import { choose, side, submit, tab, view } from './support/operation';
import { expectSoundScreen } from './support/screen';
import { expect, test } from './support/test';

const ground = new Ground();
const sites = [ground.site('West', -2000, 0), ground.site('East', 2000, 0), ground.site('North', 0, 3000)];
const mission = ground.mission(sites, [ground.box('Island', [-500, -1500, 500, 500])]);

test('a zone over a site and a ferry is a fault by hand, and an operation carries on round it', async ({
  app,
  page,
}) => {
  const { plan } = planFromCalls(mission, [{ calls: ['East', 'West', 'North'], ferries: 1 }]);
  await app.ready();
  await app.call('writePreference', 'planningSeconds', 1);
  const id = await app.seed(mission, plan);
  await page.clock.setFixedTime(Date.now());
  await button(page, 'Start operation…').click();
  await submit(page, 'Start', { 'A call is overdue after': '', Start: '30 s ago' });
  await expect(region(page, 'Ferries')).toContainText('Bound for West');
  const zone = ground.box('Range', [1400, -600, 2600, 600]);
  await app.call('editMission', id, { zones: { insert: [{ index: 1, zone }] } });
  await page.reload();

  await view(page, 'Plan');
  await button(page, 'Edit routes by hand').click();
  await expect(page.getByRole('listitem').filter({ hasText: '"East" is inside zone "Range".' })).toBeVisible();
  await expect(button(page, 'Save as a plan')).toBeDisabled();
  await button(page, 'Discard').click();

  await view(page, 'Operate');
  await expect(side(page)).toContainText('Added the zone Range. The routes in force do not keep clear of "Range".');
  await button(page, 'Plan and carry on…').click();
  const dialog = page.getByRole('dialog');
  await button(dialog, 'Plan with no calls at East').click();
  await expect(dialog).toContainText('F1 must first get clear of "Range"', { timeout: 60_000 });
  await expect(dialog).toContainText('No ferry will call at East');
  await expectSoundScreen(page);
  await button(dialog, 'Carry on').click();
  await button(page.getByRole('dialog', { name: 'Export' }), 'Cancel').click();
  await expect(side(page)).not.toContainText('lacks your changes');

  await choose(page, 'Log for F1', 'Log as down');
  await choose(page, 'Log for F1', 'Log as back…');
  await submit(page, 'Log it');
  await expect(region(page, 'Ferries')).toContainText(/Bound for (West|North)/);
  await tab(page, 'Sites');
  await expect(page.getByRole('grid', { name: 'Buffers' })).toContainText('East');
});

test('starting on a plan that an edit has put through a zone names the leg', async ({ app, page }) => {
  const { plan } = planFromCalls(mission, [{ calls: ['East', 'West', 'North'], ferries: 1 }]);
  await app.ready();
  const id = await app.seed(mission, plan);
  const zone = ground.box('Range', [800, 1300, 1200, 1700]);
  await app.call('editMission', id, { zones: { insert: [{ index: 1, zone }] } });
  await page.reload();
  await button(page, 'Start operation…').click();
  await expect(page.getByRole('dialog')).toContainText('The leg from "North" to "East" enters the zone "Range"');
  await expect(button(page, 'Start anyway')).toBeVisible();
});
