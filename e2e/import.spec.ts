import type { Page } from '@playwright/test';
import { spiralMission } from './support/missions';
import { expectPleasant } from './support/screen';
import { expect, test } from './support/test';

const BAY = {
  format: 'ferrydeck-mission',
  version: 1,
  name: 'Bay',
  fleet: { count: 2, speed: 8 },
  sites: [
    { id: 'Pier', lat: 60.4, lon: 5.3, rate: 100, capacity: 5e6 },
    { id: 'Reef', lat: 60.45, lon: 5.1, rate: 200 },
    { id: 'Mast', lat: 60.3, lon: 5.15, rate: 300 },
  ],
} as const;

const dialogOf = (page: Page) => page.getByRole('dialog', { name: /^Import/ });

async function choose(app, name: string, contents: string | Buffer) {
  await app.page.getByRole('button', { name: 'Import…' }).first().click();
  const chooser = app.page.waitForEvent('filechooser');
  await dialogOf(app.page).getByRole('button', { name: 'Choose file…' }).click();
  await (await chooser).setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(contents) });
  return dialogOf(app.page);
}

async function stored(app, name: string) {
  const summary = (await app.call('listMissions')).find((mission) => mission.name === name);
  return summary && (await app.call('openMission', summary.id)).mission;
}

function drop(page: Page, name: string, text: string) {
  return page.evaluate(
    ([fileName, contents]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([contents], fileName));
      for (const type of ['dragover', 'drop'])
        document.body.dispatchEvent(new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, text],
  );
}

test('asks for a rate, stores nothing until accepted, and is undone in one step', async ({ app, page }) => {
  await app.seed(structuredClone(BAY));
  const before = await app.call('listMissions');
  const dialog = await choose(
    app,
    'buoys.csv',
    Buffer.from('Station;Lat;Long\nTromsø;69,65;18,96\n<b>Pier</b>;69,7;18,8\nLost;;\n', 'latin1'),
  );
  await expect(dialog.getByRole('gridcell', { name: 'Tromsø' })).toBeVisible();
  await expect(dialog.getByRole('gridcell', { name: '<b>Pier</b>' })).toBeVisible();
  await expect(dialog.getByRole('list', { name: 'Warnings' })).toContainText('"Lost" (line 4)');
  const accept = dialog.getByRole('button', { name: 'Import 2 sites' });
  await expect(accept).toBeDisabled();
  await expect(dialog.getByLabel('Rate for each site')).toBeFocused();
  await dialog.getByLabel('Import into').selectOption({ label: 'Into a new mission' });
  await dialog.getByLabel('Rate for each site').fill('86.4 MB/day');
  await expectPleasant(app);
  expect(await stored(app, 'buoys')).toBeUndefined();

  await accept.click();
  await expect(dialog).toBeHidden();
  await expect
    .poll(async () => (await stored(app, 'buoys'))?.sites)
    .toEqual([
      { id: 'Tromsø', lat: 69.65, lon: 18.96, rate: 1000 },
      { id: '<b>Pier</b>', lat: 69.7, lon: 18.8, rate: 1000 },
    ]);
  await app.menu('undo');
  await expect.poll(() => app.call('listMissions')).toEqual(before);
  await expect(page.getByRole('banner')).toContainText('Bay');
  await page.getByRole('button', { name: 'Redo' }).click();
  await expect(page.getByRole('banner')).toContainText('buoys');
  expect((await stored(app, 'buoys')).sites).toHaveLength(2);

  // Undo must not take a plan with it.
  await expect(page.getByRole('button', { name: 'Undo' })).toBeEnabled();
  await app.menu('plan');
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
});

test('updates sites by id from a dropped list, showing each change', async ({ app, page }) => {
  await app.seed(structuredClone(BAY));
  await expect(page.getByText('Bay').first()).toBeVisible();
  await drop(page, 'newer.csv', 'id,lat,lon,rate (B/s)\nPier,60.4,5.3,150\nReef,60.45,5.1,200\nHut,60.5,5.2,50\n');
  const dialog = dialogOf(page);
  await dialog.getByLabel('Remove the 1 site').check();
  await expect(dialog).toContainText('1 added, 1 changed, 1 removed, 1 unchanged');
  await expect(dialog.getByRole('row')).toContainText([
    /Change/,
    /Removed\s*Mast/,
    /Changed\s*Pier.*100 B\/s\s*150 B\/s/,
    /Added\s*Hut/,
    /Unchanged\s*Reef/,
  ]);
  await dialog.getByRole('button', { name: 'Update sites' }).click();
  await expect
    .poll(async () => (await stored(app, 'Bay')).sites)
    .toEqual([{ ...BAY.sites[0], rate: 150 }, BAY.sites[1], { id: 'Hut', lat: 60.5, lon: 5.2, rate: 50 }]);
  await app.menu('undo');
  await expect.poll(() => stored(app, 'Bay')).toEqual(BAY);
});

test('takes pasted cells, and lets each guess be changed', async ({ app, page }) => {
  await app.seed(structuredClone(BAY));
  await expect(page.getByText('Bay').first()).toBeVisible();
  await app.inMain(({ clipboard }) =>
    clipboard.writeText('Name\tTag\tlat\tlon\tVolume\nOld hut\tH1\t174.5\t-41.25\t86.4\n'),
  );
  await page.keyboard.press('ControlOrMeta+V');
  const dialog = dialogOf(page);
  await dialog.getByRole('button', { name: 'Swap them' }).click();
  await expect(dialog.getByLabel('Swap latitude and longitude')).toBeChecked();
  await dialog.getByLabel('Site id').selectOption({ label: 'Tag' });
  await dialog.getByLabel('Rate', { exact: true }).selectOption({ label: 'Volume' });
  await dialog.getByLabel('Rate unit').selectOption({ label: 'MB/day' });
  await expect(dialog.getByRole('row', { name: /H1/ })).toContainText('1.00 kB/s');
  await dialog.getByRole('button', { name: 'Update sites' }).click();
  await expect
    .poll(async () => (await stored(app, 'Bay')).sites)
    .toEqual([...BAY.sites, { id: 'H1', lat: -41.25, lon: 174.5, rate: 1000 }]);
});

test('asks for a UTM zone and a decimal mark, and refuses a bad file without storing it', async ({ app, page }) => {
  const before = await app.call('listMissions');
  const dialog = await choose(app, 'grid.txt', 'id;Easting;Northing;Rate (kB/s)\nA;500000;0;1,250\n');
  await dialog.getByRole('button', { name: 'Decimal comma' }).click();
  await dialog.getByRole('button', { name: 'Choose the grid' }).click();
  await page.keyboard.type('33N\n');
  await expect(dialog.getByRole('row', { name: /^A|Added A/ })).toContainText(/15°00.000′E\s*1.25 kB\/s/);

  await drop(page, 'track.gpx', '<gpx><trk><trkseg><trkpt lat="1" lon="1"/></trkseg></trk></gpx>');
  await expect(dialog).toContainText('It holds only 1 track');
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  expect(await app.call('listMissions')).toEqual(before);
});

test('finds a national grid by its name', async ({ app, page }) => {
  const dialog = await choose(app, 'gauges.csv', 'Site,Easting,Northing,Rate (B/s)\nFord,451230,206410,5\n');
  await dialog.getByRole('button', { name: 'Choose the grid' }).click();
  await page.keyboard.type('british');
  await dialog.getByRole('option', { name: /EPSG:27700/ }).click();
  await expect(dialog.getByRole('row', { name: /Ford/ })).toContainText(/51°45.243′N\s*0*1°15.554′W/);
  await expect(dialog.getByRole('list', { name: 'Warnings' })).toContainText('shifted to WGS84');
});

test('opens a mission file named at launch, whole and with its plan', async ({ idleApp }) => {
  const mission = { ...BAY, sites: [{ ...BAY.sites[0], profile: [1, 3] }] };
  const plan = {
    format: 'ferrydeck-plan',
    version: 1,
    planner: 'tour',
    objective: 0,
    lowerBound: 0,
    routes: [{ period: 60, offsets: [0], stops: [{ site: 'Pier', arrive: 0, dwell: 60 }] }],
  };
  const page = await idleApp.launch(idleApp.writeFile('bay.ferrydeck.json', JSON.stringify({ ...mission, plan })));
  await expect(dialogOf(page)).toContainText('Bay, with 2 ferries and a plan');
  await dialogOf(page).getByRole('button', { name: 'Open mission' }).click();
  await expect(dialogOf(page)).toBeHidden();
  expect(await stored(idleApp, 'Bay')).toEqual(mission);
  const { id } = (await idleApp.call('listMissions')).find(({ name }) => name === 'Bay');
  expect(await idleApp.call('listPlans', id)).toHaveLength(1);
});

test('imports a distance matrix', async ({ app, page }) => {
  await app.seed(structuredClone(BAY));
  await expect(page.getByText('Bay').first()).toBeVisible();
  await drop(page, 'lanes.csv', ',Mast,Reef,Pier\nMast,0,21,16\nReef,,0,14\nPier,,,0\n');
  const dialog = dialogOf(page);
  await dialog.getByRole('button', { name: 'Read it as distances' }).click();
  await dialog.getByLabel('Unit of bare numbers').selectOption({ label: 'km' });
  await expect(dialog.getByRole('row', { name: /^Pier/ })).toContainText('14 km');
  await expectPleasant(app);
  await dialog.getByRole('button', { name: 'Import distances' }).click();
  await expect
    .poll(async () => (await stored(app, 'Bay')).distances)
    .toEqual([
      [0, 14e3, 16e3],
      [14e3, 0, 21e3],
      [16e3, 21e3, 0],
    ]);
});

test('imports 20,000 sites, and refuses to take a mission past that', async ({ app, page }) => {
  const rows = spiralMission(20_000).sites.map(({ id, lat, lon, rate }) => [`N${id}`, lat, lon, rate].join());
  const dialog = await choose(app, 'field.csv', ['id,lat,lon,rate', ...rows].join('\n'));
  await dialog.getByLabel('Import into').selectOption({ label: 'Into a new mission' });
  await dialog.getByRole('button', { name: 'Import 20,000 sites' }).click();
  await expect(dialog).toBeHidden();
  const siteCount = async () => (await app.call('listMissions')).find(({ name }) => name === 'field')?.siteCount;
  await expect.poll(siteCount).toBe(20_000);

  await drop(page, 'more.csv', 'id,lat,lon,rate\nExtra,1,1,1\n');
  await dialog.getByLabel('Import into').selectOption({ label: 'Into the open mission, field' });
  await dialog.getByRole('button', { name: 'Update sites' }).click();
  await expect(dialog).toContainText('at most 20,000 sites');
  expect(await siteCount()).toBe(20_000);
});
