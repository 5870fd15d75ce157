import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Mission } from '../src-shared/mission/schema';
import { button, field, planningEnds, region } from './support/console';
import { mapOf } from './support/map';
import { choose, fact, side, submit, tab, view } from './support/operation';
import { countMarkers, expectSoundScreen } from './support/screen';
import { expect, test } from './support/test';

const TRIANGLE = [
  [37, 25],
  [37.1, 25.05],
  [37, 25.15],
];

function missionAt(name: string, positions: number[][], fleet = {}, changes: object[] = []): Mission {
  const sites = positions.map(([lat, lon], index) => ({
    ...{ id: `Site ${index + 1}`, lat, lon, rate: 1000 * (index + 1), capacity: 50e6 },
    ...changes[index],
  }));
  return {
    format: 'ferrydeck-mission',
    version: 1,
    name,
    sites,
    fleet: { count: 2, speed: 10, linkRate: 1e5, ...fleet },
  };
}

const ODD_MISSIONS = [
  missionAt('One site', TRIANGLE.slice(0, 1), { count: 1 }),
  missionAt(
    'Two sites',
    TRIANGLE.slice(0, 2),
    { count: 1, linkRate: undefined },
    Array(2).fill({ capacity: undefined }),
  ),
  missionAt('All at one spot', Array(4).fill(TRIANGLE[0]), { linkRate: undefined }),
  missionAt('Around a pole', [[90, 0], ...[0, 120, -120].map((lon) => [89.8, lon])]),
  missionAt(
    'Across the 180th meridian',
    [179.8, 180, -179.8].map((lon, index) => [-16.8 + 0.1 * (index % 2), lon]),
  ),
  missionAt('Rates far apart', TRIANGLE, { linkRate: 1e10 }, [
    { rate: 1e-3 },
    { rate: 1 },
    { rate: 1e9, capacity: 1e13 },
  ]),
  missionAt('More ferries than sites', TRIANGLE, { count: 12 }),
  missionAt('A link nearly full', TRIANGLE, { count: 1, linkRate: 6000 / 0.999 }),
  missionAt('🛶'.repeat(250), [...TRIANGLE, [37.1, 25.2]], {}, [
    { id: '__proto__' },
    { id: '👩‍🚀🏝️ <b>&' },
    { id: 'constructor' },
    { id: 'W'.repeat(500) },
  ]),
];

const spotsOf = ({ sites }: Mission) => new Set(sites.map(({ lat, lon }) => `${lat} ${lon}`)).size;

async function expectRows(page, table: string, count: number) {
  await expect(page.getByRole('grid', { name: table, exact: true })).toHaveAttribute('aria-rowcount', `${count + 1}`);
}

async function readCharts(page, mission: Mission) {
  const chart = (name) => page.getByRole('tablist', { name: 'Forecast' }).getByRole('tab', { name }).click();
  await expect(page.getByRole('img', { name: /^The buffer at .* peaks at \d/ })).toBeVisible();
  await expectSoundScreen(page);
  await chart('All sites');
  await expectRows(page, 'Fullest sites', mission.sites.length);
  await expectSoundScreen(page);
  await chart('Timetable');
  await expect(page.getByRole('tabpanel', { name: 'Timetable' })).toContainText(
    /\d:\d\d:\d\d|F\d (stays|is down) at Site/,
  );
  await expectSoundScreen(page);
  await chart(/^Forecast/);
}

/** Gives the number of ferries that the plan uses. */
async function plan(app, mission: Mission): Promise<number> {
  const { page } = app;
  const id = await app.seed(mission);
  await expectRows(page, 'Sites', mission.sites.length);
  await button(page, 'Plan').click();
  await expect(button(page, 'Plan again')).toBeVisible();
  await expect(region(page, 'If things go wrong')).not.toContainText('Trying');
  const [summary] = await app.call('listPlans', id);
  const ferries = (await app.call('openPlan', summary.id)).plan.routes.flatMap(({ offsets }) => offsets).length;
  await expect(mapOf(page).locator('[data-ferry]')).toHaveCount(ferries);
  await expect.poll(() => countMarkers(mapOf(page))).toBe(spotsOf(mission));
  await page.getByRole('grid', { name: 'Sites', exact: true }).press('ArrowDown');
  await readCharts(page, mission);
  return ferries;
}

async function exportRoutes(app, mission: Mission, ferries: number) {
  const folder = app.makeFolder(`routes ${ODD_MISSIONS.indexOf(mission)}`);
  await app.choosePaths(folder);
  await button(app.page, 'Export…').click();
  await expectRows(app.page, 'Files', ferries);
  await app.page.getByRole('button', { name: /^Export \d+ file/ }).click();
  await expect(app.page.getByRole('dialog')).toContainText('Wrote');
  await expectSoundScreen(app.page);
  await button(app.page, 'Done').click();
  const files = readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'));
  expect(files).toHaveLength(ferries);
  for (const { lat } of mission.sites) expect(files.join()).toContain(`<rtept lat="${lat}`);
}

async function operate(page, mission: Mission) {
  await button(page, 'Start operation…').click();
  await submit(page, 'Start', { Start: '3 h ago' });
  await expect(region(page, 'Ferries').getByRole('listitem')).toHaveCount(mission.fleet.count);
  await expect.poll(() => countMarkers(page.getByRole('application'))).toBe(spotsOf(mission));

  await tab(page, 'What if');
  await field(page, 'What if, right now').selectOption({ label: 'The fleet slows down' });
  await expect(region(page, 'Outcome')).toBeVisible();
  await expectSoundScreen(page);

  await tab(page, 'Sites');
  await expectRows(page, 'Buffers', mission.sites.length);
  await page.getByRole('grid', { name: 'Buffers' }).press('ArrowDown');
  await button(page, 'Log a reading…').click();
  await submit(page, 'Log it', { Level: '20 MB' });
  await expect(fact(side(page), 'Last report')).toHaveText('Just now');
  await expectSoundScreen(page);

  await tab(page, 'Alerts');
  await choose(page, 'Log for F1', 'Log as down');
  await expect(region(page, 'Ferries')).toContainText('Down since');
  await readCharts(page, mission);
  await tab(page, 'Log');
  await expectRows(page, 'Log', 2);

  await tab(page, 'Recover');
  await button(page, 'Find a recovery').click();
  await expect(side(page)).toContainText(/This recovery|No recovery would help/, { timeout: 60_000 });
  await expectSoundScreen(page);
  await choose(page, 'Operation menu', 'End this operation');
  await expect(region(page, 'In all')).toBeVisible();
  await expectSoundScreen(page);
}

test('odd missions work in every view', async ({ app, page }) => {
  test.setTimeout(400_000);
  await app.setSize(1280, 720);
  await planningEnds(page);
  await app.call('writePreference', 'planningSeconds', 1);

  await test.step('No sites', async () => {
    await app.seed(missionAt('No sites', []));
    await expect(button(page, 'Plan')).toBeDisabled();
    await expect.poll(() => countMarkers(mapOf(page))).toBe(0);
    await expectSoundScreen(page);
    await app.menu('export');
    await expect(region(page, 'Messages')).toContainText('There is no plan to export yet.');
    await view(page, 'Operate');
    await expect(page.getByText('Plan this mission first.')).toBeVisible();
  });

  for (const mission of ODD_MISSIONS) {
    await test.step([...mission.name].slice(0, 30).join(''), async () => {
      await view(page, 'Plan');
      await exportRoutes(app, mission, await plan(app, mission));
      await operate(page, mission);
    });
  }
});
