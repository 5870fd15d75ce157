import { emptyMission } from '../src-shared/mission/samples/empty';
import { button, enter, field, openForPlanning, openTab, region, savedMission, siteRow } from './support/console';
import { expect, expectAccessible, test } from './support/test';

test('choosing boats makes the land a keep-out, which follows the sites, and a site ashore gets a fix', async ({
  app,
  page,
}) => {
  const sites = [
    { id: 'Buoy', lat: 35.95, lon: 14.55, rate: 100 },
    { id: 'Mdina', lat: 35.886, lon: 14.403, rate: 100 },
  ];
  const id = await openForPlanning(app, { ...emptyMission('Malta'), sites });
  await button(page, 'Boats').click();
  await expect(page.getByText(/coast is rough, and knows no depths/)).toBeVisible();
  const report = region(page, 'Out of reach');
  await expect(report).toContainText('Mdina is inside “Land 1”');
  await expect(button(page, 'Plan')).toBeDisabled();
  await expectAccessible(page);

  await report.getByRole('button', { name: /^Give it a reach of/ }).click();
  await expect(report).toBeHidden();
  const malta = await savedMission(app, id);
  expect(malta.sites[1].reach).toBeGreaterThan(3000);

  // Off Sicily, which was beyond the land's edge.
  await siteRow(page, 'Buoy').click();
  await enter(page, 'Position', '36.6, 14.7');
  expect((await savedMission(app, id)).zones?.at(-1)).toMatchObject({ land: true, builtIn: 'edge' });
  await app.menu('undo');
  await expect.poll(() => savedMission(app, id)).toEqual(malta);

  await openTab(page, 'Fleet');
  await expect(field(page, 'Clearance')).toHaveValue('50 m');
  await expect(button(page, 'Use a matrix…')).toBeHidden();
  await button(page, 'Road vehicles').click();
  await expect(field(page, 'Clearance')).toBeHidden();
  expect((await savedMission(app, id)).zones).toBeUndefined();
  await button(page, 'Use a matrix…').click();
  await expect(page.getByRole('dialog')).toContainText('A matrix cannot be combined with radio reach');
});
