import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import Sqlite from 'better-sqlite3';
import { PACKAGE_ROOT } from '../src-main/setup/paths';
import { chooseRuntime } from '../src-main/setup/runtime';
import { TEST_FLAGS } from './support/application';
import { button, enter, field, openForPlanning, openTab, planningEnds, region, savedMission } from './support/console';
import { openOnMap } from './support/map';
import { spiralMission } from './support/missions';
import { choose, seedShuttles, submit, tab, view } from './support/operation';
import { backupsIn, databaseIn } from './support/store';
import { expect, test } from './support/test';

const saveStatus = (page: Page) => page.getByRole('status', { name: 'Saving' });

test('an edit shown as saved outlives a kill, and the next start backs it up', async ({ app }) => {
  const id = await openForPlanning(app, spiralMission(20));
  await openTab(app.page, 'Fleet');
  await enter(app.page, 'Ferries', '7');
  await expect(saveStatus(app.page)).toHaveText('Saved');
  await app.kill();
  const earlier = backupsIn(app.home).length;
  await app.launch();
  await openTab(app.page, 'Fleet');
  await expect(field(app.page, 'Ferries')).toHaveValue('7');

  await expect.poll(() => backupsIn(app.home)).toHaveLength(earlier + 1);
  const backup = new Sqlite(backupsIn(app.home).at(-1), { readonly: true });
  expect(backup.prepare('SELECT count FROM fleets WHERE mission_id = ?').pluck().get(id)).toBe(7);
  backup.close();
});

test('a backup that cannot be made is reported', async ({ app }) => {
  await openForPlanning(app, spiralMission(3));
  await app.kill();
  rmSync(join(app.home, 'backups'), { recursive: true, force: true });
  writeFileSync(join(app.home, 'backups'), 'not a folder');
  const page = await app.launch();
  await expect(page.getByText(/A backup could not be made.*cannot be written to/)).toBeVisible();
});

test('a locked database shows Not saved, holds up quitting, and is written once free', async ({ app, page }) => {
  const id = await openForPlanning(app, spiralMission(20));
  const other = new Sqlite(databaseIn(app.home));
  other.exec('BEGIN IMMEDIATE');
  await openTab(page, 'Fleet');
  await enter(page, 'Ferries', '7');
  expect(await saveStatus(page).innerText()).not.toBe('Saved');
  await expect(saveStatus(page)).toContainText('Not saved');
  await expect(region(page, 'Unsaved edits')).toContainText('Another program has locked the database');

  const [question] = await Promise.all([app.electron.waitForEvent('window'), app.inMain(({ app }) => app.quit())]);
  await expect(question.getByRole('heading')).toHaveText('Your latest edits are not saved');
  await app.answer(question, 'Go back');
  other.close();
  expect((await savedMission(app, id)).fleet.count).toBe(7);
  await app.quit();
});

test('a log entry that cannot be stored stays on show, with the cause', async ({ app, page }) => {
  await seedShuttles(app);
  await view(page, 'Operate');
  await button(page, 'Start operation…').click();
  await submit(page, 'Start');
  await tab(page, 'Log');
  await button(page, 'Reading').click();
  const other = new Sqlite(databaseIn(app.home));
  other.exec('BEGIN IMMEDIATE');
  await submit(page, 'Log it', { Site: 'Cedar', Level: '1 MB' });
  await expect(page.getByRole('dialog')).toContainText('Another program has locked the database');
  other.close();
  await submit(page, 'Log it');
  await expect(page.getByRole('grid', { name: 'Log' })).toContainText('Cedar held 1.00 MB');
  expect(JSON.parse(await app.call('readLog', 1, 0, 10))).toHaveLength(1);

  await tab(page, 'Alerts');
  const again = new Sqlite(databaseIn(app.home));
  again.exec('BEGIN IMMEDIATE');
  await choose(page, 'Log for F1', 'Log as down');
  await expect(region(page, 'Messages')).toContainText('Not logged: F1 went down. Another program has locked');
  again.close();
  await button(page, 'Try again').click();
  await expect(region(page, 'Ferries')).toContainText('Down since');
  await tab(page, 'What if');
  await expect(field(page, 'Ferry').getByRole('option')).toHaveText(['F2']);
});

test('a disk that takes no more shows Not saved, until it does', async ({ app, page }) => {
  test.skip(process.platform !== 'linux', 'It limits the size of files with prlimit.');
  // The limit also caps the shared memory that the map loads through, so that must have finished.
  const id = await openOnMap(app, spiralMission(20));
  const pid = await app.inMain(() => process.pid);
  const limitFiles = (bytes: string) => execFileSync('prlimit', ['--pid', `${pid}`, `--fsize=${bytes}:`]);
  await openTab(page, 'Fleet');
  limitFiles('4096');
  await enter(page, 'Ferries', '7');
  await expect(saveStatus(page)).toContainText('Not saved');
  await expect(region(page, 'Unsaved edits')).toContainText('may be full');
  expect((await app.call('openMission', id)).mission.fleet.count).toBe(2);
  limitFiles('unlimited');
  expect((await savedMission(app, id)).fleet.count).toBe(7);
});

test('a planner process that is killed leaves the console working', async ({ app, page }) => {
  await planningEnds(page);
  await app.call('writePreference', 'planningSeconds', 60);
  const id = await app.seed(spiralMission(200));
  const plannerPid = () => app.inMain(({ app }) => app.getAppMetrics().find(({ name }) => name === 'Planner')?.pid);
  const bestSoFar = region(page, 'Routes').getByText('F1').first();
  await button(page, 'Plan').click();
  await expect(bestSoFar).toBeVisible();
  const killed = (await plannerPid())!;
  process.kill(killed, 'SIGKILL');
  await expect(page.getByText('The planner stopped unexpectedly')).toBeVisible();
  await expect(region(page, 'Plans')).not.toContainText('No plan');

  const stored = (await app.call('listPlans', id)).length;
  await page.getByRole('button', { name: /^Plan( again)?$/ }).click();
  await expect.poll(async () => [undefined, killed].includes(await plannerPid())).toBe(false);
  await expect(bestSoFar).toBeVisible();
  await button(page, 'Stop').click();
  await planningEnds(page);
  await expect.poll(() => app.call('listPlans', id)).toHaveLength(stored + 1);
});

test('a second launch, or macOS, hands its file to the first window', async ({ app, page }) => {
  await app.ready();
  app.writeFile('late arrivals.csv', 'id,lat,lon,rate\nLighthouse,37,25,100\n');
  const { executable } = await chooseRuntime();
  const options = { cwd: app.folder, env: app.environment(), stdio: 'ignore' } as const;
  const second = spawn(executable, [...TEST_FLAGS, PACKAGE_ROOT, 'late arrivals.csv'], options);
  expect(await once(second, 'exit')).toEqual([0, null]);
  await expect(page.getByRole('dialog', { name: /^Import/ })).toContainText('Lighthouse');

  const mission = app.writeFile('Harbour.ferrydeck', JSON.stringify(spiralMission(7, { name: 'Harbour' })));
  await app.inMain(({ app }, path) => app.emit('open-file', new Event('open-file'), path), mission);
  await expect(page.getByRole('dialog', { name: /^Import/ })).toContainText('Site 7');
});

test('a menu command that is sent while the console loads is carried out', async ({ app, page }) => {
  await app.ready();
  await app.inMain(({ Menu, webContents }) => {
    const [contents] = webContents.getAllWebContents();
    contents.once('did-navigate', () => Menu.getApplicationMenu()!.getMenuItemById('settings')!.click());
    contents.reload();
  });
  await expect(page.getByRole('dialog', { name: 'Settings' })).toBeVisible();
});

test('files that are named before the console has loaded are shown one after another', async ({ idleApp: app }) => {
  const names = ['Lighthouse', 'Breakwater'];
  const page = await app.launch(...names.map((name, at) => app.writeFile(`${at}.csv`, `id,lat,lon\n${name},37,25\n`)));
  const dialog = page.getByRole('dialog', { name: /^Import/ });
  for (const name of names) {
    await expect(dialog).toContainText(name);
    await button(dialog, 'Cancel').click();
  }
  await expect(dialog).toBeHidden();
});
