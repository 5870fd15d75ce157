import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import Sqlite from 'better-sqlite3';
import { LARGE_BYTES } from '../src-main/store/large';
import type { Application } from './support/application';
import { spiralMission } from './support/missions';
import { databaseIn, withDatabase } from './support/store';
import { expect, expectAccessible, test } from './support/test';

async function continueWith(app: Application, choice: string) {
  const [page] = await Promise.all([app.electron.waitForEvent('window'), app.answer(app.page, choice)]);
  app.page = page;
  await app.ready();
}

test('a damaged database is set aside, and its backup offered', async ({ app }) => {
  const mission = spiralMission(30);
  const id = await app.seed(mission);
  await app.quit();
  const damaged = readFileSync(databaseIn(app.home)).fill(0xff, 4096, 12_288);
  writeFileSync(databaseIn(app.home), damaged);

  const question = await app.launch();
  await expect(question.getByRole('heading')).toHaveText('The database is damaged');
  await expectAccessible(question);
  await continueWith(app, 'Restore backup');
  expect((await app.call('openMission', id)).mission).toEqual(mission);
  const aside = readdirSync(app.home).find((name) => name.startsWith('damaged-'))!;
  expect(readFileSync(databaseIn(join(app.home, aside))).equals(damaged)).toBe(true);
});

test('a large database opens at once, and damage that its check then finds leads to its backup', async ({ app }) => {
  const mission = spiralMission(30);
  const id = await app.seed(mission);
  await app.quit();
  withDatabase(app.home, (db) => db.exec(`CREATE TABLE bulk AS SELECT zeroblob(${LARGE_BYTES}) AS content`));
  const damaged = readFileSync(databaseIn(app.home)).fill(0xff, LARGE_BYTES / 2, LARGE_BYTES / 2 + 8192);
  writeFileSync(databaseIn(app.home), damaged);

  await app.start();
  const isQuestion = (page: Page) => page.url().startsWith('data:');
  await expect.poll(() => app.electron.windows().some(isQuestion)).toBe(true);
  const question = app.electron.windows().find(isQuestion)!;
  await expect(question.getByRole('heading')).toHaveText('The database is damaged');
  // Playwright cannot follow an application that starts itself again.
  await app.inMain(({ app }) => void (app.relaunch = () => undefined));
  await Promise.all([app.electron.waitForEvent('close'), app.answer(question, 'Restore backup')]);
  await app.launch();
  expect((await app.call('openMission', id)).mission).toEqual(mission);
  const aside = readdirSync(app.home).find((name) => name.startsWith('damaged-'))!;
  expect(readFileSync(databaseIn(join(app.home, aside))).equals(damaged)).toBe(true);
});

test('a database from a newer release is refused untouched', async ({ app }) => {
  await app.quit();
  withDatabase(app.home, (db) => db.pragma('user_version = 999'));
  const before = readFileSync(databaseIn(app.home));
  const question = await app.launch();
  await expect(question.getByRole('heading')).toHaveText('This data needs a newer Ferrydeck');
  await Promise.all([app.electron.waitForEvent('close'), app.answer(question, 'Quit')]);
  expect(readFileSync(databaseIn(app.home)).equals(before)).toBe(true);
});

test('a database that is locked at the start opens once it is free', async ({ app }) => {
  await app.quit();
  const other = new Sqlite(databaseIn(app.home));
  other.exec('PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE');
  const question = await app.launch();
  await expect(question.getByText('Another program has locked the database')).toBeVisible();
  other.close();
  await continueWith(app, 'Try again');
});

test('a data folder that cannot be written is named', async ({ idleApp: app }) => {
  // Permissions do not bind root, but nobody can make a folder inside a file.
  app.home = join(app.writeFile('<file>', ''), 'home');
  const question = await app.launch();
  await expect(question.getByText('cannot be written to')).toBeVisible();
  await expect(question.getByText(app.home)).toBeVisible();
});
