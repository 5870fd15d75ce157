import { describe, expect, it } from 'vitest';
import { InputError } from '../../common/errors';
import { checkMissionRules } from '../../mission/rules';
import { missionSchema } from '../../mission/schema';
import { readMatrix } from './matrix';
import { damage, expectSound, forAnyDamage } from './test-damage';
import { read, said, zip } from './test-support';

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

const station = (code, lat, end = '2599-12-31') =>
  `<Station code="${code}" endDate="${end}"><Channel code="HHZ"><Latitude>1</Latitude><SampleRate>100</SampleRate></Channel>
  <Latitude unit="DEGREES">${lat}</Latitude><Longitude>-7.5</Longitude><Site><Name>Near ${code}</Name></Site></Station>`;
const STATION_XML = `<FDSNStationXML><Created>2026-01-01T00:00:00Z</Created>
<Network code="AA">${station('PIER', 46.25, '2010-01-01')}${station('PIER', 46.25)}${station('OLD', 46.5, '2001-01-01')}</Network>
<Network code="BB">${station('PIER', 47)}</Network></FDSNStationXML>`;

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

  it('GeoJSON in a projection is converted, and in an unknown one refused', () => {
    const projected = (name) =>
      JSON.stringify({
        type: 'FeatureCollection',
        crs: { properties: { name } },
        features: [feature(point(500_000, 0), {})],
      });
    expect(read(projected('urn:ogc:def:crs:EPSG::32633')).sites).toEqual([{ id: 'Site 1', lat: 0, lon: 15 }]);
    expect(() => read(projected('EPSG:99999'))).toThrow('"EPSG:99999" is not a known');
  });

  it('GeoJSON whose axes seem swapped says so, until they are swapped back', () => {
    const mill = (properties, name) =>
      JSON.stringify({
        crs: { properties: { name } },
        features: [feature(point(52.1, 5.2), { name: 'Mill', ...properties })],
      });
    expect(said(mill({ latitude: 52.1, longitude: 5.2 }))).toContain('seem swapped');
    expect(said(mill({}, 'http://www.opengis.net/def/crs/EPSG/0/4326'))).toContain('swap');
    expect(read(mill({ lat: 52.1, lon: 5.2 }), { swap: true })).toMatchObject({
      sites: [{ lat: 52.1, lon: 5.2 }],
      warnings: [],
    });
    expect(said(mill({ lat: 5.2, lon: 52.1 }, 'urn:ogc:def:crs:EPSG::4326'))).toBe('');
  });

  it('JSON and workbooks keep every digit of a long id', () => {
    const id = '8944501203187654321';
    const files = [
      `[{"id":${id},"note":"a, 12345678901234567]","lat":46.25000000000000000001,"lon":-7.5}]`,
      `{"type":"Feature","id": ${id},"geometry":${JSON.stringify(point(-7.5, 46.25))}}`,
      workbook({
        S: [
          ['id', 'lat', 'lon'],
          [`<c><v>${id}</v></c>`, 46.25, -7.5],
        ],
      }),
    ];
    for (const file of files) expect(read(file).sites).toEqual([{ ...PIER, id }]);
  });

  it('KML passes over a fourth number, but not a second position', () => {
    const kml = (...tuples) =>
      `<kml>${tuples.map((tuple) => `<Placemark><Point><coordinates>${tuple}</coordinates></Point></Placemark>`).join('')}</kml>`;
    expect(read(kml('-7.5,46.25,0,0', '8.125,-0.5,12,3.5')).sites).toMatchObject([
      { lat: 46.25, lon: -7.5 },
      { lat: -0.5, lon: 8.125 },
    ]);
    expect(read(kml('121,23,0,0', '122,24,0,0')).sites[0]).toMatchObject({ lat: 23, lon: 121 });
    expect(() => read(kml('7.5,46.2,7.6,46.3'))).toThrow('not one longitude and latitude');
  });

  it('StationXML gives stations, with their epochs merged and shared codes told apart', () => {
    expect(read(STATION_XML).sites).toEqual([
      { id: 'AA.PIER', lat: 46.25, lon: -7.5 },
      { id: 'OLD', lat: 46.5, lon: -7.5 },
      { id: 'BB.PIER', lat: 47, lon: -7.5 },
    ]);
    expect(said(STATION_XML)).toMatch(/1 station that the file lists as closed: "OLD"[^]*Merged.*"AA.PIER"/);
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
      'no KML file, shapefile or workbook, only "a.png"': zip({ 'a.png': 'x' }),
      '.shp is damaged': zip({ 'a.shp': 'x' }),
      'workbook is damaged': Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0),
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

describe('binary files are never read as text', () => {
  const rows = (count) => 'A,2,2\n'.repeat(count);
  const noise = Buffer.from(Array.from({ length: 9000 }, (_, at) => (at * at * 31 + at) % 251));

  it.each([
    ['records of text between binary fields', `\x02\0\0\0${' '.repeat(400)}\n${rows(50)}`, 'not a text file'],
    ['a header of text, then data', Buffer.concat([Buffer.from(rows(900)), noise]), 'not a text file'],
    ['a tar archive', `${'sites.csv'.padEnd(257, '\0')}ustar\n${rows(900)}`, 'a tar archive'],
    ['NetCDF', `CDF\x01${rows(50)}`, 'NetCDF'],
  ])('%s', (_, file, message) => expect(() => read(file)).toThrow(message));

  it('and text with a hole in it is read with a warning, unlike text that is padded', () => {
    const hole = '\0'.repeat(40);
    expect(said(`id,lat,lon\nPier,46.25,-7.5\nRe${hole}st,46.5,-7.25\n`)).toContain('Line 3 has a run of zero bytes');
    expect(
      said(
        `id,lat,lon\nPier${hole},46.25,-7.5\nMast,46.5,-7.25\nThe far buoy,46.75,-7.125\nThe near buoy,46.125,-7.75\n${hole}`,
      ),
    ).toBe('');
  });

  it('and text that is padded with NULs is still text', () =>
    expect(read(`id,lat,lon\nPier\0\0,46.25,-7.5\n${'\0'.repeat(8)}`).sites).toEqual([PIER]));
});

describe('damaged input gives sound sites or a clear error', () => {
  it.each(
    Object.entries({
      CSV: 'Survey\nname;lat;lon;Rate (kB/s);buffer\n"Pier";46°15\'N;7 30 W;1,5;2 MB\nReef;-0,5;8,125;3;\n',
      UTM: 'id,zone,easting,northing,overhead\nA,33T,500000,4982950,1 min\nB,33H,500000,6100000,5\n',
      pairs: 'A\t33T WK 00000 82950\nB\t46.25, -7.5\n',
      GPX,
      KML,
      GEOJSON,
      STATION_XML,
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
