import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Application } from './application';
import { button, enter, openTab, planWith, region, savedMission } from './console';
import { expect } from './test';

interface SiteList {
  file: string;
  /** The mission's name, which comes from the file's. */
  name: string;
  siteCount: number;
  /** Asked for when the file has none. */
  rate: string;
}

/** An operator's whole path, from a site list to a restart. Gives what the store then holds. */
export async function travelWholePath(app: Application, list: SiteList, beforeRestart?: () => Promise<void>) {
  const missionId = await importList(app, list);
  const { page } = app;
  await openTab(page, 'Fleet');
  await enter(page, 'Ferries', '3');
  await enter(page, 'Link rate', '100 Mbit/s');
  await planWith(page, 'Shortest tour');
  const mission = await savedMission(app, missionId);
  await expect.poll(() => app.call('listPlans', missionId)).toHaveLength(1);
  const [{ id: planId }] = await app.call('listPlans', missionId);
  const stored = await app.call('openPlan', planId);
  expect([mission.sites.length, stored.plan.routes.flatMap((route) => route.offsets).length]).toEqual([
    list.siteCount,
    3,
  ]);

  const result = region(page, 'Largest buffer');
  const peak = /[\d.]+ [kMGT]?B/.exec(await result.innerText())![0];
  await result.getByRole('button', { name: /^at / }).click();
  await expect(page.getByRole('img', { name: /^The buffer at .* peaks at \d/ }).locator('canvas')).toBeVisible();

  await openTab(page, 'Fleet');
  await enter(page, 'Link rate', '8 bit/s');
  await expect(region(page, 'Stability').getByRole('alert')).toContainText('Unstable');
  await expect(result).toContainText('Out of date');
  await button(page, 'Undo').click();
  await expect(region(page, 'Stability').getByRole('alert')).toBeHidden();
  await expect(result).not.toContainText('Out of date');

  await exportGpx(app);
  expect(await savedMission(app, missionId)).toEqual(mission);
  await beforeRestart?.();
  await app.restart();
  await expect(app.page.getByRole('button', { name: `Mission: ${list.name}` })).toBeVisible();
  await expect(region(app.page, 'Largest buffer')).toContainText(peak);
  await expect(region(app.page, 'Largest buffer')).not.toContainText('Out of date');
  await expect(region(app.page, 'Routes')).toContainText('F1–3');
  expect(await savedMission(app, missionId)).toEqual(mission);
  expect(await app.call('openPlan', planId)).toEqual(stored);
  return stored;
}

async function importList(app: Application, { file, name, siteCount, rate }: SiteList): Promise<number> {
  const { page } = app;
  await app.ready();
  await app.call('writePreference', 'planningSeconds', 2);
  await page.reload();
  await app.ready();
  await app.menu('import');
  const dialog = page.getByRole('dialog', { name: /^Import/ });
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(dialog, 'Choose file…').click()]);
  await chooser.setFiles(file);
  await dialog.getByLabel('Import into').selectOption({ label: 'Into a new mission' });
  await dialog.getByLabel('Rate for each site').fill(rate);
  await button(dialog, `Import ${siteCount.toLocaleString('en-US')} sites`).click();
  await expect(dialog).toBeHidden();
  await expect(page.getByRole('button', { name: `Mission: ${name}` })).toBeVisible();
  return (await app.call('listMissions')).find((summary) => summary.name === name)!.id;
}

async function exportGpx(app: Application): Promise<void> {
  const folder = app.makeFolder('exported');
  await app.choosePaths(folder);
  await app.menu('export');
  const dialog = app.page.getByRole('dialog', { name: 'Export' });
  await dialog.getByRole('radio', { name: /GPX/ }).check();
  await button(dialog, 'Export 3 files…').click();
  await button(dialog, 'Done').click();
  expect(readdirSync(folder).sort()).toEqual(['ferry-1.gpx', 'ferry-2.gpx', 'ferry-3.gpx']);
  expect(readFileSync(join(folder, 'ferry-3.gpx'), 'utf8')).toContain('<rtept');
}
