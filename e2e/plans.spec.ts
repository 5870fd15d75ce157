import {
  button,
  chooseFromMissionMenu,
  enter,
  field,
  openForPlanning,
  openTab,
  planningEnds,
  planWith,
  region,
  savedMission,
  siteRow,
} from './support/console';
import { spiralMission, squareMission } from './support/missions';
import { expectPleasant } from './support/screen';
import { expect, test } from './support/test';

test('a plan goes out of date with an edit, and comes back with its undo', async ({ app, page }) => {
  await openForPlanning(app, squareMission());
  const result = region(page, 'Largest buffer');
  await expect(result).toContainText('No plan yet');
  await planWith(page, 'Shortest tour');
  await expect(result).toContainText(/400 kB\s*at Alder/);
  await expect(region(page, 'Routes')).toContainText(/F1\s*4 stops\s*6 min 40 s\s*4 km/);

  await button(result, 'at Alder').click();
  await field(page, 'Rate').fill('2 kB/s');
  await expect(result).toContainText('Out of date');
  await button(page, 'Plan again').click();
  await expect(result).toContainText('800 kB');
  await planningEnds(page);
  await button(page, 'Undo').click();
  await expect(result).toContainText('400 kB');
  await expect(result).not.toContainText('Out of date');
  await expect(button(page, 'Show 1 earlier plan')).toBeVisible();
});

test('overflow is reported once settled and at start-up', async ({ app, page }) => {
  const mission = squareMission();
  mission.sites[0].capacity = 300_000;
  // Whichever site the route starts from, one of these two has to wait for its first call.
  for (const index of [1, 2]) Object.assign(mission.sites[index], { capacity: 1e6, level: 999_000 });
  await openForPlanning(app, mission);
  await planWith(page, 'Shortest tour');
  const verdict = region(page, 'Overflow');
  await expect(verdict.getByRole('alert')).toContainText(
    /Alder overflows on every lap\s*It needs 400 kB and holds\s*300 kB/,
  );
  await expect(verdict).toContainText(/overflows? at start-up/);
  await expect(siteRow(page, 'Alder')).toContainText('133%');
  await expectPleasant(app);
});

test('a launch sets all ferries to work at once, and a stored plan that has none is offered one', async ({
  app,
  page,
}) => {
  const mission = squareMission({ fleet: { count: 2, speed: 10 } });
  // Sharing the square, the ferries call every 200 s. With no launch, the last site waits 300 s for the first of them.
  mission.sites = mission.sites.map((site) => ({ ...site, rate: 1000, capacity: 250_000 }));
  const stops = mission.sites.map(({ id }, stop) => ({ site: id, arrive: 100 * stop, dwell: 0 }));
  const routes = [{ period: 400, offsets: [0, 200], stops }];
  await app.ready();
  await app.call('writePreference', 'planningSeconds', 1);
  await app.seed(mission, {
    format: 'ferrydeck-plan',
    version: 1,
    planner: 'tour',
    routes,
    objective: 2e5,
    lowerBound: 0,
  });
  await expect(region(page, 'Stability')).toContainText('1 site overflows at start-up');
  await button(page, 'Plan with a launch').click();
  await expect(region(page, 'Stability')).toContainText('No buffer overflows.');

  await planWith(page, 'Shortest tour');
  await expect(region(page, 'Stability')).toContainText('No buffer overflows.');
  await page.getByRole('tab', { name: 'Timetable' }).click();
  await button(page.getByRole('group', { name: 'Ferry' }), 'F2').click();
  await expect(page.getByRole('grid', { name: 'Timetable of F2' }).getByRole('row').nth(1)).toContainText(
    /\+00:00:00\s*\w+\s*launch/,
  );
});

test('planning shows its progress, and Stop keeps the best so far', async ({ app, page }) => {
  const id = await openForPlanning(app, spiralMission(300));
  await field(page, 'Time allowed').selectOption('5 min');
  await button(page, 'Plan').click();
  await expect(page.getByRole('progressbar', { name: 'Planning' })).toBeVisible();
  await expect(page.getByRole('img', { name: /Peak against lower bound/ })).toBeVisible();
  await expect(region(page, 'Routes')).toContainText('F1');
  await button(page, 'Stop').click();
  await planningEnds(page);
  expect(await app.call('listPlans', id)).toMatchObject([{ planner: 'best' }]);
});

test('a limit on stops holds', async ({ app, page }) => {
  const mission = squareMission();
  mission.sites[0].rate = 50_000;
  await openForPlanning(app, mission);
  await planWith(page, 'Best');
  await expect(region(page, 'Routes')).not.toContainText(/\b4 stops/);
  await openTab(page, 'Fleet');
  await enter(page, 'Most stops', '4');
  await planWith(page, 'Best');
  await expect(region(page, 'Routes')).toContainText(/\b4 stops/);

  await enter(page, 'Most stops', '3');
  await planWith(page, 'Best');
  await expect(region(page, 'Largest buffer')).toContainText('No plan');
  await button(page, 'Lift the limit').click();
  await expect(region(page, 'Results')).not.toContainText(/No plan (exists|was found)/);
});

test('a plan with a route for each ferry outlives a lower one that shares a route', async ({ app, page }) => {
  const mission = squareMission({ fleet: { count: 3, speed: 10 } });
  // Three ferries go round together in 133 s. Apart, one of them must shuttle along a side, in 200 s.
  mission.sites = mission.sites.map((site) => ({ ...site, rate: 1000 }));
  await openForPlanning(app, mission);
  await openTab(page, 'Fleet');
  await field(page, 'A route for each ferry').check();
  await planWith(page, 'Best');
  await field(page, 'A route for each ferry').uncheck();
  await planWith(page, 'Best');
  await expect(region(page, 'Plans').getByRole('listitem')).toHaveText([/Best.*133 kB/s, /Best.*200 kB/s]);

  await field(page, 'A route for each ferry').check();
  page = await app.restart();
  await openTab(page, 'Fleet');
  await expect(field(page, 'A route for each ferry')).toBeChecked();
});

test('Compare sets the planners side by side, and says which does not apply', async ({ app, page }) => {
  await openForPlanning(app, spiralMission(30));
  await button(page, 'Compare').click();
  await planningEnds(page);
  const rows = region(page, 'Plans').getByRole('listitem');
  await expect(rows).toHaveCount(5);
  await expect(rows.first()).toContainText('Best');
  await expect(rows.last()).toHaveText(/Exact\s*Does not apply/);

  await button(page, 'Side by side…').click();
  await expect(page.getByRole('row', { name: /^Exact/ })).toContainText(/ferr/);
  await button(page, 'Show Hierarchy').click();
  await expect(region(page, 'Clusters')).toContainText(
    /The tree is \d+ levels? high\. Its worst\s*stretch\s*is [\d.]+×/,
  );

  await planWith(page, 'Exact');
  await expect(page.getByText('Exact does not suit this mission')).toBeVisible();
  await button(page, 'Delete this plan').click();
  await expect(rows).toHaveCount(4);
  await button(page, 'Bring back').click();
  await expect(rows).toHaveCount(5);
});

test('routes are edited by hand, with faults flagged, and saved as a plan', async ({ app, page }) => {
  const id = await openForPlanning(app, squareMission());
  await planWith(page, 'Shortest tour');
  await button(page, 'Edit routes by hand').click();
  const editor = region(page, 'Editing routes by hand');
  const calls = page.getByRole('grid', { name: 'Calls', exact: true });
  const order = () => calls.locator('[role=gridcell]:first-child').allInnerTexts();
  const [a, b, c, d] = await order();

  await button(page, 'Reverse').click();
  expect(await order()).toEqual([a, d, c, b]);
  await calls.getByText(d).dragTo(calls.getByText(c));
  expect(await order()).toEqual([a, c, d, b]);
  await expect(editor).toContainText(/500 kB.*25% higher than the 400 kB before/s);
  await calls.press('Alt+ArrowUp');
  await expect(editor).toContainText('The same as before');

  await calls.getByText('Cedar').click();
  await calls.press('Delete');
  await expect(page.getByText('No ferry calls at Cedar.')).toBeVisible();
  await expect(button(page, 'Save as a plan')).toBeDisabled();
  await button(page, 'Undo').click();

  // Alder, a neighbour, Cedar, and then Alder again, with the other neighbour on a leg of its own.
  await calls.getByText('Cedar').click();
  await enter(page, 'Add a call after the selected one', 'ald');
  await expect(editor).toContainText('350 kB');
  await button(page, 'Save as a plan').click();
  await expect(region(page, 'Plans').getByRole('listitem').first()).toHaveText(/Edited by hand\s*350 kB/);
  expect((await app.call('listPlans', id))[0]).toMatchObject({ planner: 'manual', objective: 350_000 });
});

test('a draft is not shown as saved, waits while another mission is open, and holds up quitting', async ({
  app,
  page,
}) => {
  // The sample has more ferries, and each plan must be drawn with its own figures.
  const mission = squareMission();
  await openForPlanning(app, { ...mission, sites: mission.sites.map((site) => ({ ...site, capacity: 1e6 })) });
  await planWith(page, 'Shortest tour');
  const losses = region(page, 'If things go wrong').getByRole('rowheader');
  await expect(losses).toHaveCount(1);
  await chooseFromMissionMenu(page, 'Galápagos');
  await expect(losses).toHaveCount(3);
  await chooseFromMissionMenu(page, 'Square');
  await expect(losses).toHaveCount(1);

  await button(page, 'Edit routes by hand').click();
  await button(page, 'Move later').click();
  const status = page.getByRole('status', { name: 'Saving' });
  await expect(status).toHaveText(/Draft not saved/);
  await chooseFromMissionMenu(page, 'Galápagos');
  await expect(losses).toHaveCount(3);
  const [question] = await Promise.all([app.electron.waitForEvent('window'), app.inMain(({ app }) => app.quit())]);
  await expect(question.getByText('Routes that you edited by hand are not saved')).toBeVisible();
  await app.answer(question, 'Go back');
  await chooseFromMissionMenu(page, 'Square');
  await expect(region(page, 'Editing routes by hand')).toContainText('25% higher');
  await button(page, 'Discard').click();
  await expect(status).toHaveText('Saved');
});

test('a route is added and removed by hand, within the fleet and the limit on stops', async ({ app, page }) => {
  await openForPlanning(app, squareMission({ fleet: { count: 2, speed: 10 } }));
  await planWith(page, 'Shortest tour');
  await openTab(page, 'Fleet');
  await enter(page, 'Most stops', '3');
  await button(page, 'Edit routes by hand').click();
  await expect(page.getByText('Route 1 has 4 stops, and the limit is 3.')).toBeVisible();
  const choose = async (item: string) => {
    await button(page, 'Add or remove a route').click();
    await page.getByRole('menuitem', { name: item }).click();
  };
  const calls = page.getByRole('grid', { name: 'Calls', exact: true });
  await calls.getByText('Alder').click();
  await calls.press('Delete');
  await choose('Add a route');
  await enter(page, 'Add the first call', 'Alder');
  await expect(button(page, 'Save as a plan')).toBeEnabled();

  await choose('Remove this route');
  await expect(page.getByText('1 ferry has no route.')).toBeVisible();
  await expect(page.getByText('The dashed route is your draft.')).toBeVisible();
  await button(page, 'Undo').click();
  await button(page, 'Save as a plan').click();
  await expect(region(page, 'Routes').getByRole('listitem')).toHaveText([/F1\s*3 stops/, /F2\s*Stays at Alder/]);
});

test('a vehicle too small for the routes gets more ferries from Best, and Undo takes them back', async ({
  app,
  page,
}) => {
  const id = await openForPlanning(app, squareMission());
  await planWith(page, 'Shortest tour');
  await button(page, 'Export…').click();
  await page.getByRole('radio', { name: 'Mission Planner' }).check();
  await enter(page.getByRole('dialog'), 'Item limit', '9');
  await button(page, 'Plan with 2 ferries and at most 2 stops').click();
  await expect(region(page, 'Plans').getByRole('listitem').first()).toHaveText(/Best.*kB/s);
  await expect(region(page, 'Routes').getByRole('listitem')).toHaveText([/F1\s*2 stops/, /F2\s*2 stops/]);
  expect((await savedMission(app, id)).fleet.count).toBe(2);
  await button(page, 'Undo').click();
  await expect(region(page, 'Routes').getByRole('listitem')).toHaveText([/F1\s*4 stops/]);
});
