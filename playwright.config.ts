import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'e2e',
  // The *.test.ts files here need no window, and vitest runs them.
  testMatch: '**/*.spec.ts',
  globalSetup: './e2e/support/global-setup.ts',
  // `npm test` asks for more where each can have a display of its own.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [
    { name: 'console', testIgnore: ['**/e2e/install/**', '**/e2e/reference/**', '**/e2e/pictures/**'] },
    // These two are no part of `npm test`: one needs the npm registry and minutes, the other reference data.
    { name: 'install', testDir: 'e2e/install', timeout: 900_000 },
    { name: 'reference', testDir: 'e2e/reference', timeout: 300_000 },
    // Nor is this, which rewrites the pictures in docs/images.
    { name: 'pictures', testDir: 'e2e/pictures' },
  ],
});
