import { expect, test } from 'vitest';
import { exported } from './exported';
import { missionOf, tourOf } from './fixtures';
import { shortNamesOf } from './short-names';

const routesIn = (text) =>
  text
    .split('<rte>')
    .slice(1)
    .map((route) => [...route.matchAll(/<rtept.*?<name>(.*?)</g)].map(([, name]) => name).join(''));

test('a route makes its laps and returns to its first stop', () => {
  const { texts } = exported(tourOf(missionOf(['A', 'B', 'C']), 30, 2), { format: 'gpx', laps: 2, start: 0 });
  expect([...texts.keys()]).toEqual(['ferry-1.gpx', 'ferry-2.gpx']);
  expect(routesIn(texts.get('ferry-1.gpx'))).toEqual(['ABCABCA']);
  expect(texts.get('ferry-1.gpx').match(/<wpt/g)).toHaveLength(3);
  expect([...texts.values()].map((text) => /<time>(.*?)</.exec(text)[1])).toEqual([
    '1970-01-01T00:00:00Z',
    '1970-01-01T00:05:05Z',
  ]);
});

test('a long route is split with no leg lost, or else warned of', () => {
  const source = tourOf(missionOf([...'ABCDEF']));
  expect(routesIn(exported(source, { format: 'gpx', routePoints: 3 }).text)).toEqual(['ABC', 'CDE', 'EFA']);
  expect(routesIn(exported(source, { format: 'gpx', routePoints: 7 }).text)).toEqual(['ABCDEFA']);
  expect(exported(source, { format: 'gpx', laps: 42 }).warnings).toMatch(/253 points/);
});

test('has no exponent, no longitude of 180 and no character that XML forbids', () => {
  const sites = [{ id: 'a\u0000<\ud800', lat: 1e-7, lon: 179.9999999999, rate: 1 }];
  expect(exported(tourOf(missionOf([], {}, { sites })), { format: 'gpx' }).text).toContain(
    '<wpt lat="0.0000001" lon="-180"><name>a\uFFFD&lt;\uFFFD</name>',
  );
});

test('short names are unique, and keep what tells names apart', () => {
  const ids = ['Ermoúpolis', 'Station 12', 'Station 7', 'Νάξος', 'Πάρος', 'SITE2', 'naxos', 'Naxos'];
  const short = (names) => [...shortNamesOf(names.map((id) => ({ id }))).values()];
  expect(short(ids)).toEqual(['ERMOUP', 'STAT12', 'STATI7', 'SITE', 'SITE3', 'SITE2', 'NAXOS', 'NAXOS2']);
  const many = short(Array.from({ length: 20_000 }, (_, index) => `Buoy ${index} north`));
  expect(new Set(many).size).toBe(20_000);
  expect(many.filter((name) => !/^[A-Z\d]{1,6}$/.test(name))).toEqual([]);
});
