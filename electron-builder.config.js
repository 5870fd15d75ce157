import { rm } from 'node:fs/promises';
import { join } from 'node:path';

// resources/installer.nsh offers the same types on Windows, by that system's name for ours.
const SHARED_TYPES = ['json', 'geojson', 'csv', 'tsv', 'xlsx', 'xls', 'ods', 'gpx', 'kml', 'kmz', 'shp', 'gpkg'];

/** @type {import('electron-builder').Configuration} */
export default {
  appId: 'org.ferrydeck.console',
  directories: { buildResources: 'resources' },
  icon: 'resources/icon.png',
  files: [
    'out/{main,preload,renderer}/**',
    'resources/icon.png',
    'LICENSE',
    '!**/node_modules/better-sqlite3/{deps,src}/**',
    '!**/node_modules/better-sqlite3/prebuilds/!(${platform}-*)',
    '!**/node_modules/node-addon-api/**',
  ],
  // better-sqlite3 uses Node-API, so its binding needs no rebuild for Electron.
  npmRebuild: false,
  asarUnpack: ['**/*.node'],
  electronLanguages: ['en-US', 'en'],
  publish: null,
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    grantFileProtocolExtraPrivileges: false,
    onlyLoadAppFromAsar: true,
    enableEmbeddedAsarIntegrityValidation: true,
    resetAdHocDarwinSignature: true,
  },
  // An Electron taken from the cache still has its default app.
  async afterExtract({ appOutDir }) {
    for (const name of ['app', 'default_app.asar']) {
      await rm(join(appOutDir, 'resources', name), { recursive: true, force: true });
    }
  },
  linux: { target: 'dir', category: 'Science' },
  win: {
    target: 'nsis',
    fileAssociations: [{ ext: 'ferrydeck', name: 'Ferrydeck.Mission', description: 'Ferrydeck mission' }],
  },
  mac: {
    target: 'dmg',
    category: 'public.app-category.utilities',
    fileAssociations: [
      { ext: 'ferrydeck', name: 'Ferrydeck mission', role: 'Viewer', rank: 'Owner' },
      { ext: SHARED_TYPES, name: 'Site list', role: 'Viewer', rank: 'Alternate' },
    ],
  },
};
