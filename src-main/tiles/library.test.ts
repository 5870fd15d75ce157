import {
  chmodSync,
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { ONLINE_LAYER } from '@shared/bridge/tiles';
import { InputError } from '@shared/common/errors';
import { Random } from '@shared/common/random';
import { temporaryFolder } from '../temporary-folder';
import { MapLibrary } from './library';
import { openArchive } from './open-archive';
import { northernHalf, pmtilesOf, pngOf, writeMbtiles } from './test-tiles';

const [RED, BLUE] = [pngOf(255, 0, 0), pngOf(0, 0, 255)];
const TILES = [
  [2, 1, 0, RED],
  [2, 1, 3, BLUE],
  [3, 2, 0, RED],
];
const online = { read: vi.fn(async () => ({})) };
let folder;

const at = (name) => join(folder, name);
const write = (name, bytes) => (writeFileSync(at(name), bytes), at(name));

/** Its files are closed before their folder is removed, since Windows cannot delete an open one. */
function open() {
  const library = new MapLibrary(at('layers.json'), online);
  onTestFinished(() => library.close());
  return library;
}

beforeEach(() => void (folder = temporaryFolder()));

describe.each([
  ['MBTiles', (tiles, attribution) => writeMbtiles(at('map.any'), tiles, { attribution })],
  ['PMTiles', (tiles, attribution, vector) => write('map.any', pmtilesOf(tiles, { attribution, vector }))],
])('%s', (_, make) => {
  test('rows count from the north, and the credit is plain text', async () => {
    const library = open();
    const [{ id, contents }] = (await library.add(make(TILES, '<a href="x">&copy; Harbour</a> Board'))).files;
    expect(contents).toMatchObject({ vector: false, minZoom: 2, maxZoom: 3, attribution: '© Harbour Board' });
    expect((await library.read(id, { z: 2, x: 1, y: 0 })).tile).toEqual({ bytes: new Uint8Array(RED), vector: false });
    expect((await library.read(id, { z: 2, x: 1, y: 3 })).tile.bytes).toEqual(new Uint8Array(BLUE));
    expect(await library.read(id, { z: 2, x: 0, y: 0 })).toEqual({});
  });

  test('vector tiles come unpacked', async () => {
    const [library, tile] = [open(), northernHalf('water')];
    const [{ id, contents }] = (await library.add(make([[0, 0, 0, gzipSync(tile)]], '', true))).files;
    expect(contents.vector).toBe(true);
    expect((await library.read(id, { z: 0, x: 0, y: 0 })).tile).toEqual({ bytes: tile, vector: true });
  });

  test('a file is remembered, left unchanged, reported while it is missing, and taken back', async () => {
    const path = make(TILES, '');
    const bytes = readFileSync(path);
    const first = open();
    await first.add(path);
    await first.close();
    expect(readFileSync(path)).toEqual(bytes);
    rmSync(path);
    const library = open();
    expect((await library.list()).files[0].problem).toBe('map.any cannot be shown: it is no longer there.');
    writeFileSync(path, bytes);
    expect((await library.list()).files).toMatchObject([{ shown: true, contents: { maxZoom: 3 } }]);
  });

  test('damage anywhere gives tiles or a message', async () => {
    const [whole, random] = [readFileSync(make(TILES, '')), new Random(1)];
    let messages = 0;
    for (let trial = 0; trial < 60; trial++) {
      const bytes = Buffer.from(trial % 3 ? whole : whole.subarray(0, random.below(whole.length)));
      for (let flip = 0; flip < 3; flip++) bytes[random.below(Math.min(250, bytes.length))] = random.below(256);
      const library = open();
      try {
        const { id } = (await library.add(write(`damaged-${trial}`, bytes))).files.at(-1);
        const { problem } = await library.read(id, { z: 2, x: 1, y: 0 });
        if (problem) expect(problem).toContain(`damaged-${trial} cannot be shown`);
        await library.remove(id);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        messages++;
      }
    }
    expect(messages).toBeGreaterThan(20);
  });
});

test('an MBTiles file with no metadata takes its bounds from its tiles', async () => {
  const [{ contents }] = (await open().add(writeMbtiles(at('bare.mbtiles'), [[1, 1, 0, RED]]))).files;
  expect(contents.bounds.map(Math.round)).toEqual([0, 0, 180, 85]);
});

test.each([
  ['it is not an MBTiles or PMTiles file', () => write('map', 'id,lat,lon')],
  ['it is not an MBTiles or PMTiles file', () => write('map', '')],
  ['it is cut short', () => write('map', pmtilesOf(TILES).subarray(0, -10))],
  ['it is not in version 3 of PMTiles', () => write('map', Buffer.from('PM\x02\x00'))],
  ['MapLibre Tiles (MLT)', () => write('map', pmtilesOf(TILES).fill(6, 99, 100))],
  ['MapLibre Tiles (MLT)', () => writeMbtiles(at('map'), TILES, { format: 'mlt' })],
  ['of a kind that Ferrydeck does not know', () => write('map', pmtilesOf(TILES).fill(7, 99, 100))],
  ['it holds no tiles', () => writeMbtiles(at('map'), [])],
  ['neither an image nor a vector tile', () => writeMbtiles(at('map'), [[0, 0, 0, Buffer.from('<html>')]])],
  ['no table of tiles', () => (new Sqlite(at('map')).exec('CREATE TABLE other (id)').close(), at('map'))],
])('refuses a file because %s, and does not remember it', async (cause, make) => {
  await expect(open().add(make())).rejects.toThrow(cause);
  expect((await open().list()).files).toEqual([]);
});

// Windows has no such permission bits.
describe.runIf(process.platform !== 'win32')('a WAL-mode MBTiles file in a read-only folder', () => {
  async function openReadOnly(path) {
    // Permissions do not bind root.
    const isRoot = process.getuid() === 0;
    chmodSync(folder, 0o555);
    if (isRoot) process.seteuid(65534);
    try {
      return await openArchive(path);
    } finally {
      if (isRoot) process.seteuid(0);
      chmodSync(folder, 0o755);
    }
  }

  test('is read', async () => {
    const path = writeMbtiles(at('100% sea? #1.mbtiles'), TILES);
    new Sqlite(path).exec('PRAGMA journal_mode = WAL').close();
    const archive = await openReadOnly(path);
    expect(await archive.read({ z: 2, x: 1, y: 3 })).toEqual(BLUE);
    await archive.close();
    expect(readdirSync(folder)).toEqual(['100% sea? #1.mbtiles']);
  });

  test('is not read without the changes in its journal', async () => {
    const writer = new Sqlite(writeMbtiles(at('source'), TILES));
    writer.exec('PRAGMA journal_mode = WAL; DELETE FROM map WHERE zoom_level = 3');
    for (const suffix of ['', '-wal']) copyFileSync(at(`source${suffix}`), at(`map${suffix}`));
    writer.close();
    await expect(openReadOnly(at('map'))).rejects.toThrow('Copy both to a folder that can be written');
  });
});

test.runIf(process.platform === 'linux')('a library that is closed holds no file open', async () => {
  const held = () => readdirSync('/proc/self/fd').filter((fd) => linkOf(`/proc/self/fd/${fd}`).startsWith(folder));
  const linkOf = (path) => (existsSync(path) ? readlinkSync(path) : '');
  const library = open();
  await library.add(write('a', pmtilesOf(TILES)));
  await library.add(writeMbtiles(at('b'), TILES));
  expect(held()).toHaveLength(2);
  await library.close();
  expect(held()).toEqual([]);
});

test('opening a file again brings it to the top, once', async () => {
  const [library, first, second] = [open(), write('a', pmtilesOf(TILES)), write('b', pmtilesOf(TILES))];
  for (const path of [first, second, first]) await library.add(path);
  expect((await open().list()).files.map(({ name }) => name)).toEqual(['b', 'a']);
});

test('the online map is off at first, and is asked for nothing while it is off', async () => {
  const library = open();
  expect((await library.list()).online.shown).toBe(false);
  await library.read(ONLINE_LAYER, { z: 0, x: 0, y: 0 });
  expect(online.read).not.toHaveBeenCalled();
  await library.setOnline({ shown: true, address: 'http://127.0.0.1/{z}/{x}/{-y}', attribution: '' });
  await open().read(ONLINE_LAYER, { z: 2, x: 1, y: 0 });
  expect(online.read).toHaveBeenCalledWith('http://127.0.0.1/2/1/3');
});

test.each([
  ['tiles/{z}/{x}/{y}.png', 'starts with https://'],
  ['http://127.0.0.1/{z}/{x}.png', 'needs {z}, {x} and {y}'],
  ['http://127.0.0.1/{z}/{x}/{y}?key={apikey}', 'in place of {apikey}'],
])('refuses the tile address %s', async (address, message) => {
  await expect(open().setOnline({ shown: false, address, attribution: '' })).rejects.toThrow(message);
});
