import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../common/errors';
import { checkMissionRules } from '../../mission/rules';
import { missionSchema } from '../../mission/schema';
import { readMatrix } from './matrix';
import { inspectFile } from './read';
import { bytesOf, read, said } from './test-support';
import { withRates } from './update';

const zip = (files, level = 6) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, file]) => [name, bytesOf(file)])), {
    level,
    mtime: '2026-01-01',
  });

const PIER = { id: 'Pier', lat: 46.25, lon: -7.5 };
const REEF = { id: 'Reef & bar', lat: -0.5, lon: 8.125 };

const GPX = `<?xml version="1.0"?><gpx xmlns:x="urn:x"><metadata><name>Survey</name></metadata>
<wpt lon="7.5W" lat="46.25N"><name>Pier</name><link href="a"><text>b</text></link><extensions><x:id>93</x:id><x:rate_Bps>12</x:rate_Bps></extensions></wpt>
<rte><name>Out</name><rtept lat="46.25N" lon="7.5W"><name>Pier</name></rtept><rtept lat='-0.5' lon='8.125'><name> Reef & bar </name></rtept><rtept lat="-0.50" lon="8.125"/></rte>
<trk><trkseg><trkpt lat="1" lon="1"/><trkpt lat="2" lon="1"/></trkseg></trk></gpx>`;

const KML = `<k:kml xmlns:k="http://www.opengis.net/kml/2.2"><k:Folder><k:name>All</k:name>
<k:Placemark id="p1"><k:name>Old pier</k:name><k:description>Deep<br>water</k:description><k:LookAt><k:latitude>1</k:latitude></k:LookAt>
<k:ExtendedData><k:Data name="code"><k:value>Pier</k:value></k:Data><k:SchemaData><k:SimpleData name="Rate (kB/s)">1.250</k:SimpleData></k:SchemaData></k:ExtendedData>
<k:Point><k:coordinates> -7.5 , 46.25 , 10 </k:coordinates></k:Point></k:Placemark>
<k:Placemark><k:name><![CDATA[Reef & bar]]></k:name><k:MultiGeometry><k:Polygon/><k:Point><k:coordinates>8.125,-0.5</k:coordinates></k:Point></k:MultiGeometry></k:Placemark>
<k:Placemark><k:name>Lane</k:name><k:LineString><k:coordinates>1,1 2,2</k:coordinates></k:LineString></k:Placemark></k:Folder></k:kml>`;

const feature = (geometry, properties) => ({ type: 'Feature', geometry, properties });
const point = (...coordinates) => ({ type: 'Point', coordinates });
const GEOJSON = JSON.stringify({
  type: 'FeatureCollection',
  features: [
    feature(point(-7.5, 46.25, 3), { name: 'Pier', lat: 1, rate: '2 kB/s', tags: {} }),
    feature(
      { type: 'GeometryCollection', geometries: [{ type: 'MultiPoint', coordinates: [[8.125, -0.5]] }] },
      { name: 'Reef & bar', rate: 1.125 },
    ),
    feature(point(1, 2), { name: 'Quay', kind: 'base' }),
    feature(null, { name: 'Office' }),
    feature({ type: 'Polygon', coordinates: [] }, null),
  ],
});

const ITEMS = [
  [22, 3, 1, 2],
  [178, 2, 0, 0],
  [16, 3, 46.25, -7.5],
  [19, 3, 46.25, -7.5],
  [19, 3, 0, 0],
  [18, 10, -0.5, 8.125],
  [16, 1, 30, 40],
  [201, 3, 5, 5],
  [21, 3, 1, 2],
];
const WAYPOINTS = [
  'QGC WPL 110',
  ...[[16, 0, 1, 2], ...ITEMS].map(([command, frame, lat, lon], at) =>
    [at, 0, frame, command, 0, 0, 0, 0, lat, lon, 50, 1].join('\t'),
  ),
].join('\r\n');
const PLAN = JSON.stringify({
  fileType: 'Plan',
  mission: {
    plannedHomePosition: [1, 2, 0],
    items: [
      ...ITEMS.map(([command, frame, lat, lon], at) => ({
        type: 'SimpleItem',
        doJumpId: at + 1,
        command,
        frame,
        params: [0, 0, 0, null, lat, lon, 50],
      })),
      { type: 'ComplexItem', complexItemType: 'survey' },
    ],
  },
});

const MISSION = {
  format: 'ferrydeck-mission',
  version: 1,
  name: 'Bay',
  fleet: { count: 2, speed: 4 },
  sites: [{ ...PIER, rate: 1, profile: [1, 2] }],
};

function workbookParts(sheets) {
  const cell = (value) =>
    typeof value === 'number'
      ? `<c><v>${value}</v></c>`
      : value.startsWith('<c')
        ? value
        : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  const named = Object.entries(sheets);
  return {
    'xl/workbook.xml': `<workbook><sheets>${named.map(([name], at) => `<sheet name="${name}" r:id="r${at}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${named.map((_, at) => `<Relationship Id="r${at}" Target="/xl/worksheets/s${at}.xml"/>`).join('')}</Relationships>`,
    'xl/sharedStrings.xml': '<sst><si><r><t>Reef </t></r><r><rPr/><t>&amp; bar</t></r><rPh><t>x</t></rPh></si></sst>',
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/><numFmt numFmtId="165" formatCode='0.0\\ "kB/s"'/></numFmts>
      <cellXfs>${[0, 164, 46, 165, 14].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      named.map(([, rows], at) => [
        `xl/worksheets/s${at}.xml`,
        `<worksheet><sheetData>${rows.map((row) => `<row>${row.map(cell).join('')}</row>`).join('')}</sheetData></worksheet>`,
      ]),
    ),
  };
}
const workbook = (sheets) => zip(workbookParts(sheets));
const SHEETS = {
  Notes: [['Read me']],
  Sites: [
    ['Survey'],
    [],
    ['name', '<c r="C3" t="str"><v>lat</v></c>', 'lon', 'rate'],
    ['Pier', '', '46,25', -7.5, 1.125],
    ['<c t="s"><v>0</v></c>', '', -0.5, '<c><f>A1</f><v>8.1250000000000018</v></c>'],
  ],
  Spare: [
    ['id', 'lat', 'lon'],
    ['Z', 1, 2],
  ],
};

describe('each format', () => {
  it('GPX gives waypoints and route points, merged, and no track points', () => {
    expect(read(GPX).sites).toEqual([{ ...PIER, rate: 12 }, REEF]);
    expect(said(GPX)).toMatch(/Merged 2 route points[^]*1 track with 2 points/);
  });

  it('KML gives its points, with their data', () => {
    expect(read(KML).sites).toEqual([{ ...PIER, rate: 1250 }, REEF]);
    expect(said(KML)).toContain('1 line ("Lane")');
  });

  it('KMZ gives its first KML file, whatever the name', () => {
    const archive = zip({
      '__MACOSX/._a.kml': 'junk',
      'files/icon.png': 'x',
      'maps/Sites.KML': KML,
      'more.kml': '<kml/>',
    });
    expect(read(archive).sites).toEqual(read(KML).sites);
    expect(said(archive)).toContain('"more.kml"');
  });

  it('KMZ follows links within the archive, each once, and no others', () => {
    const linksTo = (...links) =>
      `<kml>${links.map((link) => `<NetworkLink><Link><href>${link}</href></Link></NetworkLink>`).join('')}</kml>`;
    const archive = zip({ 'doc.kml': linksTo('doc.kml', 'layers/a.kml', '../outside.kml'), 'layers/a.kml': KML });
    expect(read(archive).sites).toEqual(read(KML).sites);
    expect(said(archive)).toContain('2 network links');
  });

  it('GeoJSON gives its points and its base', () => {
    expect(read(GEOJSON)).toMatchObject({
      sites: [
        { ...PIER, rate: 2000 },
        { ...REEF, rate: 1.125 },
      ],
      base: { id: 'Quay', lat: 2, lon: 1 },
    });
    expect(said(GEOJSON)).toMatch(/1 feature with no position \("Office"\)[^]*1 shape/);
  });

  it('GeoJSON in UTM is converted, and in another projection refused', () => {
    const projected = (name) =>
      JSON.stringify({
        type: 'FeatureCollection',
        crs: { properties: { name } },
        features: [feature(point(500_000, 0), {})],
      });
    expect(read(projected('urn:ogc:def:crs:EPSG::32633')).sites).toEqual([{ id: 'Site 1', lat: 0, lon: 15 }]);
    expect(() => read(projected('EPSG:27700'))).toThrow('EPSG:27700');
  });

  it('a JSON list of records is a table', () => {
    expect(read(JSON.stringify({ stations: [{ name: 'Pier', location: { lat: 46.25, lng: -7.5 } }] })).sites).toEqual([
      PIER,
    ]);
  });

  it.each([
    ['.waypoints', WAYPOINTS],
    ['.plan', PLAN],
  ])('%s gives waypoints and loiters, with home as the base', (_, file) => {
    expect(read(file)).toMatchObject({
      sites: [
        { ...PIER, id: 'WP 3' },
        { ...REEF, id: 'WP 6' },
      ],
      base: { id: 'Home', lat: 1, lon: 2 },
    });
    expect(said(file)).toMatch(/1 repeat visit[^]*2 waypoints with no position/);
  });

  it('a mission file comes whole, with its plan', () => {
    expect(read(Buffer.from(`\ufeff${JSON.stringify({ ...MISSION, plan: { a: 1 } })}`, 'utf16le'))).toMatchObject({
      mission: MISSION,
      plan: { a: 1 },
    });
  });

  it('a workbook gives the sheet that has sites, or the one asked for', () => {
    expect(read(workbook(SHEETS)).sites).toEqual([{ ...PIER, rate: 1.125 }, REEF]);
    expect(said(workbook(SHEETS))).toContain('Read the sheet "Sites", and not "Notes" and "Spare"');
    expect(['spare', '3'].map((sheet) => read(workbook(SHEETS), { sheet }).sites[0].id)).toEqual(['Z', 'Z']);
  });

  it('a workbook’s cells mean what their formats show', () => {
    const styled = (style, value) => `<c s="${style}"><v>${value}</v></c>`;
    const header = ['id', 'lat', 'lon', 'rate'];
    expect(read(workbook({ S: [header, [styled(1, 7), styled(2, 46.25 / 24), 1, styled(3, 2)]] })).sites).toEqual([
      { id: '007', lat: 46.25, lon: 1, rate: 2000 },
    ]);
    expect(() => read(workbook({ S: [header, ['A', 1, 1, styled(4, 46_143)]] }))).toThrow(
      'Row 2, column "rate": "2026/05/01"',
    );
  });
});

describe('refusals', () => {
  const declaring = (size) => {
    const archive = Buffer.from(zip({ 'doc.kml': new Uint8Array(1e6) }));
    archive.writeUInt32LE(size, archive.lastIndexOf('PK\x01\x02') + 24);
    return archive;
  };
  const flipped = Buffer.from(zip({ 'doc.kml': KML }, 0));
  flipped.write('47', flipped.indexOf('46.25'));

  it.each(
    Object.entries({
      'larger than the limit of 64 MB': new Uint8Array(64_000_001),
      'Unpacked, the archive is larger': declaring(64_000_001),
      'more than the size it declares': declaring(1000),
      damaged: flipped,
      'cut short': zip({ 'doc.kml': KML }).subarray(0, 200),
      'no KML file or workbook, only "a.png"': zip({ 'a.png': 'x' }),
      'zipped shapefile': zip({ 'a.shp': 'x', 'a.dbf': 'x' }),
      'old Excel workbook': Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0),
      'a web page': '<!DOCTYPE html><html></html>',
      'declares entities':
        '<!DOCTYPE gpx [<!ENTITY x SYSTEM "secret.txt">]><gpx><wpt lat="1" lon="1"><name>&x;</name></wpt></gpx>',
      'XML is nested': `<kml>${'<Folder>'.repeat(100_000)}`,
      'JSON is nested': '{"type":"GeometryCollection","geometries":['.repeat(100_000),
      'only 1 track with 1 point': '<gpx><trk><trkseg><trkpt lat="1" lon="1"/></trkseg></trk></gpx>',
      'only 1 network link ("Live")': '<kml><NetworkLink><name>Live</name></NetworkLink></kml>',
      'only 1 line': '{"type":"LineString","coordinates":[[1,2],[3,4]]}',
      'Line 2, column "latitude": "abc"': '<gpx>\n<wpt lat="abc" lon="1"/></gpx>',
      '"7,5,46,25" is not one longitude and latitude':
        '<kml><Placemark><Point><coordinates>7,5,46,25</coordinates></Point></Placemark></kml>',
      'may be swapped': JSON.stringify(point(-41, 174)),
      'Line 2 has 3 values': 'QGC WPL 110\n0 1 0',
      'Line 1, column 1: this is not valid JSON': '// exported\n{"type":"Feature"}',
      'This is a plan': '{"format":"ferrydeck-plan"}',
      'more than 20,000 sites': `<gpx>${Array.from({ length: 20_010 }, (_, at) => `<wpt lat="1" lon="${at / 1000}"/>`).join('')}`,
      'more than 100,000 rows': `id,lat,lon\n${'A,1,1\n'.repeat(100_001)}`,
      'more than 16,384 columns': `id,lat,lon${',x'.repeat(20_000)}\nA,1,2`,
      'A line is longer': ','.repeat(3_000_000),
    }),
  )('%s', (message, file) => expect(() => read(file)).toThrow(message));
});

describe('damaged input gives sound sites or a clear error', () => {
  const SPLINTERS = [
    ...'"<>&,;\t\n{}[]-.:0 9e°\0\ufeff',
    '1e999',
    'null',
    '[]',
    '{}',
    '__proto__',
    '</',
    '<![CDATA[',
    '\r',
  ].map((text) => [...Buffer.from(text)]);
  const edits = fc.array(
    fc.tuple(
      fc.noBias(fc.nat(9999)),
      fc.nat(12),
      fc.oneof(fc.constantFrom(...SPLINTERS), fc.array(fc.nat(255), { maxLength: 3 })),
    ),
    { minLength: 1, maxLength: 5 },
  );
  const damage = (file, changes) =>
    Uint8Array.from(
      changes.reduce(
        (bytes, [at, length, insert]) => bytes.toSpliced(at % (bytes.length + 1), length, ...insert),
        [...bytesOf(file)],
      ),
    );
  const forAnyDamage = (check) =>
    fc.assert(
      fc.property(edits, (changes) => void check(changes)),
      { seed: 6, numRuns: 200 },
    );

  function expectSound(bytes) {
    const { contents, fault } = inspectFile(bytes);
    if (fault) return expect(fault.message).not.toMatch(/undefined|NaN|\[object/);
    checkMissionRules(missionSchema.parse({ ...MISSION, sites: withRates(contents.sites), base: contents.base }));
  }

  it.each(
    Object.entries({
      CSV: 'Survey\nname;lat;lon;Rate (kB/s);buffer\n"Pier";46°15\'N;7 30 W;1,5;2 MB\nReef;-0,5;8,125;3;\n',
      UTM: 'id,zone,easting,northing,overhead\nA,33T,500000,4982950,1 min\nB,33H,500000,6100000,5\n',
      pairs: 'A\t33T WK 00000 82950\nB\t46.25, -7.5\n',
      GPX,
      KML,
      GEOJSON,
      WAYPOINTS,
      PLAN,
      mission: JSON.stringify(MISSION),
      KMZ: zip({ 'doc.kml': KML }),
      xlsx: workbook(SHEETS),
    }),
  )('in %s', (_, file) => forAnyDamage((changes) => expectSound(damage(file, changes))));

  it.each(['xl/workbook.xml', 'xl/styles.xml', 'xl/worksheets/s1.xml'])('in a workbook’s %s', (part) => {
    const parts = workbookParts(SHEETS);
    forAnyDamage((changes) => expectSound(zip({ ...parts, [part]: damage(parts[part], changes) }, 0)));
  });

  it.each([
    ['a grid', 'km,A,B,C\nA,0,1,2\nB,1,0,3\nC,2,3,0\n'],
    ['a list of pairs', 'from,to,m\nA,B,1\nA,C,2\nB,C,3\n'],
  ])('in %s of distances', (_, file) => {
    const sites = ['A', 'B', 'C'].map((id) => ({ id, lat: 0, lon: 0, rate: 0 }));
    forAnyDamage((changes) => {
      let distances;
      try {
        ({ distances } = readMatrix(
          damage(file, changes),
          [...'ABC'].map((id) => ({ id, lat: 0, lon: 0 })),
        ));
      } catch (error) {
        return expect(error).toBeInstanceOf(InputError);
      }
      checkMissionRules(missionSchema.parse({ ...MISSION, sites, distances }));
    });
  });
});
