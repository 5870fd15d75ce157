/* eslint-disable no-empty-pattern -- Playwright reads a fixture's needs from its first parameter's pattern. */
import { mkdirSync, writeFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import { ensureDisplay } from '../../src-main/setup/display';
import { Application } from './application';
import { databaseAfterFirstStart } from './first-start';
import { databaseIn } from './store';

export { expect };

/**
 * `app` is running, with the sample open and planned. `idleApp` has yet to be launched, and has no data, so its launch
 * is a first start. Any console error fails the test.
 */
export const test = base.extend<{ idleApp: Application; app: Application }, { display: void; sampleDatabase: Buffer }>({
  // Windows on one display take the focus and the clipboard from each other.
  display: [
    async ({}, use, { parallelIndex }) => {
      if (parallelIndex > 0) {
        delete process.env.DISPLAY;
        await ensureDisplay();
      }
      await use();
    },
    { scope: 'worker', auto: true },
  ],
  // Planning the sample costs more than most tests, so each worker does it once.
  sampleDatabase: [async ({}, use) => use(await databaseAfterFirstStart()), { scope: 'worker' }],
  idleApp: async ({}, use, testInfo) => {
    const app = new Application();
    await use(app);
    if (testInfo.status !== testInfo.expectedStatus) {
      await app.screenshot(testInfo.outputPath('failure.png')).catch(() => undefined);
    }
    await app.dispose();
    expect(app.errors, 'console errors').toEqual([]);
  },
  app: async ({ idleApp, sampleDatabase }, use) => {
    mkdirSync(idleApp.home);
    writeFileSync(databaseIn(idleApp.home), sampleDatabase);
    await idleApp.launch();
    await use(idleApp);
  },
  page: ({ app }, use) => use(app.page),
});

export async function expectAccessible(page: Page): Promise<void> {
  // Sending and compiling axe takes as long as running it, so a page that has it gets an empty script.
  const axeSource = (await page.evaluate(() => 'axe' in window)) ? ';' : undefined;
  const { violations } = await new AxeBuilder({ page, axeSource })
    // Every rule runs, but the elements that pass are not described.
    .options({ resultTypes: ['violations'] })
    // Otherwise axe opens a second page, which Electron cannot.
    .setLegacyMode()
    .analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`),
  );
  expect(found, 'accessibility violations').toEqual([]);
}
