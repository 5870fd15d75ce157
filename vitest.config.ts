import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '@shared': fileURLToPath(new URL('src-shared', import.meta.url)) } },
  test: { include: ['{src-*,scripts}/**/*.test.{ts,mjs}'], testTimeout: 120_000 },
});
