import fc from 'fast-check';
import { expect, test } from 'vitest';
import { geodesicMetres } from '../geo/distance';
import { placesOf } from '../mission/places';
import { parsePlan } from '../plan/parse';
import { read } from './read/test-support';
import { exported } from './write/exported';
import { AWKWARD_NAMES, missionOf, planOf, routeOf } from './write/fixtures';
import { fileStem, missionFile } from './write/mission-file';

const RUNS = { seed: 6, numRuns: 60 };

/** As the importer keeps them: trimmed, composed, and with no control characters. */
const name = fc
  .oneof(fc.constantFrom(...AWKWARD_NAMES, '007', '1e5', "'=1", 'Home'), fc.string(), fc.string({ unit: 'grapheme' }))
  .map((text) => text.replace(/\s+/g, ' ').replace(/\p{C}/gu, '').normalize().trim())
  .filter((text) => text !== '');
const degrees = (limit) =>
  fc.oneof(
    fc.integer({ min: -limit * 1e7, max: limit * 1e7 }).map((steps) => steps / 1e7),
    fc.constantFrom(0, limit, -limit),
  );
const amount = fc.double({ min: 1e-9, max: 1e12, noNaN: true });
const site = fc.record(
  {
    id: name,
    lat: degrees(90),
    lon: degrees(180),
    rate: amount,
    inboundRate: amount,
    capacity: amount,
    level: amount,
    overhead: fc.nat(600),
  },
  { requiredKeys: ['id', 'lat', 'lon', 'rate'], noNullPrototype: true },
);

const sources = fc
  .tuple(fc.uniqueArray(site, { minLength: 2, maxLength: 8, selector: ({ id }) => id }), fc.boolean())
  .map(([[{ id, lat, lon }, ...sites], hasBase]) => {
    const mission = missionOf([], {}, { sites, ...(hasBase && { base: { id, lat, lon } }) });
    const calls = placesOf(mission).map((place) => [place.id, 30]);
    return { mission, plan: planOf(routeOf(mission, calls, 2)) };
  });

const readBack = (source, format) => read(exported(source, { format, laps: 2, start: 0 }).text);
const isNear = (a, b) => geodesicMetres(a, b) < 0.05;

function expectSame(found, expected, fields) {
  const pick = (place) => Object.fromEntries(fields.map((field) => [field, place[field]]));
  expect(found.map(pick)).toEqual(expected.map(pick));
  expect(found.filter((place, index) => !isNear(place, expected[index]))).toEqual([]);
}

test.each([
  ['gpx', ['id', 'rate', 'inboundRate', 'capacity', 'overhead', 'level']],
  ['kml', ['id', 'rate', 'inboundRate', 'capacity', 'overhead', 'level']],
  ['geojson', ['id', 'rate', 'inboundRate', 'capacity', 'overhead', 'level']],
  ['csv', ['id', 'rate']],
])('sites and the base come back from %s', (format, fields) => {
  fc.assert(
    fc.property(sources, (source) => {
      const { sites, base } = readBack(source, format);
      const written = source.mission.sites.map((one) => (format === 'csv' ? { ...one, rate: undefined } : one));
      expectSame(sites, written, fields);
      expectSame([base ?? []].flat(), [source.mission.base ?? []].flat(), ['id']);
    }),
    RUNS,
  );
});

test.each(['qgc', 'waypoints'])('every position, and no other, comes back from %s', (format) => {
  fc.assert(
    fc.property(sources, (source) => {
      const [found, written] = [placesOf(readBack(source, format)), placesOf(source.mission)];
      expect(written.filter((place) => !found.some((other) => isNear(place, other)))).toEqual([]);
      expect(found.filter((place) => !written.some((other) => isNear(place, other)))).toEqual([]);
    }),
    RUNS,
  );
});

test('a saved mission comes back whole, with its plan', () => {
  fc.assert(
    fc.property(sources, fc.string({ unit: 'binary' }), (source, title) => {
      const sites = source.mission.sites.map((one) => ({ ...one, profile: [1, 3] }));
      const distances = placesOf(source.mission).map((_, i, all) => all.map((__, j) => Math.abs(i - j)));
      const mission = { ...source.mission, name: title, sites, distances, objective: 'bytes' };
      const opened = read(missionFile(mission, source.plan).text);
      expect(opened.mission).toEqual(mission);
      expect(parsePlan(opened.plan, opened.mission)).toEqual(source.plan);
    }),
    RUNS,
  );
});

test("a mission's name makes a file name that any system takes", () => {
  const names = ['Galápagos: north/south', '../..', 'CON', '-rf', 'x'.repeat(500)];
  expect(names.map(fileStem)).toEqual(['Galápagos north south', 'mission', 'mission CON', 'rf', 'x'.repeat(50)]);
});

test.each(['gpx', 'kml', 'geojson'])(
  '%s: turning points and the points of calls do not come back as sites',
  (format) => {
    const mission = missionOf(['A', 'B'], { reach: 500 }, { version: 2 });
    const route = routeOf(mission, [['A'], ['B']]);
    Object.assign(route.stops[0], { at: { lat: -16.801, lon: 179.985 }, path: [{ lat: -16.81, lon: 179.99 }] });
    const found = readBack({ mission, plan: planOf(route) }, format);
    expect(found.sites.map(({ id, lat }) => [id, lat])).toEqual(
      mission.sites.map(({ id, lat }) => [id, expect.closeTo(lat, 7)]),
    );
  },
);
