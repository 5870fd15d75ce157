import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Mission } from '../src-shared/mission/schema';
import { sampledBreach } from '../src-shared/travel/zones/test-support';
import { button, planWith, region, savedMission } from './support/console';
import { mapIsDrawn, openOnMap, surveyMap } from './support/map';
import { expect, expectAccessible, test } from './support/test';

const BUOYS: Mission = {
  format: 'ferrydeck-mission',
  version: 1,
  name: 'Buoys',
  fleet: { count: 1, speed: 3 },
  sites: [
    { id: 'West', lat: 45.78, lon: -68.84, rate: 100 },
    { id: 'East', lat: 45.78, lon: -68.72, rate: 100 },
    { id: 'South', lat: 45.71, lon: -68.72, rate: 100 },
  ],
};
/** A headland reaches in from the north shore, between two of the buoys. */
const SHORE = '-68.86,45.7 -68.7,45.7 -68.7,45.8 -68.77,45.8 -68.78,45.75 -68.79,45.8 -68.86,45.8 -68.86,45.7';
const LAKE = `<kml><Placemark><name>Long Pond</name><Polygon><outerBoundaryIs><LinearRing>
  <coordinates>${SHORE}</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>`;
const NETS = [
  { lat: 45.75, lon: -68.73 },
  { lat: 45.75, lon: -68.71 },
  { lat: 45.73, lon: -68.72 },
];

test('a lake is imported, a keep-out drawn, and the plan round both exported and kept', async ({ app, page }) => {
  const id = await openOnMap(app, BUOYS);
  await page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], 'pond.kml'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, LAKE);
  const dialog = page.getByRole('dialog', { name: 'Import zones' });
  await expect(button(dialog, 'Import')).toBeDisabled();
  await dialog.getByRole('radio', { name: /^Keep out/ }).check();
  await expect(dialog).toContainText('"West" is inside zone "Long Pond".');
  await expectAccessible(page);
  await dialog.getByRole('radio', { name: /^Stay within/ }).check();
  await expect(dialog).toContainText('Every site can be reached');
  await expect(dialog).toContainText('1 to stay within, with');
  await button(dialog, 'Import 1 zone').click();
  await button(page, 'Undo').click();
  expect(await savedMission(app, id)).toEqual(BUOYS);
  await button(page, 'Redo').click();

  const pixelOf = await surveyMap(page);
  await button(page, 'Draw a zone').click();
  for (const corner of NETS.slice(0, -1)) await page.mouse.click(...pixelOf(corner));
  await page.mouse.dblclick(...pixelOf(NETS[2]));
  await planWith(page, 'tour');
  const mission = await savedMission(app, id);
  expect(mission.zones).toMatchObject([{ id: 'Long Pond', kind: 'keep-in' }, { kind: 'keep-out' }]);

  const folder = app.makeFolder('exported');
  await app.choosePaths(folder);
  await app.menu('export');
  const exporting = page.getByRole('dialog', { name: 'Export' });
  await exporting.getByRole('radio', { name: /GPX/ }).check();
  await exporting.getByRole('button', { name: /^Export/ }).click();
  await button(exporting, 'Done').click();
  const points = readFileSync(join(folder, 'ferry-1.gpx'), 'utf8').matchAll(/<rtept lat="(.*?)" lon="(.*?)"/g);
  const route = [...points].map(([, lat, lon]) => ({ lat: Number(lat), lon: Number(lon) }));
  expect(route.length).toBeGreaterThan(5);
  expect(sampledBreach(mission, route)).toBeUndefined();

  const restarted = await app.restart();
  await mapIsDrawn(restarted);
  await expect(region(restarted, 'Largest buffer')).not.toContainText('Out of date');
  expect(await savedMission(app, id)).toEqual(mission);
  await app.menu('list-zones');
  await button(restarted, 'Import zones…').click();
  await expect(restarted.getByRole('dialog', { name: 'Import zones' })).toContainText('OpenAir');
});
