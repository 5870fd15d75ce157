import { resolve } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig, type UserConfig } from 'electron-vite';
import { coordinateSystems } from './scripts/coordinate-systems';
import { worldMap } from './scripts/world-map';

const alias = { '@shared': resolve('src-shared') };
const license = { fileName: 'licenses.md' };

const entries = {
  index: 'src-main/index.ts',
  cli: 'src-main/cli/index.ts',
  'upkeep-process': 'src-main/store/upkeep-process.ts',
  'planner-process': 'src-main/planner/process.ts',
  'planner-worker': 'src-main/planner/worker.ts',
};

const main: UserConfig['main'] = {
  // fflate's Node build declares its own `require`, which clashes with the one that electron-vite adds.
  resolve: { alias: { ...alias, fflate: resolve('node_modules/fflate/esm/browser.js') } },
  plugins: [worldMap(), coordinateSystems()],
  build: {
    target: 'node20',
    externalizeDeps: false,
    license,
    rolldownOptions: {
      input: entries,
      external: ['better-sqlite3'],
      // Chunks sit beside the entries, so that every module is as far from the package's root.
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
};

const preload: UserConfig['preload'] = {
  resolve: { alias },
  build: {
    target: 'node20',
    externalizeDeps: false,
    // A sandboxed preload cannot be an ES module.
    rolldownOptions: {
      input: { index: 'src-main/preload.ts' },
      output: { format: 'cjs', entryFileNames: '[name].cjs' },
    },
  },
};

const renderer: UserConfig['renderer'] = {
  root: 'src-renderer',
  resolve: { alias },
  plugins: [svelte({ configFile: false }), worldMap(), coordinateSystems()],
  worker: { format: 'es', plugins: () => [coordinateSystems()] },
  build: {
    target: 'chrome130',
    minify: true,
    license,
    // The content security policy allows no `data:` fonts or scripts.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 5000,
    rolldownOptions: { input: resolve('src-renderer/index.html') },
  },
};

export default defineConfig(({ mode }) => (mode === 'main' ? { main } : { main, preload, renderer }));
