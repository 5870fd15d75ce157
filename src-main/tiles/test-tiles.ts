/** Tiles, tile files and a tile server, made for the tests. */
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { crc32, deflateSync, gzipSync } from 'node:zlib';
import Sqlite from 'better-sqlite3';
import Pbf from 'pbf';
import { Compression, TileType, zxyToTileId } from 'pmtiles';

export type Tile = [z: number, x: number, y: number, bytes: Uint8Array];

/** A PNG of one pixel. */
export function pngOf(red: number, green: number, blue: number): Buffer {
  const word = (value: number): Buffer => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
  const chunk = (name: string, data: Uint8Array): Buffer[] => {
    const named = Buffer.concat([Buffer.from(name), data]);
    return [word(data.length), named, word(crc32(named))];
  };
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    ...chunk('IHDR', Buffer.concat([word(1), word(1), Buffer.from([8, 2, 0, 0, 0])])),
    ...chunk('IDAT', deflateSync(Buffer.from([0, red, green, blue]))),
    ...chunk('IEND', Buffer.alloc(0)),
  ]);
}

/** A vector tile whose one layer covers its northern half. */
export function northernHalf(layerName: string): Uint8Array {
  const [extent, zigzag] = [4096, (value: number): number => (value << 1) ^ (value >> 31)];
  const [moveOnce, lineThrice, close, polygon] = [9, 26, 15, 3];
  const ring = [moveOnce, 0, 0, lineThrice, ...[extent, 0, 0, extent / 2, -extent, 0].map(zigzag), close];
  const pbf = new Pbf();
  const writeFeature = (): void => {
    pbf.writeVarintField(3, polygon);
    pbf.writePackedVarint(4, ring);
  };
  const writeLayer = (): void => {
    pbf.writeVarintField(15, 2);
    pbf.writeStringField(1, layerName);
    pbf.writeMessage(2, writeFeature, undefined);
    pbf.writeVarintField(5, extent);
  };
  pbf.writeMessage(3, writeLayer, undefined);
  return pbf.finish();
}

/** Its `tiles` is a view, as in files that store each image once. Without `metadata`, it has no such table. */
export function writeMbtiles(path: string, tiles: Tile[], metadata?: Record<string, string>): string {
  const db = new Sqlite(path);
  db.exec(`CREATE TABLE map (zoom_level, tile_column, tile_row, tile_data); CREATE VIEW tiles AS SELECT * FROM map`);
  for (const [z, x, y, bytes] of tiles)
    db.prepare('INSERT INTO map VALUES (?, ?, ?, ?)').run(z, x, 2 ** z - 1 - y, bytes);
  if (metadata) db.exec('CREATE TABLE metadata (name, value)');
  for (const row of Object.entries(metadata ?? {})) db.prepare('INSERT INTO metadata VALUES (?, ?)').run(...row);
  db.close();
  return path;
}

export function pmtilesOf(tiles: Tile[], { vector = false, attribution = '' } = {}): Buffer {
  const entries = tiles
    .map(([z, x, y, bytes]) => ({ id: zxyToTileId(z, x, y), bytes: vector ? gzipSync(bytes) : bytes }))
    .sort((a, b) => a.id - b.id);
  const directory = new Pbf();
  // The count; then for each entry the step in id, the run, the length, and the offset plus 1, or 0 if it follows on.
  for (const value of [
    entries.length,
    ...entries.map(({ id }, index) => id - (entries[index - 1]?.id ?? 0)),
    ...entries.map(() => 1),
    ...entries.map(({ bytes }) => bytes.length),
    ...entries.map((_, index) => (index === 0 ? 1 : 0)),
  ]) {
    directory.writeVarint(value);
  }
  const sections = [
    gzipSync(directory.finish()),
    gzipSync(JSON.stringify({ attribution })),
    Buffer.alloc(0),
    Buffer.concat(entries.map(({ bytes }) => bytes)),
  ];
  const header = Buffer.alloc(127);
  header.write('PMTiles\x03');
  sections.reduce((offset, { length }, index) => {
    header.writeUInt32LE(offset, 8 + 16 * index);
    header.writeUInt32LE(length, 16 + 16 * index);
    return offset + length;
  }, header.length);
  const zooms = tiles.map(([z]) => z);
  const kind = vector ? [Compression.Gzip, TileType.Mvt] : [Compression.None, TileType.Png];
  header.set([1, Compression.Gzip, ...kind, Math.min(...zooms), Math.max(...zooms)], 96);
  return Buffer.concat([header, ...sections]);
}

export interface TileServer {
  address: string;
  requests: IncomingMessage[];
  stop(): void;
}

/** A server on loopback. */
export async function serveTiles(
  answer: (request: IncomingMessage, response: ServerResponse) => void,
): Promise<TileServer> {
  const requests: IncomingMessage[] = [];
  const server = createServer((request, response) => {
    requests.push(request);
    answer(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/{z}/{x}/{y}.png`;
  return { address, requests, stop: () => server.close().closeAllConnections() };
}
