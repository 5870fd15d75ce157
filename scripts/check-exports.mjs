// Has software written by others read the exports: xmllint, gpsbabel and GDAL's ogrinfo.
// Usage, once built: node scripts/check-exports.mjs [SCHEMA_FOLDER]
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import Papa from 'papaparse';

const root = resolve(import.meta.dirname, '..');
const schemas = resolve(process.argv[2] ?? join(root, '../shared/samples/schemas'));
const hasSchemas = process.argv[2] !== undefined || existsSync(schemas);
const folder = mkdtempSync(join(tmpdir(), 'ferrydeck-exports-'));
const PACKAGES = { xmllint: 'libxml2-utils', gpsbabel: 'gpsbabel', ogrinfo: 'gdal-bin' };

// Awkward names, on both sides of the 180th meridian and on it.
const base = { id: 'Pier <1>', lat: -16.85, lon: 179.9 };
const sites = [
  { id: 'Fish & "Chips" ]]>', lat: -16.8, lon: 179.95, rate: 300 },
  { id: '=1+1', lat: -16.7, lon: 180, rate: 0.25 },
  { id: 'Νάξος 🛶', lat: -16.75, lon: -179.9, rate: 120, capacity: 5e7 },
  { id: 'Far, far; away', lat: -16.9000001, lon: -179.95, rate: 40 },
];
const places = [...sites, base];
const calls = [base, ...sites];
const stops = calls.map(({ id }, index) => ({ site: id, arrive: 2500 * index, dwell: 90 }));
const START = Date.UTC(2027, 2, 1, 6);

function run(program, ...args) {
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd: folder, encoding: 'utf8' });
  if (error?.code === 'ENOENT')
    throw new Error(`${program} is missing. On Debian: apt-get install ${PACKAGES[program]}`);
  assert.equal(status, 0, `${program} ${args.join(' ')}\n${stderr}`);
  return stdout;
}

// A boat's mission across the same meridian: an island with a lagoon, a round zone, and a site ashore.
const box = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];
const zoned = {
  format: 'ferrydeck-mission',
  version: 2,
  name: 'Round the island',
  base: { id: 'Pier', lat: -16.8, lon: 179.95 },
  sites: [
    { id: 'Buoy', lat: -16.8, lon: -179.95, rate: 100 },
    { id: 'Mast', lat: -16.782, lon: 179.995, rate: 100, reach: 400 },
  ],
  fleet: { count: 1, speed: 5, medium: 'water', clearance: 50 },
  zones: [
    {
      id: 'Isle & <reef>',
      kind: 'keep-out',
      land: true,
      polygon: [box(179.98, -16.82, -179.98, -16.78), box(179.99, -16.81, 179.995, -16.8)],
    },
    { id: 'Range', kind: 'keep-out', centre: { lat: -16.785, lon: -179.965 }, radius: 600 },
  ],
};

const ferrydeck = (...args) => run(process.execPath, join(root, 'out/main/cli.js'), ...args);

function exportZoned(format) {
  ferrydeck('export', 'zoned.json', 'zoned-plan.json', '--format', format, '--out', 'zoned', '--force');
}

/** The one row of a query with GDAL's own geometry functions. */
function query(file, sql) {
  const [row] = ogrinfo('-dialect', 'SQLite', '-sql', sql, file);
  return row;
}

/** GDAL finds both zones valid, and the route about the clearance from them: 50 m is 0.00045°. */
function assertClearOfZones(file, { routes, zones }) {
  const { count, valid, gap } = query(
    file,
    `SELECT count(*) AS count, min(ST_IsValid(z.geometry)) AS valid, min(ST_Distance(r.geometry, z.geometry)) AS gap ` +
      `FROM "${routes}" r, "${zones}" z WHERE r.kind = 'route' AND z.kind = 'keep-out'`,
  );
  assert.deepEqual([count, valid], ['2', '1']);
  assert.ok(gap > 0.00044 && gap < 0.00055, `the route comes within ${gap}° of a zone`);
}

function exportAs(format, out, ...flags) {
  const args = ['export', 'mission.json', 'plan.json', '--format', format, '--out', out, ...flags];
  ferrydeck(...args, '--start', new Date(START).toISOString());
}

function xmllint(file, schema) {
  run('xmllint', '--nonet', '--noout', ...(hasSchemas ? ['--schema', join(schemas, schema)] : []), file);
}

function gpsbabel(format, file, ...filters) {
  const text = run('gpsbabel', '-i', format, '-f', file, ...filters, '-o', 'unicsv,prec=7,utc=0', '-F', '-');
  const rows = Papa.parse(text, { header: true, skipEmptyLines: true }).data;
  return rows.map((row) => ({ ...row, id: row.Name, lat: Number(row.Latitude), lon: Number(row.Longitude) }));
}

/** Each feature's fields, with its geometry as `shape`, and a point's position as `lat` and `lon`. */
function ogrinfo(...args) {
  const features = run('ogrinfo', '-ro', '-q', ...args).split(/^OGRFeature.*$/m);
  return features.slice(1).map((text) => {
    const fields = [...text.matchAll(/^ {2}(\w+) \(.*?\) = (.*)$/gm)].map(([, name, value]) => [
      name.toLowerCase(),
      value,
    ]);
    const shape = /^ {2}((?:POINT|\w*LINESTRING).*)$/m.exec(text)?.[1] ?? '';
    const [lon, lat] = (shape.match(/-?[\d.]+/g) ?? []).map(Number);
    const feature = Object.fromEntries(fields);
    return { ...feature, id: feature.name ?? feature.site, shape, lat, lon };
  });
}

function assertPlaces(found, expected) {
  const spell = ({ id, lat, lon }) => `${id} at ${lat.toFixed(7)}, ${((lon + 360) % 360).toFixed(7)}`;
  assert.deepEqual(found.map(spell), expected.map(spell));
}

function assertMap(features) {
  const points = features.filter(({ shape }) => shape.startsWith('POINT'));
  assertPlaces(points, places);
  assert.deepEqual(
    points.map(({ rate }) => Number(rate ?? 0)),
    [...sites.map(({ rate }) => rate), 0],
  );
  const [route, ...others] = features.filter(({ shape }) => shape.startsWith('MULTILINESTRING'));
  assert.deepEqual([route.id, others], ['Ferries 1, 2', []]);
  for (const line of route.shape.match(/\([^()]+\)/g)) {
    const lons = line.slice(1).split(',').map(parseFloat);
    assert.ok(Math.max(...lons) - Math.min(...lons) < 1, `a line runs round the world: ${line}`);
  }
}

const CHECKS = {
  gpx() {
    exportAs('gpx', 'gpx', '--laps', '2');
    xmllint('gpx/ferry-2.gpx', 'gpx11.xsd');
    const route = [...calls, ...calls, base];
    assertPlaces(gpsbabel('gpx', 'gpx/ferry-2.gpx'), calls);
    const points = gpsbabel('gpx', 'gpx/ferry-2.gpx', '-x', 'nuketypes,waypoints', '-x', 'transform,wpt=rte,del');
    assertPlaces(points, route);
    const seconds = points.map((point) => (Date.parse(`${point.Date} ${point.Time} UTC`) - START) / 1000);
    assert.deepEqual(
      seconds,
      route.map((_, index) => 6250 + 2500 * index),
    );
    assertPlaces(ogrinfo('gpx/ferry-1.gpx', 'route_points'), route);
  },
  'gpx for a plotter'() {
    exportAs('gpx', 'plotter', '--short-names', '--route-points', '4');
    xmllint('plotter/ferry-1.gpx', 'gpx11.xsd');
    const waypoints = ogrinfo('plotter/ferry-1.gpx', 'waypoints');
    assert.deepEqual(
      waypoints.map(({ id }) => id),
      ['PIER1', 'FISHCH', '11', 'SITE', 'FARFAR'],
    );
    assertPlaces(
      waypoints.map((point) => ({ ...point, id: point.cmt })),
      calls,
    );
    assert.deepEqual(
      ogrinfo('plotter/ferry-1.gpx', 'routes').map(({ id }) => id),
      ['F1-1', 'F1-2'],
    );
  },
  kml() {
    exportAs('kml', 'kml');
    xmllint('kml/routes.kml', 'ogckml22.xsd');
    assertPlaces(gpsbabel('kml', 'kml/routes.kml'), places);
    assertMap(ogrinfo('-al', 'kml/routes.kml'));
  },
  geojson() {
    exportAs('geojson', 'geojson');
    assertMap(ogrinfo('-al', 'geojson/routes.geojson'));
  },
  csv() {
    exportAs('csv', 'csv');
    const rows = ogrinfo('-al', '-oo', 'X_POSSIBLE_NAMES=lon', '-oo', 'Y_POSSIBLE_NAMES=lat', 'csv/timetable.csv');
    const guarded = calls.map((place) => ({ ...place, id: place.id.replace(/^=/, "'=") }));
    assertPlaces(rows, [...guarded, ...guarded]);
    assert.deepEqual(
      rows.map((row) => Number(row.arrive_s)),
      [0, 6250].flatMap((offset) => stops.map(({ arrive }) => offset + arrive)),
    );
  },
  'geojson with zones'() {
    exportZoned('geojson');
    assertClearOfZones('zoned/routes.geojson', { routes: zoned.name, zones: zoned.name });
    const [call] = ogrinfo('-al', '-where', "kind = 'call-point' AND site = 'Mast'", 'zoned/routes.geojson');
    assertPlaces([call], [{ id: 'Call at Mast', ...zonedStops.find(({ site }) => site === 'Mast').at }]);
  },
  'kml with zones'() {
    exportZoned('kml');
    xmllint('zoned/routes.kml', 'ogckml22.xsd');
    assertClearOfZones('zoned/routes.kml', { routes: 'Routes', zones: 'Zones' });
  },
  'gpx with zones'() {
    exportZoned('gpx');
    xmllint('zoned/ferry-1.gpx', 'gpx11.xsd');
    const points = gpsbabel('gpx', 'zoned/ferry-1.gpx', '-x', 'nuketypes,waypoints', '-x', 'transform,wpt=rte,del');
    // Counted on past 180°, so that the line does not run round the world.
    const wkt = (positions) => positions.map(([lon, lat]) => `${(lon + 360) % 360} ${lat}`).join(',');
    const [line, island] = [points.map(({ lat, lon }) => [lon, lat]), zoned.zones[0].polygon[0]].map(wkt);
    const sql = `SELECT ST_Distance(ST_GeomFromText('LINESTRING(${line})'), ST_GeomFromText('POLYGON((${island}))')) AS gap`;
    const { gap } = query('zoned/ferry-1.gpx', sql);
    assert.ok(gap > 0.00044, `the route comes within ${gap}° of the island`);
  },
  'a day of sorties'() {
    const crew = ['--hours', '08:00-17:00', '--time-zone', 'Etc/GMT-12'];
    writeFileSync(
      join(folder, 'crew-plan.json'),
      ferrydeck('plan', 'zoned.json', ...crew, '--json', '--planner', 'tour', '--iterations', '200'),
    );
    const day = ['--from', '2027-03-01', '--to', '2027-03-01', '--out', 'day'];
    for (const format of ['gpx', 'kml'])
      ferrydeck('export', 'zoned.json', 'crew-plan.json', ...crew, ...day, '--format', format);
    const name = '2027-03-01-0800-ferry-1';
    xmllint(`day/${name}.gpx`, 'gpx11.xsd');
    xmllint('day/routes.kml', 'ogckml22.xsd');
    const points = gpsbabel('gpx', `day/${name}.gpx`, '-x', 'nuketypes,waypoints', '-x', 'transform,wpt=rte,del');
    assertPlaces([points[0], points.at(-1)], [zoned.base, zoned.base]);
    assert.equal(`${points[0].Date} ${points[0].Time}`, '2027/02/28 20:00:00');
    assert.equal(ogrinfo('day/routes.kml', 'Routes')[0].id, name);
  },
  'csv with zones'() {
    exportZoned('csv');
    const rows = ogrinfo('-al', '-oo', 'GEOM_POSSIBLE_NAMES=next_leg_wkt', 'zoned/timetable.csv');
    assert.deepEqual(
      rows.map(({ shape }) => shape.split(',').length),
      [...JSON.parse(zonedPlan).launch[0], ...zonedStops].map(({ path = [] }) => path.length + 2),
    );
  },
};

const mission = {
  format: 'ferrydeck-mission',
  version: 1,
  name: 'Strait & <Sound>',
  sites,
  base,
  fleet: { count: 2, speed: 10 },
};
const routes = [{ period: 12_500, offsets: [0, 6250], stops }];
const plan = { format: 'ferrydeck-plan', version: 1, planner: 'tour', routes, objective: 1_875_000, lowerBound: 0 };
writeFileSync(join(folder, 'mission.json'), JSON.stringify(mission));
writeFileSync(join(folder, 'plan.json'), JSON.stringify(plan));
writeFileSync(join(folder, 'zoned.json'), JSON.stringify(zoned));
const zonedPlan = ferrydeck('plan', 'zoned.json', '--json', '--iterations', '200');
writeFileSync(join(folder, 'zoned-plan.json'), zonedPlan);
const zonedStops = JSON.parse(zonedPlan).routes[0].stops;

if (!hasSchemas)
  console.log(`skipped the GPX and KML schemas, which are not in ${schemas}. XML need only be well formed.`);
for (const [name, check] of Object.entries(CHECKS)) {
  try {
    check();
    console.log(`ok      ${name}`);
  } catch (error) {
    console.log(`FAILED  ${name}: ${error.message}`);
    process.exitCode = 1;
  }
}
rmSync(folder, { recursive: true });
