import { coloursFor } from '../src-renderer/ui/tokens';
import { geodesicMetres, geodesicPath } from '../src-shared/geo/distance';
import type { Mission } from '../src-shared/mission/schema';
import { button, field, openTab, planWith, savedMission } from './support/console';
import { coloursAt, drag, mapOf, openOnMap, positionReadout, roundPlan, surveyMap } from './support/map';
import { squareMission } from './support/missions';
import { expect, test } from './support/test';

const { mapLand, mapSea } = coloursFor(false);
const square = squareMission({ distances: undefined });
const [alder, birch, cedar] = square.sites;
const missionAt = (...places: number[][]): Mission => ({
  ...square,
  sites: places.map(([lat, lon], index) => ({ id: `Site ${index + 1}`, lat, lon, rate: 1 })),
});

test('sites are added, moved, boxed and deleted with the pointer', async ({ app, page }) => {
  const id = await openOnMap(app, square, roundPlan(square));
  const at = await surveyMap(page);
  const sites = async () => (await savedMission(app, id)).sites;

  await page.mouse.move(...at(birch));
  await expect(page.getByRole('tooltip')).toContainText(/Birch.*400 B\/s.*Peak.*1 a lap by F1/s);

  const middle = { lat: 37.0045, lon: 25.0055 };
  await drag(page, at(birch), at(middle));
  await expect(page.getByText('Routes from before your last edit')).toBeVisible();
  expect(geodesicMetres((await sites())[1], middle)).toBeLessThan(10);

  await page.mouse.dblclick(...at(birch));
  await expect.poll(async () => (await sites()).length).toBe(5);
  expect(geodesicMetres((await sites())[4], birch)).toBeLessThan(10);

  await page.keyboard.down('Shift');
  await drag(page, at({ lat: 37.0095, lon: 24.999 }), at({ lat: 37.008, lon: 25.012 }));
  await page.keyboard.up('Shift');
  await expect(page.locator('[aria-live]', { hasText: '2 sites selected' })).toBeAttached();
  await page.keyboard.press('Delete');
  await expect.poll(async () => (await sites()).map((site) => site.id)).toEqual(['Alder', 'Birch', 'Site 5']);

  await page.keyboard.press('b');
  await page.mouse.click(...at(cedar));
  await expect.poll(async () => (await savedMission(app, id)).base?.id).toBe('Base');
  const harbour = { lat: 37.007, lon: 25.002 };
  await drag(page, at(cedar), at(harbour));
  await expect.poll(async () => geodesicMetres((await savedMission(app, id)).base!, harbour)).toBeLessThan(10);
});

test('the map works by keyboard alone', async ({ app, page }) => {
  const id = await openOnMap(app, square);
  const sites = async () => (await savedMission(app, id)).sites;
  // One step of zoom changes the bar's figure or its length.
  const scale = () => page.getByRole('img', { name: /^Scale/ }).evaluate((bar) => bar.outerHTML);
  const [centre, fitted] = [await positionReadout(page).innerText(), await scale()];

  await mapOf(page).press('n');
  await expect(page.getByText('Alder selected')).toBeAttached();
  await page.keyboard.press('Shift+ArrowUp');
  await expect.poll(async () => (await sites())[0].lat).toBeGreaterThan(alder.lat);
  await page.keyboard.press('Control+z');

  await page.keyboard.press('ArrowRight');
  await expect(positionReadout(page)).not.toHaveText(centre);
  await page.keyboard.press('f');
  await expect(positionReadout(page)).toHaveText(centre);
  await page.keyboard.press('Enter');
  await expect.poll(async () => (await sites()).length).toBe(5);
  await page.keyboard.press('Delete');
  await expect.poll(sites).toEqual(square.sites);
  await page.keyboard.press('-');
  await expect.poll(scale).not.toBe(fitted);
});

test('coasts and routes cross the 180th meridian with no seam', async ({ app, page }) => {
  const chukotka = missionAt([64, 176], [70, -176]);
  await openOnMap(app, chukotka, roundPlan(chukotka));
  const at = await surveyMap(page);
  expect(await coloursAt(page, at({ lat: 68.2, lon: 180 }), 3)).toEqual([mapLand]);
  expect(await coloursAt(page, at({ lat: 64, lon: 180 }), 3)).toEqual([mapSea]);
  const onRoute = geodesicPath(chukotka.sites[0], chukotka.sites[1])(0.45);
  expect((await coloursAt(page, at(onRoute), 1)).length).toBeGreaterThan(1);
  await page.mouse.click(...at(chukotka.sites[1]));
  await expect(page.getByRole('tab', { name: 'Forecast: Site 2' })).toBeVisible();
});

test('sites around a pole are drawn around it', async ({ app, page }) => {
  await openOnMap(app, missionAt([-89, 0], [-89, 90], [-89, 180], [-89, -90]));
  const { x, y, width, height } = (await mapOf(page).boundingBox())!;
  await expect(positionReadout(page)).toHaveText(/^-(89\.99|90\.00)/);
  expect(await coloursAt(page, [x + width / 2, y + height / 2], 20)).toEqual([mapLand]);
});

test('clicks step through sites at one spot, and a name stays text', async ({ app, page }) => {
  const mission = missionAt([10, 10], [10, 10]);
  mission.sites[0].id = '<b>bold</b>';
  await openOnMap(app, mission);
  await mapOf(page).hover();
  await expect(page.getByRole('tooltip')).toContainText(/<b>bold<\/b>.*1 more site here/s);
  for (const { id } of mission.sites) {
    await mapOf(page).click();
    await expect(page.getByText(`${id} selected`)).toBeAttached();
  }
});

test('radio groups and clusters are outlined', async ({ app, page }) => {
  const pairs = missionAt([0, -30], [0.001, -30.004], [0.03, -29.96], [0.031, -29.964]);
  await openOnMap(app, pairs);
  const [x, y] = (await surveyMap(page))({ lat: 0.0005, lon: -30.002 });
  const beside = () => coloursAt(page, [x - 3, y + 12]);
  expect(await beside()).toEqual([mapSea]);

  await openTab(page, 'Radio groups');
  await field(page, 'Radio range').fill('1 km');
  await expect.poll(beside).not.toEqual([mapSea]);
  await field(page, 'Radio range').fill('10 m');
  await expect.poll(beside).toEqual([mapSea]);

  await openTab(page, 'Sites');
  await planWith(page, 'hst');
  await expect.poll(beside).not.toEqual([mapSea]);
  await field(page, 'Cluster level').press('Home');
  await expect.poll(beside).toEqual([mapSea]);
});

test('the map follows the settings for units, coordinates and theme', async ({ app, page }) => {
  await openOnMap(app, missionAt([0, -30], [0.3, -29.7]));
  const openSea = (await surveyMap(page))({ lat: 0.25, lon: -29.95 });
  await button(page, 'Map layers').click();
  await field(page, 'Units').selectOption('Nautical');
  await field(page, 'Coordinates').selectOption('MGRS');
  await field(page, 'Theme').selectOption('Dark');
  await button(page, 'Done').click();
  await expect(page.getByRole('img', { name: /^Scale: \d+ NM$/ })).toBeVisible();
  await expect(positionReadout(page)).toHaveText(/^\s*2[56][MN] [A-Z]{2} \d{5} \d{5}\s*$/);
  await expect.poll(() => coloursAt(page, openSea)).toEqual([coloursFor(true).mapSea]);
});
