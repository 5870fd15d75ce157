import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { temporaryFolder } from '../temporary-folder';
import { FALLBACK_NAME } from './fallback-electron';
import { OFFICIAL_NAME, OFFICIAL_VERSION } from './official-electron';
import { say } from './progress';
import { chooseRuntime } from './runtime';

// A small archive stands in for the release, so its checksum takes the place of the real one.
const release = await vi.hoisted(async () => {
  const { zipSync, strToU8 } = await import('fflate');
  const { createHash } = await import('node:crypto');
  const file = (text: string, mode: number) => [strToU8(text), { os: 3, attrs: mode << 16 }];
  const zip = zipSync({ electron: file('program', 0o100755), 'locales/link': file('../electron', 0o120777) });
  return { zip, checksum: createHash('sha256').update(zip).digest('hex') };
});
vi.mock('../../node_modules/electron/checksums.json', async (original) => {
  const names = Object.keys((await original<{ default: object }>()).default);
  return { default: Object.fromEntries(names.map((name) => [name, release.checksum])) };
});
vi.mock('node:timers/promises', () => ({ setTimeout: async () => undefined }));
vi.mock('./progress', () => ({ say: vi.fn(), step: (_label, work) => work() }));

async function mirror(respond: (response: ServerResponse) => unknown) {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    requests.push(request.url!);
    respond(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  vi.stubEnv('ELECTRON_MIRROR', `http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  return requests;
}

describe.runIf(process.platform === 'linux' && process.arch === 'x64')('choosing an Electron', () => {
  let cache: string;
  beforeEach(() => {
    cache = temporaryFolder();
    mkdirSync(join(cache, FALLBACK_NAME));
    vi.stubEnv('FERRYDECK_CACHE', cache).stubEnv('FERRYDECK_RUNTIME', '').stubEnv('no_proxy', '127.0.0.1');
    vi.mocked(say).mockClear();
  });
  afterEach(() => vi.unstubAllEnvs());

  it('downloads the official release once, with its links and run bits', async () => {
    const requests = await mirror((response) => response.end(release.zip));
    const { kind, folder, executable } = await chooseRuntime();
    await chooseRuntime();
    expect([kind, requests]).toEqual(['official', [`/v${OFFICIAL_VERSION}/${OFFICIAL_NAME}.zip`]]);
    expect(statSync(executable).mode & 0o100).toBe(0o100);
    expect(readFileSync(join(folder, 'locales', 'link'), 'utf8')).toBe('program');
  });

  it('lets two set-ups race', async () => {
    await mirror((response) => response.end(release.zip));
    const [first, second] = await Promise.all([chooseRuntime(), chooseRuntime()]);
    expect([first.kind, second.kind]).toEqual(['official', 'official']);
    expect(readdirSync(cache).sort()).toEqual([FALLBACK_NAME, OFFICIAL_NAME]);
  });

  it.each<[string, number, (response: ServerResponse) => unknown]>([
    ['HTTP 404', 1, (response) => response.writeHead(404).end()],
    ['its checksum is wrong', 1, (response) => response.end('something else')],
    ['other side closed', 2, (response) => response.write('half', () => response.destroy())],
    ['no answer', 2, () => vi.advanceTimersByTime(12_000)],
  ])('falls back in one line, and remembers, after: %s (tries: %i)', async (reason, tries, respond) => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'], shouldAdvanceTime: true });
    onTestFinished(() => void vi.useRealTimers());
    const requests = await mirror(respond);
    expect((await chooseRuntime()).kind).toBe('registry');
    expect(vi.mocked(say).mock.calls).toEqual([
      [expect.stringContaining(`(${reason}); using the older Electron 33.2.1`)],
    ]);
    expect((await chooseRuntime()).kind).toBe('registry');
    expect(requests).toHaveLength(tries);
    expect(readdirSync(cache).sort()).toEqual([FALLBACK_NAME, 'failed-download.json']);
  });

  it.each<[string, (response: ServerResponse) => unknown]>([
    ['a busy server', (response) => response.writeHead(503).end()],
    ['a broken transfer', (response) => response.write('half', () => response.destroy())],
    ['silence', () => vi.advanceTimersByTime(6000)],
  ])('gets the official release from a slow second try, after %s', async (_, fail) => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    const requests = await mirror((response) => {
      if (requests.length === 1) return fail(response);
      vi.advanceTimersByTime(8000);
      response.end(release.zip);
    });
    expect([(await chooseRuntime()).kind, requests.length]).toEqual(['official', 2]);
  });

  it('tries again when told to, or with another mirror', async () => {
    const requests = await mirror((response) => response.writeHead(503).end());
    await chooseRuntime();
    vi.stubEnv('FERRYDECK_RUNTIME', 'official');
    await expect(chooseRuntime()).rejects.toThrow('HTTP 503');
    expect(requests).toHaveLength(2 + 3);
    vi.stubEnv('FERRYDECK_RUNTIME', '');
    await mirror((response) => response.end(release.zip));
    expect((await chooseRuntime()).kind).toBe('official');
  });

  it('asks no mirror when told to use the registry, and refuses any other choice', async () => {
    const requests = await mirror((response) => response.end(release.zip));
    vi.stubEnv('FERRYDECK_RUNTIME', 'registry');
    expect([(await chooseRuntime()).kind, requests]).toEqual(['registry', []]);
    vi.stubEnv('FERRYDECK_RUNTIME', 'latest');
    await expect(chooseRuntime()).rejects.toThrow('"official" or "registry"');
  });
});
