import { button, enter, field, region, siteRow } from './support/console';
import { mapOf, openOnMap, roundPlan } from './support/map';
import { squareMission } from './support/missions';
import { countMarkers } from './support/screen';
import { expect, expectAccessible, test } from './support/test';

// A lap of the square takes about 396 s, in which Birch produces more than it holds.
const square = squareMission({ distances: undefined });
const mission = {
  ...square,
  sites: square.sites.map((site) => ({ ...site, capacity: site.id === 'Birch' ? 100_000 : 1e6 })),
};

test('the chart, the overview and the timetable share a selection and a cursor', async ({ app, page }) => {
  await openOnMap(app, mission, roundPlan(mission));
  const cursor = page.getByRole('slider', { name: 'Time cursor' });
  await expect(page.getByRole('img', { name: 'The buffer at Alder peaks at 396 kB', exact: true })).toBeAttached();
  await cursor.press('PageUp');
  await expect(cursor).toHaveAttribute('aria-valuetext', '+4 min 57 s · 297 kB (30%)');

  await page.getByRole('tab', { name: 'All sites' }).click();
  const worst = page.getByRole('grid', { name: 'Fullest sites' }).getByRole('row').nth(1);
  await expect(worst).toHaveText(/Birch\s*100 kB\s*Loss/);
  await expectAccessible(page);
  await worst.click();
  await page.getByRole('tab', { name: 'Forecast: Birch' }).click();
  await expect(
    page.getByRole('img', { name: /Birch peaks at 100 kB, and loses data from \+5 min 48 s/ }),
  ).toBeAttached();

  await page.getByRole('tab', { name: 'Timetable' }).click();
  const cedar = page.getByRole('grid', { name: 'Timetable of F1' }).getByRole('row').nth(3);
  await expect(cedar).toHaveText(/\+00:03:18\s*Cedar.*979 m/s);
  await cedar.click();
  await expectAccessible(page);
  await page.getByRole('tab', { name: 'Forecast: Cedar' }).click();
  await expect(cursor).toHaveAttribute('aria-valuenow', '198');
});

test('playing moves the ferry, and the chart keeps up with the cursor', async ({ app, page }) => {
  await openOnMap(app, mission, roundPlan(mission));
  const cursor = page.getByRole('slider', { name: 'Time cursor' });
  const value = async (name: string) => Number(await cursor.getAttribute(`aria-value${name}`));
  const ferry = () => page.locator('[data-ferry="1"]').boundingBox();
  const parked = await ferry();

  await field(page, 'Playing speed').selectOption('1 h/s');
  await button(page, 'Play').click();
  await expect.poll(() => value('min')).toBeGreaterThan(0);
  await button(page, 'Pause').click();
  expect(await ferry()).not.toEqual(parked);
  expect(await value('now')).toBeGreaterThanOrEqual(await value('min'));
  expect(await value('now')).toBeLessThanOrEqual(await value('max'));

  await button(page, 'Back to peaks').click();
  await expect.poll(ferry).toEqual(parked);
  const whole = await value('max');
  await cursor.press('+');
  await expect.poll(() => value('max')).toBe(Math.ceil(whole / 2));
  await button(page, 'Reset zoom').click();
  await expect.poll(() => value('max')).toBe(whole);
});

test('a small window shows starting levels, covers no tab, and its map follows an undo', async ({ app, page }) => {
  const [alder, birch, cedar, douglas] = mission.sites;
  const card = { ...cedar, id: 'Cedar Point weather station', capacity: 32e9, level: 20e9 };
  const backlogged = { ...mission, sites: [alder, birch, card, douglas] };
  await openOnMap(app, backlogged, roundPlan(backlogged));
  await app.setSize(1024, 600);
  await expect(region(page, 'Largest buffer')).toContainText(/20.0 GB\s*at Cedar.*no backlog:\s*396\skB/s);
  await expect(siteRow(page, 'Cedar')).toContainText('63%');
  await button(page, 'Start operation…').click();
  await expect(page.getByRole('dialog')).toContainText('peaks at 20.0 GB with the starting levels.');
  await button(page.getByRole('dialog'), 'Cancel').click();

  await page.getByRole('slider', { name: 'Time cursor' }).press('+');
  const timetable = (await page.getByRole('tab', { name: 'Timetable' }).boundingBox())!;
  for (const name of ['Reset zoom', 'Play']) {
    const control = (await button(page, name).boundingBox())!;
    expect(control.x >= timetable.x + timetable.width || control.y >= timetable.y + timetable.height, name).toBe(true);
  }

  await siteRow(page, 'Alder').click();
  await enter(page, 'Position', '37, -25');
  await expect.poll(() => countMarkers(mapOf(page))).toBe(1);
  await button(page, 'Undo').click();
  await expect.poll(() => countMarkers(mapOf(page))).toBe(4);
});
