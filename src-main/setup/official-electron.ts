import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import checksums from '../../node_modules/electron/checksums.json' with { type: 'json' };
import manifest from '../../node_modules/electron/package.json' with { type: 'json' };
import { digestOf, unzip } from './archives';
import { cached } from './cache';
import { step } from './progress';

export const OFFICIAL_VERSION = manifest.version;
export const OFFICIAL_NAME = `electron-v${OFFICIAL_VERSION}-${process.platform}-${process.arch}`;

const RELEASES = 'https://github.com/electron/electron/releases/download/';
const PATIENCE_MS = 6000;

export function officialUrl(): string {
  const mirror = process.env.ELECTRON_MIRROR || process.env.npm_config_electron_mirror || RELEASES;
  return `${mirror.replace(/\/?$/, '/')}v${OFFICIAL_VERSION}/${OFFICIAL_NAME}.zip`;
}

/** The folder of the Electron release that package.json names, downloaded on first use. */
export function officialElectron(): Promise<string> {
  return cached(OFFICIAL_NAME, (folder, scratch) =>
    step(`Downloading Electron ${OFFICIAL_VERSION} (once)`, async () => {
      const expected = new Map(Object.entries(checksums)).get(`${OFFICIAL_NAME}.zip`);
      if (!expected) throw new Error(`there is no release for ${process.platform}-${process.arch}`);
      const archive = join(scratch, 'electron.zip');
      await download(officialUrl(), archive);
      if ((await digestOf(archive, 'sha256', 'hex')) !== expected) throw new Error('its checksum is wrong');
      await unzip(archive, folder);
    }),
  );
}

async function download(url: string, file: string): Promise<void> {
  // Unlike Node's own fetch, this one can follow HTTPS_PROXY and give up on a stalled transfer.
  const { EnvHttpProxyAgent, fetch } = await import('undici');
  const dispatcher = new EnvHttpProxyAgent({ bodyTimeout: 3 * PATIENCE_MS });
  const unanswered = new AbortController();
  const timer = setTimeout(() => unanswered.abort(new Error('no answer')), PATIENCE_MS);
  try {
    const response = await fetch(url, { dispatcher, signal: unanswered.signal });
    clearTimeout(timer);
    if (!response.ok || !response.body) throw new Error(`HTTP ${response.status}`);
    await pipeline(response.body, createWriteStream(file));
  } catch (error) {
    throw error instanceof Error && error.cause instanceof Error ? error.cause : error;
  } finally {
    clearTimeout(timer);
    await dispatcher.destroy();
  }
}
