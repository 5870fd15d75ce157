import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, messageOf } from '@shared/common/errors';
import { makeFolder } from '../files/make-folder';
import { isCached } from './cache';
import { FALLBACK_VERSION, fallbackElectron } from './fallback-electron';
import { OFFICIAL_NAME, OFFICIAL_VERSION, officialElectron, officialUrl } from './official-electron';
import { cacheFolder } from './paths';
import { say } from './progress';

export interface Runtime {
  kind: 'official' | 'registry';
  version: string;
  folder: string;
  executable: string;
}

interface Failure {
  url: string;
  reason: string;
  at: number;
}

const RETRY_AFTER_MS = 86_400_000;
const EXECUTABLES: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'Electron.app/Contents/MacOS/Electron',
  win32: 'electron.exe',
};

/** Official Electron, or on linux-x64 the registry's if that cannot be had. FERRYDECK_RUNTIME skips the choice. */
export async function chooseRuntime(): Promise<Runtime> {
  const asked = process.env.FERRYDECK_RUNTIME || undefined;
  const hasFallback = process.platform === 'linux' && process.arch === 'x64';
  if (asked === 'registry') {
    if (!hasFallback) throw new InputError('FERRYDECK_RUNTIME=registry works on linux-x64 only.');
    return runtime('registry', await fallbackElectron());
  }
  if (asked !== undefined && asked !== 'official') {
    throw new InputError(`FERRYDECK_RUNTIME must be "official" or "registry", not "${asked}".`);
  }

  const mayFallBack = hasFallback && !asked;
  let reason = mayFallBack && !isCached(OFFICIAL_NAME) ? rememberedFailure() : undefined;
  if (reason === undefined) {
    try {
      return runtime('official', await officialElectron(mayFallBack));
    } catch (error) {
      reason = messageOf(error);
      if (!mayFallBack)
        throw new Error(`${unavailable(reason)}. ELECTRON_MIRROR can name another source.`, { cause: error });
      rememberFailure(reason);
    }
  }
  say(`${unavailable(reason)}; using the older Electron ${FALLBACK_VERSION}. FERRYDECK_RUNTIME=official tries again.`);
  return runtime('registry', await fallbackElectron());
}

function runtime(kind: Runtime['kind'], folder: string): Runtime {
  const version = kind === 'official' ? OFFICIAL_VERSION : FALLBACK_VERSION;
  return { kind, version, folder, executable: join(folder, EXECUTABLES[process.platform] ?? 'electron') };
}

function unavailable(reason: string): string {
  return `Electron ${OFFICIAL_VERSION} could not be downloaded (${reason})`;
}

function failureFile(): string {
  return join(cacheFolder(), 'failed-download.json');
}

function rememberFailure(reason: string): void {
  makeFolder(cacheFolder());
  writeFileSync(failureFile(), JSON.stringify({ url: officialUrl(), reason, at: Date.now() } satisfies Failure));
}

function rememberedFailure(): string | undefined {
  try {
    const { url, reason, at }: Failure = JSON.parse(readFileSync(failureFile(), 'utf8'));
    return url === officialUrl() && Date.now() - at < RETRY_AFTER_MS ? reason : undefined;
  } catch {
    return undefined;
  }
}
