import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { tileUrl } from '@shared/geo/tile-template';
import { temporaryFolder } from '../temporary-folder';
import { TileCache } from './cache';
import { OnlineTiles } from './online';
import { pngOf, serveTiles } from './test-tiles';

const PNG = pngOf(1, 2, 3);
const DAY_MS = 86_400_000;
let folder, server, cache, tiles, answer, faults;

const url = (x) => tileUrl(server.address, { z: 5, x, y: 0 });

function start(mostBytes = 1e6) {
  cache?.close();
  cache = new TileCache(join(folder, 'cache'), mostBytes, (error) => faults.push(error));
  tiles = new OnlineTiles(cache, fetch, 'Ferrydeck/test');
}

beforeEach(async () => {
  [folder, faults] = [temporaryFolder(), []];
  answer = (_, response) => response.end(PNG);
  server = await serveTiles((request, response) => answer(request, response));
  start();
});

afterEach(() => {
  vi.useRealTimers();
  server.stop();
  cache.close();
});

test('a tile is fetched once, under our name, and kept for 7 days if the server gives no expiry', async () => {
  const answers = [...(await Promise.all([tiles.read(url(0)), tiles.read(url(0))])), await tiles.read(url(0))];
  for (const { tile } of answers) expect(tile.bytes).toEqual(new Uint8Array(PNG));
  expect(server.requests.map(({ headers }) => headers['user-agent'])).toEqual(['Ferrydeck/test']);
  expect((cache.get(url(0)).expiresAt - Date.now()) / DAY_MS).toBeCloseTo(7, 2);
});

test('an expired tile shows at once, and is renewed by its tag', async () => {
  answer = (_, response) => response.writeHead(200, { 'Cache-Control': 'max-age=0', ETag: '"one"' }).end(PNG);
  await tiles.read(url(0));
  answer = (_, response) => response.writeHead(304, { 'Cache-Control': 'public, max-age=86400' }).end();
  expect((await tiles.read(url(0))).tile).toBeDefined();
  await vi.waitFor(() => expect((cache.get(url(0)).expiresAt - Date.now()) / DAY_MS).toBeCloseTo(1, 2), 20_000);
  expect(server.requests[1].headers['if-none-match']).toBe('"one"');
});

test('offline, after a restart, even expired tiles show, and others say why not', async () => {
  answer = (_, response) => response.writeHead(200, { Expires: new Date(1000).toUTCString() }).end(PNG);
  await tiles.read(url(0));
  server.stop();
  start();
  expect((await tiles.read(url(0))).tile.bytes).toEqual(new Uint8Array(PNG));
  expect((await tiles.read(url(1))).problem).toContain('cannot be reached');
});

test('the cache holds to its limit, and drops what was longest unseen', async () => {
  start(3 * PNG.length);
  for (const x of [0, 1, 2, 0, 3]) await tiles.read(url(x));
  start(3 * PNG.length);
  expect(cache.bytes).toBe(3 * PNG.length);
  expect([0, 1, 2, 3].filter((x) => cache.get(url(x)))).toEqual([0, 2, 3]);
  cache.clear();
  expect([cache.bytes, cache.get(url(0))]).toEqual([0, undefined]);
});

test.each([
  [200, '<html>Sign in</html>', /not a tile/],
  [403, PNG, /status 403/],
  [404, 'No such tile', /^$/],
])('an answer with status %i that is no tile is not kept', async (status, body, problem) => {
  answer = (_, response) => response.writeHead(status).end(body);
  const result = await tiles.read(url(0));
  expect(result.problem ?? '').toMatch(problem);
  expect([result.tile, cache.bytes]).toEqual([undefined, 0]);
});

const BLOCKED = pngOf(255, 255, 0);
const block = (_, response) =>
  response.writeHead(200, { 'x-blocked': 'Access denied', 'Cache-Control': 'no-cache' }).end(BLOCKED);

test('an "Access blocked" picture is not shown or kept, and the server is then left alone', async () => {
  answer = block;
  for (const x of [0, 1]) expect(await tiles.read(url(x))).toEqual({ problem: expect.stringContaining('has blocked') });
  expect([cache.bytes, server.requests.length]).toEqual([0, 1]);
});

test('an "Access blocked" picture does not replace a good tile', async () => {
  cache.put(url(0), { bytes: PNG, etag: null, expiresAt: 0 });
  answer = block;
  await tiles.read(url(0));
  // With nothing kept, a read waits for the renewal that is under way.
  vi.spyOn(cache, 'get').mockReturnValueOnce(undefined);
  await tiles.read(url(0));
  expect((await tiles.read(url(0))).tile.bytes).toEqual(new Uint8Array(PNG));
});

test.each([
  [429, { 'Retry-After': '120' }, 120],
  [503, { 'Retry-After': 'Tue, 01 Jan 2030 00:05:00 GMT' }, 300],
  [429, { 'Retry-After': 'Fri, 01 Jan 2027 00:05:00 GMT', Date: 'Fri, 01 Jan 2027 00:00:00 GMT' }, 300],
  [429, {}, 60],
  [429, { 'Retry-After': 'soon' }, 60],
  [429, { 'Retry-After': '999999999' }, 86_400],
])('after status %i with %o, nothing is asked for %i s', async (status, headers, seconds) => {
  const now = Date.UTC(2030, 0, 1);
  vi.useFakeTimers({ toFake: ['Date'], now });
  await tiles.read(url(0));
  answer = (_, response) => response.writeHead(status, { Date: new Date(now).toUTCString(), ...headers }).end();
  expect((await tiles.read(url(1))).problem).toContain('asks for a pause');
  answer = (_, response) => response.end(PNG);
  vi.setSystemTime(now + 1000 * (seconds - 1));
  expect((await tiles.read(url(2))).problem).toContain('asks for a pause');
  expect((await tiles.read(url(0))).tile).toBeDefined();
  expect(server.requests).toHaveLength(2);
  vi.setSystemTime(now + 1000 * seconds);
  expect((await tiles.read(url(2))).tile).toBeDefined();
});

test('a no-cache tile expires at once, and a no-store tile is not kept', async () => {
  answer = (_, response) => response.writeHead(200, { 'Cache-Control': 'max-age=600, No-Cache' }).end(PNG);
  await tiles.read(url(0));
  expect(cache.get(url(0)).expiresAt).toBeLessThanOrEqual(Date.now());
  answer = (_, response) => response.writeHead(200, { 'Cache-Control': 'no-store' }).end(PNG);
  expect((await tiles.read(url(1))).tile).toBeDefined();
  expect(cache.get(url(1))).toBeUndefined();
});

test('a damaged cache is started afresh', async () => {
  writeFileSync(join(folder, 'cache'), 'not a database'.repeat(100));
  expect((await tiles.read(url(0))).tile).toBeDefined();
  expect([faults.length, cache.bytes]).toEqual([1, PNG.length]);
});
