import { join } from 'node:path';
import checksums from '../../node_modules/electron/checksums.json' with { type: 'json' };
import manifest from '../../node_modules/electron/package.json' with { type: 'json' };
import { digestOf, unzip } from './archives';
import { cached } from './cache';
import { download } from './download';
import { step } from './progress';

export const OFFICIAL_VERSION = manifest.version;
export const OFFICIAL_NAME = `electron-v${OFFICIAL_VERSION}-${process.platform}-${process.arch}`;

const RELEASES = 'https://github.com/electron/electron/releases/download/';
/** How long each try waits for an answer. With nothing to fall back on, a slow link is worth waiting for. */
const WAITS_MS = { withFallback: [6000, 12_000], without: [15_000, 30_000, 60_000] };

export function officialUrl(): string {
  const mirror = process.env.ELECTRON_MIRROR || process.env.npm_config_electron_mirror || RELEASES;
  return `${mirror.replace(/\/?$/, '/')}v${OFFICIAL_VERSION}/${OFFICIAL_NAME}.zip`;
}

/** The folder of the Electron release that package.json names, downloaded on first use. */
export function officialElectron(mayFallBack: boolean): Promise<string> {
  return cached(OFFICIAL_NAME, (folder, scratch) =>
    step(`Downloading Electron ${OFFICIAL_VERSION} (once)`, async () => {
      const expected = new Map(Object.entries(checksums)).get(`${OFFICIAL_NAME}.zip`);
      if (!expected) throw new Error(`there is no release for ${process.platform}-${process.arch}`);
      const archive = join(scratch, 'electron.zip');
      await download(officialUrl(), archive, mayFallBack ? WAITS_MS.withFallback : WAITS_MS.without);
      if ((await digestOf(archive, 'sha256', 'hex')) !== expected) throw new Error('its checksum is wrong');
      await unzip(archive, folder);
    }),
  );
}
