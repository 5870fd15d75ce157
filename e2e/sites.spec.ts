import { button, enter, field, openForPlanning, region, savedMission, siteRow } from './support/console';
import { spiralMission, squareMission } from './support/missions';
import { expect, test } from './support/test';

test('every field of a site takes units, and a bad value is marked and not stored', async ({ app, page }) => {
  const id = await openForPlanning(app, squareMission());
  await siteRow(page, 'Birch').click();
  const details = region(page, 'Site details');
  await enter(details, 'Rate', '9.6 kbit/s');
  await enter(details, 'Inbound rate', '86.4 MB/day');
  await enter(details, 'Capacity', '64');
  await enter(details, 'Overhead', '1 min 30 s');
  await enter(details, 'Starting level', '2 kB');
  await enter(details, 'Position', "46°15'N 6°30'E");
  await enter(details, 'Name', '__proto__');
  const edited = { id: '__proto__', lat: 46.25, lon: 6.5, rate: 1200, inboundRate: 1000, overhead: 90, level: 2000 };
  expect((await savedMission(app, id)).sites[1]).toEqual({ ...edited, capacity: 64e6 });

  for (const [name, text] of Object.entries({ Rate: '12 kn', Capacity: '0', Name: 'Cedar', Position: '95, 200' })) {
    await enter(details, name, text);
    await expect(field(details, name)).toHaveAttribute('aria-invalid', 'true');
    await expect(details.getByRole('alert')).toBeVisible();
    await field(details, name).press('Escape');
    await expect(details.getByRole('alert')).toBeHidden();
  }
  await enter(details, 'Capacity', '');
  expect((await savedMission(app, id)).sites[1]).toEqual(edited);
});

test('what was typed for one site never goes to the next one picked', async ({ app, page }) => {
  const id = await openForPlanning(app, squareMission());
  await siteRow(page, 'Birch').click();
  await field(page, 'Capacity').fill('5 MB');
  await siteRow(page, 'Cedar').click();
  await enter(page, 'Capacity', 'plenty');
  await siteRow(page, 'Douglas').click();
  await expect(field(page, 'Capacity')).toHaveValue('');
  const { sites } = await savedMission(app, id);
  expect(sites.map((site) => site.capacity)).toEqual([undefined, 5e6, undefined, undefined]);
});

test('many sites are edited and deleted at once, and each edit is one undo', async ({ app, page }) => {
  const original = squareMission();
  const id = await openForPlanning(app, original);
  await siteRow(page, 'Birch').click();
  await siteRow(page, 'Douglas').click({ modifiers: ['Shift'] });
  await siteRow(page, 'Cedar').click({ modifiers: ['Control'] });
  await expect(field(page, 'Rate')).toHaveValue('Mixed');
  await enter(page, 'Rate', '50 B/s');
  expect((await savedMission(app, id)).sites.map((site) => site.rate)).toEqual([1000, 50, 300, 50]);

  await button(page, 'Delete sites').click();
  expect((await savedMission(app, id)).sites.map((site) => site.id)).toEqual(['Alder', 'Cedar']);
  await button(page, 'Undo').click();
  await app.menu('undo');
  await expect(siteRow(page, 'Birch')).toContainText('400 B/s');
  expect(await savedMission(app, id)).toEqual(original);
  await button(page, 'Redo').click();
  await expect(siteRow(page, 'Birch')).toContainText('50 B/s');
});

test('a table of 10,000 sites sorts, filters and scrolls with few rows in the page', async ({ app, page }) => {
  await openForPlanning(app, spiralMission(10_000));
  const table = page.getByRole('grid', { name: 'Sites' });
  await button(table, 'Site').click();
  await expect(table.getByRole('row').nth(2)).toContainText('Site 2');
  await table.press('End');
  await expect(siteRow(page, 'Site 10000')).toBeInViewport();
  expect(await table.getByRole('row').count()).toBeLessThan(60);

  await field(page, 'Filter sites').fill('777');
  await expect(page.getByText('19 matches')).toBeVisible();
  await button(page, 'Select all').click();
  await expect(region(page, 'Site details').getByRole('heading')).toHaveText('19 sites');
  await field(page, 'Filter sites').fill('nowhere');
  await expect(page.getByText('No site matches "nowhere"')).toBeVisible();
});
