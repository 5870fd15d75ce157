import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { Application } from './application';
import { databaseIn } from './store';

/** The database that a real first start leaves: the sample, with its plan. */
export async function databaseAfterFirstStart(): Promise<Buffer> {
  const app = new Application();
  try {
    const page = await app.launch();
    await page.getByRole('button', { name: 'Plan again' }).waitFor({ timeout: 60_000 });
    await app.quit();
    expect(app.errors, 'console errors of the first start').toEqual([]);
    return readFileSync(databaseIn(app.home));
  } finally {
    await app.dispose();
  }
}
