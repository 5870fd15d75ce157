import { describe, expect, it } from 'vitest';
import { inspectFile } from '../read';
import { damage, expectSound, forAnyDamage, overwrite } from '../test-damage';
import { read, said, zip } from '../test-support';
import { readShapes } from './shp';

const integers = (...values) => Buffer.from(Int32Array.from(values).buffer);
const doubles = (...values) => Buffer.from(Float64Array.from(values).buffer);
const bigEndian = (...values) => integers(...values).swap32();
const BOX = doubles(0, 0, 0, 0);

const point = (x, y) => Buffer.concat([integers(1), doubles(x, y)]);
const pointZ = (x, y) => Buffer.concat([integers(11), doubles(x, y, 12, -1e39)]);
const multipoint = (...numbers) => Buffer.concat([integers(8), BOX, integers(numbers.length / 2), doubles(...numbers)]);
const NULL_SHAPE = integers(0);
const POLYGON = Buffer.concat([integers(5), BOX, integers(2, 4, 0, 3), doubles(0, 0, 0, 1, 1, 0, 5, 5)]);

function withHeader(type, body) {
  const header = Buffer.alloc(100);
  header.writeInt32BE(9994, 0);
  header.writeInt32BE(50 + body.length / 2, 24);
  header.writeInt32LE(type, 32);
  return Buffer.concat([header, body]);
}
const shp = (...shapes) =>
  withHeader(shapes[0][0], Buffer.concat(shapes.flatMap((shape, at) => [bigEndian(at + 1, shape.length / 2), shape])));

/** Each text is bytes, written as Latin-1. A row whose first value starts with `*` is deleted. */
function dbf(fields, rows, languageDriver = 0) {
  const header = Buffer.alloc(33 + 32 * fields.length);
  header.set([3, 126, 1, 1]);
  header.writeUInt32LE(rows.length, 4);
  header.writeUInt16LE(header.length, 8);
  header.writeUInt16LE(1 + 20 * fields.length, 10);
  header[29] = languageDriver;
  for (const [at, field] of fields.entries()) {
    const [name, type = 'C'] = field.split(':');
    header.write(name.padEnd(11, '\0') + type, 32 + 32 * at);
    header[48 + 32 * at] = 20;
  }
  header[header.length - 1] = 13;
  const lines = rows.map((row) => (row[0][0] === '*' ? '*' : ' ') + row.map((cell) => cell.padEnd(20)).join(''));
  return Buffer.concat([header, Buffer.from(lines.join(''), 'latin1')]);
}

const WGS84 = 'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]]]';
const BRITISH =
  'PROJCS["British_National_Grid",GEOGCS["GCS_OSGB_1936",DATUM["D_OSGB_1936",SPHEROID["Airy_1830",6377563.396,299.3249646]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",400000.0],PARAMETER["False_Northing",-100000.0],PARAMETER["Central_Meridian",-2.0],PARAMETER["Scale_Factor",0.9996012717],PARAMETER["Latitude_Of_Origin",49.0],UNIT["Meter",1.0]]';
const PARTS = {
  'a.shp': shp(point(-7.5, 46.25), point(8.125, -0.5)),
  'a.dbf': dbf(
    ['name', 'rate_Bps:N'],
    [
      ['Pier', '1.250'],
      ['Reef', '****'],
    ],
  ),
  'a.prj': WGS84,
};
const SITES = [
  { id: 'Pier', lat: 46.25, lon: -7.5, rate: 1.25 },
  { id: 'Reef', lat: -0.5, lon: 8.125 },
];

describe('a shapefile', () => {
  it('gives its points, with their attributes', () =>
    expect(read(zip(PARTS))).toMatchObject({ sites: SITES, warnings: [] }));

  it('is found in a folder, in upper case, and beside what macOS adds', () => {
    const archive = zip({
      '__MACOSX/gis/._A.SHP': 'junk',
      'gis/A.SHP': PARTS['a.shp'],
      'gis/a.Dbf': PARTS['a.dbf'],
      'gis/A.kml': '<kml/>',
    });
    expect(read(archive).sites).toEqual(SITES);
  });

  it('gives points with heights and multipoints, and reports what it skips', () => {
    const archive = zip({
      'a.shp': shp(pointZ(1, 2), NULL_SHAPE, point(9, 9), multipoint(1.1, 2.1, 1.2, 2.2)),
      'a.dbf': dbf(['name'], [['A'], ['B'], ['*C'], ['D']]),
    });
    expect(read(archive).sites.map(({ id, lat }) => [id, lat])).toEqual([
      ['A', 2],
      ['D', 2.1],
      ['D (2)', 2.2],
    ]);
    expect(said(archive)).toMatch(/1 feature that the .dbf marks as deleted[^]*1 feature with no position \("B"\)/);
  });

  it('follows its index, where an edit left records out of order', () => {
    const index = withHeader(1, bigEndian(64, 10, 50, 10));
    expect(read(zip({ ...PARTS, 'a.shx': index })).sites[0]).toMatchObject({ id: 'Pier', lat: -0.5 });
  });

  it.each([
    ['UTF-8 that nothing declares', Buffer.from('Łódź').toString('latin1'), {}, 0x57, 'Łódź'],
    ['a .cpg', '\xa3\xf3d\x9f', { 'a.cpg': 'ANSI 1250\r\n' }, 0x03, 'Łódź'],
    ['an ISO page', '\xa3\xf3d\xbc', { 'a.cpg': '88592' }, 0, 'Łódź'],
    ['a DOS page in the header', 'K\x94ln', {}, 0x02, 'Köln'],
    ['a .cpg that is wrong', 'K\xf6ln', { 'a.cpg': 'UTF-8' }, 0, 'Köln'],
    ['a letter cut by the field’s width', 'K\xc3\xb6ln\xc3', { 'a.cpg': 'UTF-8' }, 0, 'Köln'],
    ['a long id', '8944501203187654321', {}, 0, '8944501203187654321'],
  ])('reads names by %s', (_, stored, more, driver, id) => {
    const table = dbf([/^\d/.test(stored) ? 'id:N' : 'id'], [[stored]], driver);
    expect(read(zip({ 'a.shp': shp(point(1, 2)), 'a.dbf': table, ...more })).sites[0].id).toBe(id);
  });

  it('is converted from its .prj, and without one asks for its system', () => {
    const parts = { 'a.shp': shp(point(451_230, 206_410)) };
    const oxford = { lat: expect.closeTo(51.754046, 4), lon: expect.closeTo(-1.259236, 4) };
    expect(read(zip({ ...parts, 'a.prj': BRITISH })).sites).toMatchObject([oxford]);
    expect(inspectFile(zip(parts)).fault.remedy).toBe('crs');
    expect(read(zip(parts), { crs: 'EPSG:27700' }).sites).toMatchObject([oxford]);
  });

  it('alone says which parts it lacks', () => expect(said(PARTS['a.shp'])).toMatch(/without its .dbf[^]*\.prj/));

  it('is chosen among several as a sheet is', () => {
    const archive = zip({ 'lake.shp': shp(POLYGON), ...PARTS, 'b.shp': shp(point(1, 2)) });
    expect(said(archive)).toBe('Read the layer "a", and not "lake" and "b".');
    expect(read(archive, { sheet: 'B' }).sites).toMatchObject([{ lat: 2 }]);
    expect(() => read(archive, { sheet: 'lake' })).toThrow('only 1 shape');
  });

  it('decodes a polygon’s rings', () =>
    expect([...readShapes(shp(POLYGON))].map((decode) => decode())).toEqual([
      [
        {
          kind: 'polygons',
          parts: [
            [
              [0, 0],
              [0, 1],
              [1, 0],
            ],
            [[5, 5]],
          ],
        },
      ],
    ]));

  it.each(
    Object.entries({
      'a dBASE table': dbf(['name', 'lat', 'lon'], Array(25).fill(['A', '2', '2'])),
      'the .shx': withHeader(1, bigEndian(50, 10)),
      'the .prj': WGS84,
      'do not belong together': zip({ ...PARTS, 'a.shp': shp(point(1, 2)) }),
      '.shp is damaged or cut short': PARTS['a.shp'].subarray(0, 140),
      '.dbf is damaged or cut short': zip({ ...PARTS, 'a.dbf': PARTS['a.dbf'].subarray(0, 150) }),
      'a local grid': zip({ ...PARTS, 'a.prj': 'LOCAL_CS["Site grid",UNIT["Meter",1.0]]' }),
      'more than 20,000 sites': shp(multipoint(...Array.from({ length: 40_020 }, (_, at) => at / 1000))),
    }),
  )('is refused: %s', (message, file) => expect(() => read(file)).toThrow(message));

  const whole = {
    ...PARTS,
    'a.shp': shp(multipoint(451_230, 206_410), POLYGON),
    'a.prj': Buffer.from(BRITISH),
    'a.shx': withHeader(1, bigEndian(50, 28, 82, 58)),
  };
  it.each(Object.keys(whole))('takes damage to %s', (part) =>
    forAnyDamage((changes) => {
      for (const harm of [damage, overwrite]) expectSound(zip({ ...whole, [part]: harm(whole[part], changes) }, 0));
    }),
  );
});
