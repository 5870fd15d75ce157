// eslint-disable-next-line no-restricted-imports -- SQLite is the independent writer of the test files
import Database from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { expectSound, forAnyDamage, overwrite } from '../test-damage';
import { read, said } from '../test-support';
import { Sqlite } from './sqlite';

const integers = (...values) => Buffer.from(Uint32Array.from(values).buffer);
const doubles = (...values) => Buffer.from(Float64Array.from(values).buffer);
const wkb = (type, ...body) => Buffer.concat([Buffer.of(1), integers(type), ...body]);
const point = (x, y) => wkb(1, doubles(x, y));
const blob = (geometry, flags = 1, envelope = doubles()) =>
  Buffer.concat([Buffer.from('GP\0'), Buffer.of(flags), integers(0), envelope, geometry]);

/** SQLite itself writes the file, with pages so small that a few rows make a deep tree. */
function database(fill, pragmas = '') {
  const db = new Database(':memory:');
  db.exec(`PRAGMA page_size = 512; ${pragmas}`);
  db.transaction(() => fill(db))();
  return db.serialize();
}

function geoPackage(layers) {
  return database((db) => {
    db.exec(`CREATE TABLE gpkg_contents (table_name TEXT PRIMARY KEY);
      CREATE TABLE gpkg_geometry_columns (table_name, column_name, geometry_type_name, srs_id);
      CREATE TABLE gpkg_spatial_ref_sys (srs_id INTEGER NOT NULL PRIMARY KEY, organization, organization_coordsys_id, definition);
      INSERT INTO gpkg_spatial_ref_sys VALUES (4326, 'EPSG', 4326, ''), (7, 'epsg', 2263, 'undefined'), (0, 'NONE', 0, 'undefined')`);
    for (const [name, { type = 'POINT', system = 4326, rows }] of Object.entries(layers)) {
      db.exec(
        `CREATE TABLE "${name}" (fid INTEGER PRIMARY KEY AUTOINCREMENT, geom ${type}, name TEXT(20), "rate (B/s)" REAL)`,
      );
      db.prepare("INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?)").run(name, type, system);
      const insert = db.prepare(`INSERT INTO "${name}" VALUES (NULL, ?, ?, ?)`);
      for (const [geometry, id, rate = null] of rows) insert.run(geometry, id, rate);
    }
  });
}

const LAKE = { type: 'POLYGON', rows: [[blob(wkb(3, integers(1, 2), doubles(0, 0, 1, 1))), 'Lake']] };
const BIG_ENDIAN_POINT = Buffer.concat([Buffer.of(0), integers(1).swap32(), doubles(8.5, 46.5).swap64()]);
const FILE = geoPackage({
  lake: LAKE,
  unused: { rows: [] },
  'sites, new': {
    type: 'GEOMETRY',
    rows: [
      [blob(point(8, 46)), 'Pier', 1.25],
      [blob(wkb(4, integers(1), wkb(3001, doubles(8.25, 46.25, 9, 9))), 3, doubles(0, 0, 0, 0)), 'Reef', 2],
      [blob(BIG_ENDIAN_POINT, 0), 'Mast'],
      [null, 'Office'],
      [blob(point(NaN, NaN), 17), 'Empty'],
    ],
  },
});

describe('a GeoPackage', () => {
  it('gives the points of its first layer that has any', () => {
    expect(read(FILE).sites).toEqual([
      { id: 'Pier', lat: 46, lon: 8, rate: 1.25 },
      { id: 'Reef', lat: 46.25, lon: 8.25, rate: 2 },
      { id: 'Mast', lat: 46.5, lon: 8.5 },
    ]);
    expect(said(FILE)).toMatch(/"sites, new", and not "lake" and "unused"[^]*2 features with no position/);
  });

  it('is converted from its system, here in feet', () => {
    const file = geoPackage({ a: { system: 7, rows: [[blob(point(984_250, 200_000)), 'Hall']] } });
    expect(read(file).sites).toMatchObject([{ lat: expect.closeTo(40.71563, 4), lon: expect.closeTo(-74, 6) }]);
  });

  it('warns if it has no system, or may have edits in its log', () => {
    const file = geoPackage({ a: { system: 0, rows: [[blob(point(1, 2)), 'A']] } });
    expect(said(file.fill(2, 18, 20))).toMatch(/open in another program[^]*names no coordinate system/);
  });

  const nested = Buffer.concat([...Array(200).fill(wkb(7, integers(1))), point(1, 2)]);
  it.each(
    Object.entries({
      'not a GeoPackage': database((db) => db.exec('CREATE TABLE tiles (a)')),
      'no layer of features': geoPackage({}),
      'only 1 shape ("Lake")': geoPackage({ lake: LAKE }),
      'nested more than 100': geoPackage({ a: { rows: [[blob(nested), 'A']] } }),
      'damaged or cut short': FILE.subarray(0, FILE.length - 512),
      'more than 20,000 sites': geoPackage({
        a: { rows: Array.from({ length: 20_010 }, (_, at) => [blob(point(1, at / 1000)), '']) },
      }),
    }),
  )('is refused: %s', (message, file) => expect(() => read(file)).toThrow(message));

  it('takes damage', () => forAnyDamage((changes) => expectSound(overwrite(FILE, changes))));
});

describe('the reader of SQLite', () => {
  it.each(['UTF-8', 'UTF-16le', 'UTF-16be'])('gives what SQLite stored, in %s, across overflow pages', (encoding) => {
    const numbers = [0, 1, -1, 200, -40_000, 2 ** 24, -(2 ** 40), 2 ** 50, 0.5];
    const rows = Array.from({ length: 1200 }, (_, at) => ({
      key: at - 5,
      'a "b", (c)': 'é'.repeat(at),
      n: numbers[at % 9],
    }));
    const file = database((db) => {
      db.exec(`CREATE TABLE t ([key] integer, -- a comment, (with a bracket
        "a ""b"", (c)" TEXT CHECK (n IN (n, 1)), twice AS (2 * n), n NUMERIC(9, 2), CONSTRAINT pk PRIMARY KEY ("key"))`);
      const insert = db.prepare('INSERT INTO t VALUES (?, ?, ?)');
      for (const row of rows) insert.run(...Object.values(row));
      db.exec(
        "ALTER TABLE t ADD COLUMN later TEXT DEFAULT 'x'; INSERT INTO t (key, n) VALUES (9007199254740993, 8944501203187654321)",
      );
    }, `PRAGMA encoding = '${encoding}'`);
    const last = { key: '9007199254740993', 'a "b", (c)': null, n: '8944501203187654321' };
    expect([...new Sqlite(file).records('T')].map(Object.fromEntries)).toEqual(
      [...rows, last].map((row) => ({ ...row, later: 'x' })),
    );
  });

  it('refuses a page that is its own child', () => {
    const file = database((db) => db.exec(`CREATE TABLE t (a); INSERT INTO t VALUES ${Array(200).fill("('abc')")}`));
    file.writeUInt32BE(2, 512 + 8);
    expect(() => [...new Sqlite(file).records('t')]).toThrow('damaged');
  });
});
