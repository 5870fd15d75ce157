import { button, enter, field, openForPlanning, openTab, planWith, region, savedMission } from './support/console';
import { squareMission } from './support/missions';
import { expectPleasant } from './support/screen';
import { expect, test } from './support/test';

test('the verdict follows typing, and its buttons make the mission stable', async ({ app, page }) => {
  const id = await openForPlanning(app, squareMission());
  const verdict = region(page, 'Stability');
  await openTab(page, 'Fleet');
  await field(page, 'Link rate').fill('2 kB/s');
  await expect(verdict).toContainText('Stable, with a thin margin');
  await field(page, 'Link rate').fill('1.5 kB/s');
  await expect(verdict.getByRole('alert')).toContainText('Sites need 1.90 kB/s');
  await expect(button(page, 'Plan')).toBeDisabled();
  expect((await savedMission(app, id)).fleet.linkRate).toBeUndefined();

  await button(page, 'Use 2 ferries').click();
  await expect(verdict).toContainText('Sites use 63% of what 2 ferries can transfer.');
  expect((await savedMission(app, id)).fleet).toEqual({ count: 2, speed: 10, linkRate: 1500 });

  await enter(page, 'Link rate', '960 B/s');
  await expect(verdict).toContainText('"Alder" needs 1.00 kB/s');
  await button(page, 'Slow Alder to 950 B/s').click();
  await expect(verdict).toContainText('Stable');
  await button(page, 'Undo').click();
  await button(page, 'Use a link of 1.10 kB/s').click();
  await expect(field(page, 'Link rate')).toHaveValue('1.10 kB/s');
});

test('the fleet, the base and the objective are edited, and a limit that binds is named', async ({ app, page }) => {
  const id = await openForPlanning(app, squareMission({ distances: undefined }));
  await openTab(page, 'Fleet');
  await enter(page, 'Speed', '8 knots');
  await expect(field(page, 'Speed')).toHaveValue('8 kn');
  await enter(page, 'Speed', '72 km/h');
  await expect(field(page, 'Speed')).toHaveValue('72 km/h');
  await enter(page, 'Headroom', '20');
  await field(page, 'Duplex').selectOption('Full');
  await button(page, 'Place on the map').click();
  await enter(page, 'Click the map, or type the base’s position', '37.1, 25');
  await enter(page, 'Endurance', '5 min');
  await enter(page, 'Storage', '1 GB');
  await enter(page, 'Turnaround', '2');
  const fleet = { count: 1, speed: 20, headroom: 0.2, duplex: 'full' };
  expect(await savedMission(app, id)).toMatchObject({
    base: { id: 'Base', lat: 37.1, lon: 25 },
    fleet: { ...fleet, endurance: 300, storage: 1e9, turnaround: 120 },
  });

  await planWith(page, 'Best');
  await expect(region(page, 'Largest buffer')).toContainText(/No plan exists.*endurance/s);
  await expect(page.getByText('No plan exists')).toHaveCount(1);
  await expectPleasant(app);
  await enter(page, 'Endurance', '1 h');
  await expect(page.getByText('No plan exists')).toBeHidden();
  await planWith(page, 'Best');
  await expect(region(page, 'Routes')).toContainText('F1');

  await field(page, 'Minimise').selectOption('Fullest buffer');
  await button(page, 'Remove the base').click();
  const mission = await savedMission(app, id);
  expect([mission.base, mission.fleet, mission.objective]).toEqual([undefined, fleet, 'fill']);

  await button(page, 'Settings').click();
  await field(page, 'Units').selectOption('Imperial');
  await button(page, 'Done').click();
  await expect(field(page, 'Speed')).toHaveValue('44.7 mph');
});

test('a distance is edited both ways, and the matrix is removed and started again', async ({ app, page }) => {
  const id = await openForPlanning(app, squareMission());
  await openTab(page, 'Fleet');
  await button(page, 'Edit matrix…').click();
  await page.getByRole('grid', { name: 'Distances' }).getByText('Cedar').click();
  await enter(page, 'Distance to Cedar', '1.8');
  await field(page, 'From').selectOption('Cedar');
  await expect(page.getByRole('dialog').getByRole('row', { name: /Alder/ })).toContainText(/1\.8 km\s*3 min/);
  const { distances } = await savedMission(app, id);
  expect([distances![0][2], distances![2][0]]).toEqual([1800, 1800]);

  await button(page, 'Remove matrix').click();
  expect((await savedMission(app, id)).distances).toBeUndefined();
  await button(page, 'Start from straight lines').click();
  expect((await savedMission(app, id)).distances![3][0]).toBeCloseTo(998.8, 1);
});

test('sizing names the fewest ferries that overflow nothing, and adopts their plan', async ({ app, page }) => {
  const { sites, ...rest } = squareMission();
  // With equal rates one ferry leaves each site 400 kB, and two leave it 200 kB.
  const even = sites.map((site) => ({ ...site, rate: 1000, capacity: 250_000 }));
  const id = await openForPlanning(app, { ...rest, sites: even });
  await planWith(page, 'Shortest tour');
  await expect(region(page, 'Stability')).toContainText('4 sites overflow on every lap');

  await button(region(page, 'Overflow'), 'Size the fleet…').click();
  const dialog = page.getByRole('dialog');
  await expect(button(dialog, 'Size again')).toBeVisible({ timeout: 60_000 });
  await expect(dialog.getByRole('status').first()).toContainText('2 ferries');
  await expect(dialog.getByRole('row', { name: /Birch/ })).toContainText(/200 kB\s*250 kB\s*80%/);
  await expect(dialog).toContainText(/Fleet\s*Fullest, once settled\s*Overflow\s*1 ferry\s*160%/);
  await button(dialog, 'Use 2 ferries').click();
  await expect(region(page, 'Fullest buffer')).toContainText('80%');
  await expect(region(page, 'Fullest buffer')).not.toContainText('Out of date');
  expect((await savedMission(app, id)).fleet.count).toBe(2);
});

test('sizing marks a fleet that loses data at start-up', async ({ app, page }) => {
  const mission = squareMission();
  // Wherever one ferry starts, the others of these are full before it comes. With equal rates every best plan is a
  // lap of the square, so no site waits more than 400 s, whichever one the search finds.
  mission.sites = mission.sites.map((site) => ({ ...site, rate: 200, capacity: 1e6, level: 999_000 }));
  await openForPlanning(app, mission);
  await openTab(page, 'Fleet');
  await button(page, 'Size the fleet…').click();
  const dialog = page.getByRole('dialog');
  await expect(button(dialog, 'Size again')).toBeVisible({ timeout: 60_000 });
  await expect(dialog.getByRole('button', { name: /^1 ferry/ })).toContainText('3 sites overflow at start-up');
  await expect(dialog).toContainText('This plan loses data at start-up');
  await expect(dialog.getByRole('row', { name: /Douglas/ })).toContainText(/(999 kB|1\.0\d MB)\s*1\.00 MB/);
});

test('radio groups are previewed, made, given a gateway and undone', async ({ app, page }) => {
  const original = squareMission({ distances: undefined });
  const id = await openForPlanning(app, original);
  await openTab(page, 'Radio groups');
  await field(page, 'Radio range').fill('100 m');
  await expect(page.getByText('No two sites are that close')).toBeVisible();
  await field(page, 'Radio range').fill('990 m');
  await expect(page.getByText('4 sites would form 2 groups.')).toBeVisible();
  await button(page, 'Group sites').click();
  const summary = async () => (await savedMission(app, id)).sites.map((site) => `${site.id} ${site.rate}`);
  expect(await summary()).toEqual(['Alder 1400', 'Cedar 500']);

  await field(page, 'Gateway of the selected group').selectOption('Birch');
  expect(await summary()).toEqual(['Birch 1400', 'Cedar 500']);
  await button(page, 'Undo').click();
  expect(await summary()).toEqual(['Alder 1400', 'Cedar 500']);
  await button(page, 'Ungroup').click();
  expect(await savedMission(app, id)).toEqual(original);
});
