import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { utils, write } from '@e965/xlsx';
import type { Page } from '@playwright/test';
import { geodesicMetres, type LatLon } from '../src-shared/geo/distance';
import { LIUWA } from '../src-shared/mission/samples/liuwa';
import { sampledBreach } from '../src-shared/travel/zones/test-support';
import type { Application } from './support/application';
import { button, enter, field, openTab, planningEnds, region, savedMission } from './support/console';
import { expect, test } from './support/test';

const manual = readFileSync(new URL('../docs/crews.md', import.meta.url), 'utf8');
const sectionOf = (title: string): string => manual.split('\n## ').find((section) => section.startsWith(title))!;

/** On Wednesday 13 January 2027, so that next week is the 18th to the 24th. Gives the mission's id. */
async function importSheet(app: Application, name: string, content: string | Uint8Array): Promise<number> {
  const { page } = app;
  await app.ready();
  await app.call('writePreference', 'planningSeconds', 2);
  await page.clock.setFixedTime('2027-01-13T09:00Z');
  await page.reload();
  await app.menu('import');
  const dialog = page.getByRole('dialog', { name: /^Import/ });
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(dialog, 'Choose file…').click()]);
  await chooser.setFiles(app.writeFile(name, content));
  await dialog.getByLabel('Import into').selectOption({ label: 'Into a new mission' });
  await dialog.getByRole('button', { name: /^Import \d+ sites/ }).click();
  await expect(dialog).toBeHidden();
  return (await app.call('listMissions')).find((summary) => name.startsWith(summary.name))!.id;
}

/** Types the values of a walk-through's table. */
async function describeFleet(page: Page, section: string, medium: string, timeZone: string): Promise<void> {
  await openTab(page, 'Fleet');
  await button(page, medium).click();
  await expect(button(page, medium)).toHaveAttribute('aria-pressed', 'true');
  await button(page, 'Set hours').click();
  await field(page, 'Time zone').selectOption(timeZone);
  for (const [, name, value] of section.matchAll(/\| (\w[\w ]*?) +\| `(.*)`/g)) await enter(page, name, value);
}

async function leastTravelIsPlanned(page: Page): Promise<void> {
  await expect(region(page, 'Least travel')).toContainText(/sorties?\s+a week.*This plan keeps the limit of 80%/s);
  await planningEnds(page);
  await expect(region(page, 'Stability')).toContainText('No buffer overflows.');
}

/** Next week's sorties as the calendar has them, such as 2027-01-18-0800-ferry-1, with their times of day. */
async function nextWeekOnCalendar(page: Page): Promise<{ stem: string; leaves: string; returns: string }[]> {
  const week = page.getByRole('group', { name: /^Week of/ });
  // It opens on the first week with a sortie.
  if ((await week.getAttribute('aria-label')) === 'Week of Mon 11 Jan') await button(page, 'Next week').click();
  await expect(week).toHaveAccessibleName('Week of Mon 18 Jan');
  return (await week.getByRole('group').allInnerTexts()).flatMap((text, day) =>
    [...text.matchAll(/(\d\d:\d\d)–(\d\d:\d\d)\s+F(\d)/g)].map(([, leaves, returns, ferry]) => ({
      stem: `2027-01-${18 + day}-${leaves.replace(':', '')}-ferry-${ferry}`,
      leaves,
      returns,
    })),
  );
}

/** Gives each file's text, by its name. */
async function exportNextWeek(app: Application, format: string): Promise<Map<string, string>> {
  const folder = app.makeFolder(format);
  await app.choosePaths(folder);
  await button(app.page, 'Export…').click();
  const dialog = app.page.getByRole('dialog', { name: 'Export', exact: true });
  await dialog.getByRole('radio', { name: format }).check();
  await button(dialog, 'Next week').click();
  await dialog.getByRole('button', { name: /^Export \d+ file/ }).click();
  await button(dialog, 'Done').click();
  return new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}

test('forty camera traps go from a spreadsheet to next week’s daylight flights', async ({ app, page }) => {
  const { sites, base } = LIUWA;
  const sheet = utils.aoa_to_sheet([
    ['Name', 'Role', 'Latitude', 'Longitude', 'Daily data (MB)', 'Capacity (GB)'],
    [base!.id, 'base', base!.lat, base!.lon],
    ...sites.map(({ id, lat, lon, rate }) => [id, 'trap', lat, lon, Math.round(rate * 0.0864), 32]),
  ]);
  await importSheet(app, 'traps.xlsx', write(utils.book_new(sheet), { type: 'buffer', bookType: 'xlsx' }));
  await describeFleet(page, sectionOf('Camera traps'), 'Drones', 'Africa/Lusaka');
  await button(page, 'Plan').click();
  await button(page, 'Plan for the least travel').click();
  await leastTravelIsPlanned(page);

  const sorties = await nextWeekOnCalendar(page);
  expect(sorties.filter(({ leaves, returns }) => leaves < '07:00' || returns > '17:30')).toEqual([]);
  const files = await exportNextWeek(app, 'QGroundControl');
  expect([...files.keys()].sort()).toEqual(sorties.map(({ stem }) => `${stem}.plan`).sort());
  const waypoints = [...files.values()].flatMap((text): LatLon[] => {
    const { plannedHomePosition, items } = JSON.parse(text).mission;
    expect(plannedHomePosition.slice(0, 2)).toEqual([base!.lat, base!.lon]);
    return items.map(({ params }: { params: number[] }) => ({ lat: params[4], lon: params[5] }));
  });
  // The busiest card reaches the limit in under a week, so every plan calls there.
  const busiest = sites.reduce((most, site) => (site.rate > most.rate ? site : most));
  expect(waypoints.some((point) => geodesicMetres(point, busiest) < 1)).toBe(true);
});

test('twelve moorings go from a spreadsheet to next week’s working days, round the islands', async ({ app, page }) => {
  const section = sectionOf('Moorings');
  const id = await importSheet(app, 'moorings.csv', /```csv\n([^`]*)/.exec(section)![1].replace(/^ +/gm, ''));
  await describeFleet(page, section, 'Boats', 'Europe/Malta');
  for (const day of ['Saturday', 'Sunday']) await button(page, day).click();
  await field(page, 'Minimise').selectOption('Travel');
  await button(page, 'Plan').click();
  await leastTravelIsPlanned(page);
  const mission = await savedMission(app, id);
  expect(mission.sites).toHaveLength(12);

  const sorties = await nextWeekOnCalendar(page);
  const routes = await exportNextWeek(app, 'GPX');
  expect([...routes.keys()].sort()).toEqual(sorties.map(({ stem }) => `${stem}.gpx`));
  const shore = { ...mission, fleet: { ...mission.fleet, clearance: 0 } };
  for (const text of routes.values()) {
    const path = [...text.matchAll(/<rtept lat="(.*?)" lon="(.*?)"/g)].map(([, lat, lon]) => ({
      lat: +lat,
      lon: +lon,
    }));
    for (const end of [path[0], path.at(-1)!]) expect(geodesicMetres(end, mission.base!)).toBeLessThan(1);
    expect(sampledBreach(shore, path, 50)).toBeUndefined();
  }
  // This one fills within a week, and Gozo lies between it and the harbour.
  const behindGozo = mission.sites.find((site) => site.id === 'Marsalforn')!;
  expect([...routes.values()].join()).toMatch(/<rtept[^\n]*Marsalforn/);
  expect(sampledBreach(shore, [mission.base!, behindGozo], 50)).toBeDefined();

  const [events] = (await exportNextWeek(app, 'Calendar')).values();
  const times = [...events.matchAll(/^DT(?:START|END):(\d{8})T(\d{6})Z/gm)];
  expect(times).toHaveLength(2 * sorties.length);
  // Monday to Friday, and Malta is an hour ahead of UTC.
  expect(
    times.filter(([, date, time]) => !/^202701(18|19|2[012])$/.test(date) || time < '070000' || time > '160000'),
  ).toEqual([]);
});
