import { describe, expect, it } from 'vitest';
import { inspectFile } from './read';
import { read, said } from './test-support';

const fault = (text) => inspectFile(Buffer.from(text)).fault?.message;

const CLEAN = [
  { id: 'Pier', lat: 46.25, lon: -7.5 },
  { id: 'Reef', lat: -0.5, lon: 8.125 },
];
const point = (lon, lat) => ({ type: 'Point', coordinates: [lon, lat] });
const feature = ({ id, lat, lon }) => ({ type: 'Feature', properties: { name: id }, geometry: point(lon, lat) });
const lines = (row) => CLEAN.map(row).join('\n');

describe('a list as other programs write it gives the same sites as a clean one', () => {
  it.each(
    Object.entries({
      'ArcGIS keys': 'OBJECTID,SiteName,POINT_X,POINT_Y,GlobalID\n1,Pier,-7.5,46.25,{A-1}\n2,Reef,8.125,-0.5,{A-2}',
      'cameras that move between places':
        'placename,lat,lon,camera_id\nPier,46.25,-7.5,c1\nPier,46.25,-7.5,c2\nReef,-0.5,8.125,c1',
      'GeoJSON in a cell': `name\t.geo\n${lines(({ id, lat, lon }) => `${id}\t${JSON.stringify(point(lon, lat))}`)}`,
      'ids that are all 0': 'Id,Name,lat,lon\n0,Pier,46.25,-7.5\n0,Reef,-0.5,8.125',
      'two positions in crossed order':
        'id,deploy_lat,recover_lat,recover_long,deploy_long\nPier,46.25,1,1,-7.5\nReef,-0.5,1,1,8.125',
      'DDMM.M in the header': 'id,Lat (DDMM.MM),Lon (DDDMM.MM)\nPier,4615.00,-00730\nReef,-30,807.5',
      'DDMMSS in the header': 'id,lat_ddmmss,lon_dddmmss\nPier,461500,-0073000.0\nReef,-3000,80730',
      'DD.MMSS in the header': 'id,Lat (DD.MMSS),Lon (DD.MMSS)\nPier,46.15,-7.3\nReef,-0.3000,8.0730',
      'R vectors': 'name,geometry\nPier,"c(-7.5, 46.25)"\nReef,"c(8.125, -0.5)"',
      'R’s write.csv': '"","name","lat","lon"\n"1","Pier",46.25,-7.5\n"2","Reef",-0.5,8.125',
      'R’s write.table': '"name" "lat" "lon" "note"\n"1" "Pier" 46.25 -7.5 NA\n"2" "Reef" -0.5 8.125 "at low tide"',
      'R’s row names as the ids': '"lat";"lon"\n"Pier";46,25;-7,5\n"Reef";-0,5;8,125',
      'R’s row names before decimals':
        '"depth","lat","lon","name"\n"7",3.5,46.25,-7.5,"Pier"\n"2",1.5,-0.5,8.125,"Reef"',
      'R’s row names without quotes': 'lat\tlon\tname\n1\t46.25\t-7.5\tPier\n2\t-0.5\t8.125\tReef',
      'R’s printed table': '  name   lat    lon\n1 Pier 46.25 -7.500\n2 Reef -0.50  8.125',
      'pandas’ columns': '{"name":{"0":"Pier","1":"Reef"},"lat":{"0":46.25,"1":-0.5},"lon":{"0":-7.5,"1":8.125}}',
      'a list for each column': '{"name":["Pier","Reef"],"lat":[46.25,-0.5],"lon":[-7.5,8.125]}',
      'survey geopoints': 'site;Location\nPier;46.25 -7.5 1100 4.8\nReef;-0.5 8.125 -2.0 5.0',
      'O beside E': 'Nom;Latitude;Longitude\nPier;46°15′N;7°30′O\nReef;0°30′S;8°07,5′E',
      'O beside W': 'Name;Breite;Länge\nPier;N 46 15;W 7 30\nReef;S 0 30;O 8 07,5',
      'two ditto marks': 'name,lat,lon,Owner\nPier,46.25,-7.5,"\nReef,-0.5,8.125,"',
      'one ditto mark': 'name,Owner,lat,lon\nPier,Port,46.25,-7.5\nReef,",-0.5,8.125',
      'quotes between tabs that pair across rows':
        'name\tNote\tlat\tlon\nPier\t"Old\t46.25\t-7.5\nReef\tpipe 6"\t-0.5\t8.125',
      'a quote between tabs that never closes': 'name\tNote\tlat\tlon\nPier\t"Old\t46.25\t-7.5\nReef\t\t-0.5\t8.125',
      'a note of two lines': 'name,lat,lon,Note\nPier,46.25,-7.5,"one\nwet, cold, dark, far"\nReef,-0.5,8.125,',
      'a feature on each line': lines((site) => JSON.stringify(feature(site))),
      'a GeoJSON text sequence': lines((site) => `\x1e${JSON.stringify(feature(site))}`),
      'a record on each line': lines((site) => JSON.stringify(site)),
      'Esri JSON': JSON.stringify({
        spatialReference: { wkid: 4326 },
        features: CLEAN.map(({ id, lat, lon }) => ({ attributes: { name: id }, geometry: { x: lon, y: lat } })),
      }),
    }),
  )('with %s', (_, text) => expect(read(text).sites).toEqual(CLEAN));

  it.each([
    'name,lat,lon\nPier,46.25,-7.5\nReef,-0.5,8.125\n\x1a',
    'station,latitude,longitude\n,degrees_north,degrees_east\nPier,46.25,-7.5\nReef,-0.5,8.125',
  ])('and no warning, for %j', (text) => expect(read(text)).toMatchObject({ sites: CLEAN, warnings: [] }));
});

describe('numbers that are not degrees', () => {
  it('converts Web Mercator', () => {
    const crs = { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::3857' } };
    const features = [feature({ id: 'A', lon: -10018754.171395, lat: 5621521.486192 })];
    expect(read(JSON.stringify({ crs, features })).sites).toEqual([{ id: 'A', lat: 45, lon: -90 }]);
  });

  it('converts radians', () => {
    const text = `id,lat (rad),lon (rad)\nA,${Math.PI / 4},${-Math.PI / 2}`;
    expect(read(text).sites).toEqual([{ id: 'A', lat: 45, lon: -90 }]);
    expect(said(text)).toMatch(/radians/);
  });

  it('refuses a local grid', () => expect(fault('id,x (m),y (m)\nA,10,20')).toMatch(/metres on a local grid/));
});

it.each([
  'id,lat,lon\n1,46.25,-7.5,10.5\n2,-0.5,8.125,12.5',
  '"id","lat","lon"\n"1","46.25","-7.5","10.5"\n"2","-0.5","8.125","12.5"',
  '"id","lat","lon"\n"A",46.25,-7.5,10.5\n"B",-0.5,8.125,12.5',
  'name,lat,lon\nPier, old,46.25,-7.5\nReef, outer,-0.5,8.125',
])('does not take the extra values of %j for R’s row names', (text) => {
  expect(fault(text)).toMatch(/Line 2 has 4 values/);
});

it('reads Python’s NaN as no value, except in a name', () => {
  const text = '[{"name": "\\"A\\": NaN", "lat": 1.5, "lon": 2.5, "rate": NaN}]';
  expect(read(text).sites).toEqual([{ id: '"A": NaN', lat: 1.5, lon: 2.5 }]);
});

describe('KML with decimal commas', () => {
  const kml = (...tuples) =>
    `<kml>${tuples.map((tuple, at) => `<Placemark><name>${CLEAN[at].id}</name><Point><coordinates>${tuple}</coordinates></Point></Placemark>`).join('')}</kml>`;

  it.each([
    [['-7,5,46,25', '8,125,-0,5']],
    [['-7,5,46,25,0', '8,125, -0,5, 12']],
    [['-7,5,46,25,3,5', '8,125,-0,5,-1,25']],
    [['-7,5000,46,2500']],
  ])('is read, with a warning, from %j', (tuples) => {
    expect(read(kml(...tuples)).sites).toEqual(CLEAN.slice(0, tuples.length));
    expect(said(kml(...tuples))).toMatch(/decimal commas/);
  });

  it.each([
    [['7,5,46,25']],
    [['7,46,25,0', '8,125,-0,5,0']],
    [['7,5,46,25', '8,46,25']],
    [['7,5,46,25', '8,-46,25,0']],
  ])('is refused where a whole number of degrees may have shifted the rest: %j', (tuples) =>
    expect(fault(kml(...tuples))).toMatch(/not one longitude and latitude/),
  );
});

it('refuses an O that nothing settles', () => {
  expect(fault('id;lat;lon\nA;51°57′N;7°37′O')).toMatch(/Line 2.*write E or W/);
});

it('doubts a capacity on a map that has no rates', () => {
  expect(said(JSON.stringify({ ...feature(CLEAN[0]), properties: { capacity: 12 } }))).toMatch(/has no unit/);
});

it('takes a memory card for a buffer', () => {
  expect(read('id,lat,lon,SD card (GB)\nA,1,2,32').sites[0].capacity).toBe(32e9);
  expect(read('id,lat,lon,SD,Card\nA,1,2,0.5,7').sites).toEqual([{ id: 'A', lat: 1, lon: 2 }]);
});

it('counts rows, not the lines inside their cells', () => {
  const row = `A,1.5,2.5,"${'1\n'.repeat(60)}"\n`;
  expect(read(`id,lat,lon,Note\n${row.repeat(2000)}`).sites).toHaveLength(1);
  expect(fault(`id,lat,lon\n${'"A",1.5,2.5\n'.repeat(1_000_000)}`)).toMatch(/more than 100,000 rows/);
});

it('reads units from columns of their own', () => {
  const { sites, warnings } = read(
    'id,lat,lon,rate,capacity,Unit,rate_unit\nA,1,2,5,2,GB,kB/s\nB,1,3,86.4,512,MB,MB/day',
  );
  expect(sites).toMatchObject([
    { rate: 5000, capacity: 2e9 },
    { rate: 1000, capacity: 512e6 },
  ]);
  expect(warnings).toEqual([]);
});

it('takes no percentage for bytes', () => {
  const text = 'id,lat,lon,Rate (B/s),Buffer level (%)\nA,1,2,5,50';
  expect(read(text).sites).toEqual([{ id: 'A', lat: 1, lon: 2, rate: 5 }]);
  expect(said(text)).toMatch(/Did not take column "Buffer level \(%\)"/);
});

it('keeps line numbers through a long file from Windows', () => {
  expect(fault(`id,lat,lon\r\n${'A,1.5,2.5\r\n'.repeat(9000)}B,x,2`)).toMatch(/^Line 9002,/);
});
