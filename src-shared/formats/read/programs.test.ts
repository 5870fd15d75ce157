import { describe, expect, it } from 'vitest';
import { inspectFile, readSites } from './read';

const read = (text) => readSites(Buffer.from(text));
const said = (text) =>
  read(text)
    .warnings.map(({ message }) => message)
    .join('\n');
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
      'R vectors': 'name,geometry\nPier,"c(-7.5, 46.25)"\nReef,"c(8.125, -0.5)"',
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

it('refuses an O that nothing settles', () => {
  expect(fault('id;lat;lon\nA;51°57′N;7°37′O')).toMatch(/Line 2.*write E or W/);
});

it('doubts a capacity on a map that has no rates', () => {
  expect(said(JSON.stringify({ ...feature(CLEAN[0]), properties: { capacity: 12 } }))).toMatch(/has no unit/);
});

it('takes a memory card for a buffer', () => {
  expect(read('id,lat,lon,SD card (GB)\nA,1,2,32').sites[0].capacity).toBe(32e9);
});

it('counts rows, not the lines inside their cells', () => {
  const row = `A,1.5,2.5,"${'1\n'.repeat(60)}"\n`;
  expect(read(`id,lat,lon,Note\n${row.repeat(2000)}`).sites).toHaveLength(1);
  expect(fault(`id,lat,lon\n${'"A",1.5,2.5\n'.repeat(1_000_000)}`)).toMatch(/more than 100,000 rows/);
});
