import { geodesicMetres } from '../src-shared/geo/distance';
import type { Mission } from '../src-shared/mission/schema';
import { pathAlong } from '../src-shared/travel/leg';
import { legFinder } from '../src-shared/plan/legs';
import { sampledBreach } from '../src-shared/travel/zones/test-support';
import { button, enter, planWith, region, savedMission } from './support/console';
import { mapIsDrawn, mapOf, openOnMap, roundPlan, surveyMap } from './support/map';
import { expect, expectAccessible, test } from './support/test';

const MISSION: Mission = {
  format: 'ferrydeck-mission',
  version: 1,
  name: 'Across the meridian',
  fleet: { count: 1, speed: 10 },
  sites: [
    { id: 'West', lat: -20, lon: 179.9, rate: 100 },
    { id: 'East', lat: -20, lon: -179.9, rate: 100 },
  ],
};
const CORNERS = [
  { lat: -19.98, lon: 179.97 },
  { lat: -19.98, lon: -179.97 },
  { lat: -20.03, lon: -179.97 },
  { lat: -20.03, lon: 179.97 },
];

test('a keep-out is drawn, reshaped by keyboard, planned round, and kept through a restart', async ({ app, page }) => {
  const id = await openOnMap(app, MISSION, roundPlan(MISSION));
  const outline = async () => (await savedMission(app, id)).zones![0].polygon![0];
  const pixelOf = await surveyMap(page);

  await button(page, 'Draw a zone').click();
  for (const corner of CORNERS.slice(0, -1)) await page.mouse.click(...pixelOf(corner));
  await page.mouse.dblclick(...pixelOf(CORNERS[3]));
  await expect(region(page, 'Results')).toContainText('2 legs now break a zone');
  const drawn = await outline();
  expect(drawn).toHaveLength(5);
  CORNERS.forEach((corner, index) =>
    expect(geodesicMetres(corner, { lon: drawn[index][0], lat: drawn[index][1] })).toBeLessThan(150),
  );
  expect((await savedMission(app, id)).sites).toEqual(MISSION.sites);

  await expect(mapOf(page)).toBeFocused();
  for (const key of ['n', 'Shift+ArrowUp', 'Enter']) await page.keyboard.press(key);
  await expect(region(page, 'Zone details')).toContainText('Corner 2 of 5');
  await expectAccessible(page);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(region(page, 'Zone details')).toContainText('Corner 2 of 4');
  const reshaped = await outline();
  expect(reshaped[0][1]).toBeGreaterThan(drawn[0][1]);
  expect(reshaped.slice(1, -1)).toEqual(drawn.slice(1, -1));

  await enter(region(page, 'Zone details'), 'Name', 'Firing range');
  await planWith(page, 'tour');
  await expect(region(page, 'Results')).not.toContainText('break a zone');
  const mission = await savedMission(app, id);
  const newest = (await app.call('listPlans', id)).toSorted((a, b) => b.id - a.id)[0];
  const { plan } = await app.call('openPlan', newest.id);
  const path = pathAlong(legFinder(mission)(plan.routes[0].stops));
  expect(path.length).toBeGreaterThan(3);
  expect(sampledBreach(mission, path)).toBeUndefined();

  const restarted = await app.restart();
  await app.menu('list-zones');
  await expect(restarted.getByRole('button', { name: 'Firing range Keep out' })).toBeFocused();
  await mapIsDrawn(restarted);
  await expect(restarted.locator('canvas[data-layer=zones]')).toBeVisible();
  expect(await outline()).toEqual(reshaped);
});
