import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { workingWeek } from '../src-shared/formats/write/dates/fixtures';
import { missionOf, planOf, routeOf, tourOf } from '../src-shared/formats/write/fixtures';
import { Ground, sampledBreach } from '../src-shared/travel/zones/test-support';
import { spiralMission } from './support/missions';
import { expectPleasant } from './support/screen';
import { expect, test } from './support/test';

async function openExport(app, mission, ferries = 2) {
  await app.seed(mission, tourOf(mission, 30, ferries).plan);
  await app.page.getByRole('button', { name: 'Export…' }).click();
  return app.page.getByRole('dialog', { name: 'Export', exact: true });
}

async function enter(dialog, label, text) {
  const field = dialog.getByRole('textbox', { name: label, exact: true });
  await field.fill(text);
  await field.press('Enter');
}

test('previews and writes autopilot missions, and asks before replacing them', async ({ app, page }) => {
  const dialog = await openExport(app, missionOf(['<b>Buoy</b>', 'Reef', 'Light']));
  await dialog.getByRole('radio', { name: 'QGroundControl' }).check();
  await dialog.getByLabel('Firmware').selectOption('PX4');
  await dialog.getByLabel('Vehicle').selectOption('Plane');
  await enter(dialog, 'Altitude', '400 ft');
  await enter(dialog, 'Laps', '3');
  await expect(dialog.getByRole('list', { name: 'Warnings' })).toContainText('PX4 rejects a mission with no landing');
  await dialog.getByRole('row', { name: /ferry-2.plan 3 calls, 8 of 500 items/ }).click();
  await expect(dialog.getByRole('grid', { name: 'Calls' })).toContainText('<b>Buoy</b>');
  await expectPleasant(app);

  const folder = app.makeFolder('routes');
  writeFileSync(join(folder, 'ferry-2.plan'), 'mine');
  await app.choosePaths(folder);
  const question = page.getByRole('dialog', { name: 'Replace 1 file?' });
  await dialog.getByRole('button', { name: 'Export 2 files…' }).click();
  await question.getByRole('button', { name: 'Cancel' }).click();
  expect(readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'))).toEqual(['mine']);

  await dialog.getByRole('button', { name: 'Export 2 files…' }).click();
  await question.getByRole('button', { name: 'Replace' }).click();
  await expect(dialog.getByText(`Wrote 2 files to ${folder}`)).toBeVisible();
  const { items } = JSON.parse(readFileSync(join(folder, 'ferry-2.plan'), 'utf8')).mission;
  expect(items.map(({ command }) => command)).toEqual([22, 178, 19, 19, 19, 177, 16, 20]);
  expect(items[2].params[6]).toBeCloseTo(121.92);
  await expect(app.call('replaceExportFiles')).rejects.toThrow('No export is waiting');

  await app.restart();
  await app.page.getByRole('button', { name: 'Export…' }).click();
  await expect(app.page.getByLabel('Vehicle')).toHaveValue('plane');
});

test('writes each of the ten formats, and nothing when cancelled or mistyped', async ({ app }) => {
  const dialog = await openExport(app, spiralMission(6), 1);
  const folder = app.makeFolder('all');
  const exportButton = dialog.getByRole('button', { name: 'Export 1 file…' });
  await app.choosePaths();
  await exportButton.click();
  await expect(dialog.getByText('Exporting…')).toBeHidden();
  await app.choosePaths(folder);
  await enter(dialog, 'Laps', 'many');
  await exportButton.click();
  await expect(dialog.getByRole('textbox', { name: 'Laps' })).toBeFocused();
  await enter(dialog, 'Laps', '2');
  await enter(dialog, 'Start', '2027-03-01 06:30');
  expect(readdirSync(folder)).toEqual([]);

  for (const radio of await dialog.getByRole('radio').all()) {
    await radio.check();
    await expect(dialog.getByText(/^Wrote /)).toBeHidden();
    await exportButton.click();
    await expect(dialog.getByText(/^Wrote /)).toBeVisible();
  }
  expect(readdirSync(folder).sort().join(' ')).toBe(
    'briefing.html contacts.ionrc ferry-1.gpx ferry-1.plan ferry-1.waypoints movement.one routes.geojson routes.kml sorties.ics timetable.csv',
  );
});

test('a route too long for the vehicle is planned again with fewer stops', async ({ app, page }) => {
  const mission = spiralMission(6);
  const twiceRound = [...mission.sites, ...mission.sites].map(({ id }) => [id, 30]);
  const id = await app.seed(mission, planOf(routeOf(mission, twiceRound, 2)));
  await page.getByRole('button', { name: 'Export…' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('radio', { name: 'Mission Planner' }).check();
  await enter(dialog, 'Item limit', '14');
  await expect(dialog).toContainText("Ferry 1's route takes 19 mission items, and the vehicle holds 14.");
  await expect(dialog.getByRole('button', { name: 'Export…' })).toBeDisabled();
  await dialog.getByRole('button', { name: 'Plan with at most 7 stops' }).click();
  await expect(dialog).toBeHidden();
  await expect.poll(async () => (await app.call('listPlans', id))[0].planner, { timeout: 60_000 }).toBe('best');
  await page.getByRole('button', { name: 'Export…' }).click();
  await expect(dialog.getByRole('button', { name: /^Export \d files?…/ })).toBeEnabled();
});

test('a plan that is out of date, or loses data, warns first', async ({ app, page }) => {
  const mission = spiralMission(4);
  mission.sites[1].capacity = 1000;
  const id = await app.seed(mission, tourOf(mission).plan);
  await app.call('editMission', id, { remove: ['Site 1'] });
  await page.reload();
  await page.getByRole('button', { name: 'Export…' }).click();
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('This plan is out of date');
  await expect(dialog.getByRole('alert')).toHaveText('This plan loses data Site 2 overflows on every lap.');
  await expect(dialog.getByRole('grid', { name: 'Calls' })).toContainText('Site 1');
  await expect(dialog.getByRole('button', { name: 'Export 1 file anyway…' })).toBeEnabled();
  await expectPleasant(app);
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Start operation…' }).click();
  await expect(page.getByRole('dialog', { name: 'Start an operation' })).toContainText(
    'Site 2 overflows on every lap.',
  );
  await expectPleasant(app);
});

test('the briefing has coasts, follows the settings and saves as PDF', async ({ app }) => {
  await app.call('writePreference', 'units', 'nautical');
  await app.call('writePreference', 'coordinateStyle', 'mgrs');

  const dialog = await openExport(app, spiralMission(8));
  await dialog.getByRole('radio', { name: 'Briefing' }).check();
  await dialog.getByLabel('Start', { exact: true }).fill('2027-03-01 06:30');
  await expect(dialog.getByRole('img', { name: "The briefing's map" })).toBeVisible();
  await expectPleasant(app);

  await app.choosePaths(app.folder);
  await dialog.getByRole('button', { name: 'Export 1 file…' }).click();
  await expect(dialog.getByText(/^Wrote briefing.html/)).toBeVisible();
  const html = readFileSync(join(app.folder, 'briefing.html'), 'utf8');
  for (const part of [/ NM</, /35S L[AB] \d{5}/, /<b>06:30:00<\/b>/, /<path d="M[^"]{2000,}" fill="#f6f4ec"/])
    expect(html).toMatch(part);

  await app.choosePaths(join(app.folder, 'crew.pdf'));
  await dialog.getByRole('button', { name: 'Save as PDF…' }).click();
  await expect(dialog.getByText(/^Saved .*crew.pdf/)).toBeVisible({ timeout: 60_000 });
  // The overview, and a page for each ferry.
  expect(readFileSync(join(app.folder, 'crew.pdf'), 'latin1').match(/\/Type \/Page\b/g)).toHaveLength(3);
});

test('a saved mission opens whole on another machine', async ({ app }) => {
  const mission = spiralMission(5, { base: { id: 'Quay', lat: 37, lon: 25 }, objective: 'bytes' });
  const { plan } = tourOf(mission);
  await app.seed(mission, plan);
  await expect(app.page.getByRole('button', { name: 'Export…' })).toBeEnabled();
  const path = join(app.folder, 'Spiral.ferrydeck.json');
  await app.choosePaths(path);
  await app.menu('save-mission');
  await expect(app.page.getByText('Saved the mission and its plan')).toBeVisible();

  app.home = join(app.folder, 'elsewhere');
  const page = await app.restart(path);
  await page.getByRole('dialog').getByRole('button', { name: /^Open/ }).click();
  const findId = async () => (await app.call('listMissions')).find(({ name }) => name === 'Spiral')?.id;
  await expect.poll(findId).toBeDefined();
  expect((await app.call('openMission', await findId())).mission).toEqual(mission);
  await expect.poll(async () => app.call('listPlans', await findId())).toHaveLength(1);
  expect((await app.call('openPlan', (await app.call('listPlans', await findId()))[0].id)).plan).toEqual(plan);
});

test("fences a boat's mission, and names the leg that a new zone breaks", async ({ app, page }) => {
  const ground = new Ground();
  const sites = [ground.site('Buoy', 0, 0), ground.site('Light', 2000, 0)];
  const island = ground.box('Island', [800, 800, 1200, 1200]);
  const base = { id: 'Pier', ...ground.at(2000, 2000) };
  const mission = { ...ground.mission(sites, [island], { medium: 'water', clearance: 30 }), base };
  const plan = planOf(routeOf(mission, [['Buoy'], ['Light'], ['Pier'], ['Light']]));
  const edited = { ...mission, zones: [island, ground.box('Fish farm', [1900, 900, 2100, 1100])] };
  const id = await app.seed(edited);
  await app.call('savePlan', id, mission, plan);
  await page.reload();
  await page.getByRole('button', { name: 'Export…' }).click();
  const dialog = page.getByRole('dialog', { name: 'Export', exact: true });
  await dialog.getByRole('radio', { name: 'Mission Planner' }).check();
  await expect(dialog.getByLabel('Vehicle')).toHaveValue('boat');
  await expect(dialog.getByRole('row', { name: /ferry-1-fence.txt a fence of 4 points/ })).toBeVisible();
  await expect(dialog).toContainText('The leg from "Light" to "Pier" enters the zone "Fish farm"');

  const folder = app.makeFolder('routes');
  await app.choosePaths(folder);
  await dialog.getByRole('button', { name: 'Export 2 files anyway…' }).click();
  await expect(dialog.getByText(`Wrote 2 files to ${folder}`)).toBeVisible();
  const rows = readFileSync(join(folder, 'ferry-1.waypoints'), 'utf8').trim().split('\n').slice(1);
  const points = rows.map((row) => row.split('\t').map(Number)).filter((cells) => cells[3] === 16);
  const path = points.map((cells) => ({ lat: cells[8], lon: cells[9] }));
  expect(path.length).toBeGreaterThan(7);
  expect(sampledBreach(mission, path)).toBeUndefined();
});

test("exports a crew's plan by dates, and remembers when it begins", async ({ app, page }) => {
  const { mission, plan } = workingWeek();
  // A zone sends the work to the worker.
  await app.seed(
    { ...mission, zones: [{ id: 'Reef', kind: 'keep-out', centre: { lat: -16.9, lon: 179.9 }, radius: 50 }] },
    plan,
  );
  await page.getByRole('button', { name: 'Export…' }).click();
  const dialog = page.getByRole('dialog', { name: 'Export', exact: true });
  await dialog.getByRole('radio', { name: 'QGroundControl' }).check();
  await dialog.getByRole('button', { name: 'Next week' }).click();
  await expect(dialog.getByRole('textbox', { name: 'From' })).toHaveValue(/^Mon /);
  await expect(dialog.getByRole('textbox', { name: 'Laps' })).toBeHidden();

  await enter(dialog, 'Plan begins', '2097-03-04 10:00');
  await dialog.getByRole('button', { name: 'Go to the week of Mon 4 Mar 2097' }).click();
  const files = dialog.getByRole('grid', { name: 'Files' });
  await expect(files.getByRole('row')).toHaveText([/File/, /2097-03-04-1130-ferry-1.plan/, /2097-03-06-0900/]);
  await enter(dialog, 'From', '11 Mar 2097');
  await expect(dialog.getByRole('textbox', { name: 'To', exact: true })).toHaveValue('Sun 17 Mar 2097');
  await expectPleasant(app);
  const folder = app.makeFolder('week');
  await app.choosePaths(folder);
  await dialog.getByRole('button', { name: 'Export 3 files…' }).click();
  await expect(dialog.getByText(`Wrote 3 files to ${folder}`)).toBeVisible();
  expect(readdirSync(folder).sort()).toEqual(
    ['11-0800', '11-1130', '13-0900'].map((time) => `2097-03-${time}-ferry-1.plan`),
  );

  await dialog.getByRole('button', { name: 'Done' }).click();
  await page.getByRole('button', { name: 'Export…' }).click();
  await expect(dialog.getByRole('textbox', { name: 'Plan begins' })).toHaveValue('2097-03-04 10:00');
  await expect(files).toContainText('2097-03-04-1130-ferry-1.plan');
});
