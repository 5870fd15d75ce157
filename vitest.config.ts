import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { coordinateSystems } from './scripts/coordinate-systems.ts';

export default defineConfig({
  resolve: { alias: { '@shared': fileURLToPath(new URL('src-shared', import.meta.url)) } },
  plugins: [coordinateSystems()],
  test: {
    testTimeout: 120_000,
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: availableParallelism(),
    projects: [
      // This code is pure, so its files can share loaded modules. None of them may use `vi.mock`.
      { extends: true, test: { name: 'shared', include: ['src-shared/**/*.test.{ts,mjs}'], isolate: false } },
      { extends: true, test: { name: 'unit', include: ['{src-main,src-renderer,scripts}/**/*.test.{ts,mjs}'] } },
      {
        extends: true,
        test: {
          name: 'command-line',
          include: ['e2e/command-line/*.test.ts'],
          globalSetup: 'e2e/command-line/global-setup.ts',
        },
      },
    ],
  },
});
