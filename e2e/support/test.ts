import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import { Application } from './application';

export { expect };

/** `app` is running; `idleApp` has yet to be launched. Any console error fails the test. */
export const test = base.extend<{ idleApp: Application; app: Application }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  idleApp: async ({}, use, testInfo) => {
    const app = new Application();
    await use(app);
    if (testInfo.status !== testInfo.expectedStatus) {
      await app.screenshot(testInfo.outputPath('failure.png')).catch(() => undefined);
    }
    await app.dispose();
    expect(app.errors, 'console errors').toEqual([]);
  },
  app: async ({ idleApp }, use) => {
    await idleApp.launch();
    await use(idleApp);
  },
  page: ({ app }, use) => use(app.page),
});

export async function expectAccessible(page: Page): Promise<void> {
  // Otherwise axe opens a second page, which Electron cannot.
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`),
  );
  expect(found, 'accessibility violations').toEqual([]);
}
