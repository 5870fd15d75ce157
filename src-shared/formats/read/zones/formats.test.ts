import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../../common/errors';
import { destination } from '../../../geo/distance';
import { readWkb } from '../gis/wkb';
import { damage, forAnyDamage, overwrite } from '../test-damage';
import { bytesOf, zip } from '../test-support';
import { holdsOnlyShapes } from './inspect';
import { collection, feature, imported, missionAt, square } from './test-support';

const RING = square(7.01, 46.01);
const tuples = (ring) => ring.map((corner) => `${corner},0`).join(' ');
const ringOf = (ring) => `<LinearRing><coordinates>${tuples(ring)}</coordinates></LinearRing>`;
const placemark = (name, outline, inner = '') =>
  `<Placemark><name>${name}</name><Polygon><outerBoundaryIs>${ringOf(outline)}</outerBoundaryIs>${inner}</Polygon></Placemark>`;
const latFirst = (ring) => ring.map(([lon, lat]) => [lat, lon]);
const lines = (ring) =>
  latFirst(ring)
    .map((corner) => corner.join(' '))
    .join('\r\n');
const ed269 = (volume, more = {}) =>
  JSON.stringify({ features: [{ identifier: 'A1', name: 'Reserve', geometry: [volume], ...more }] });
const integers = (...values) => Buffer.from(Uint32Array.from(values).buffer);
const doubles = (...values) => Buffer.from(Float64Array.from(values).buffer);

function shp(...records) {
  const bodies = records.map((rings) => {
    if (!rings) return integers(77);
    const starts = rings.map((_, index) => rings.slice(0, index).flat().length);
    const counts = integers(rings.length, rings.flat().length, ...starts);
    return Buffer.concat([integers(5), doubles(0, 0, 0, 0), counts, doubles(...rings.flat(2))]);
  });
  const parts = bodies.flatMap((body, index) => [integers(index + 1, body.length / 2).swap32(), body]);
  const file = Buffer.concat([Buffer.alloc(100), ...parts]);
  file.writeInt32BE(9994);
  file.writeInt32BE(file.length / 2, 24);
  file.writeInt32LE(5, 32);
  return file;
}

const OPENAIR = `* A comment
AC R
AN Reserve
AL GND
AH FL65
DP 46:00:36 N 007:00:36 E * the gate
DP 46:00.6N 007:01.2E
DP 46:01:12N, 7:01:12E
dp 46:01:12 n 007:00:36 e
`;
const FILES = {
  GeoJSON: collection(feature('Reserve', RING)),
  KML: `<kml>${placemark('Reserve', RING)}</kml>`,
  KMZ: zip({ 'doc.kml': '<kml></kml>', 'layers/a.kml': `<kml>${placemark('Reserve', RING)}</kml>` }),
  Shapefile: shp([RING]),
  'QGroundControl plan': JSON.stringify({
    geoFence: { polygons: [{ inclusion: false, polygon: latFirst(RING.slice(0, 4)) }] },
  }),
  'Mission Planner waypoints': `QGC WPL 110\n${RING.slice(0, 4)
    .map(([lon, lat], at) => `${at}\t0\t0\t5002\t4\t0\t0\t0\t${lat}\t${lon}\t0\t1`)
    .join('\n')}`,
  'Mission Planner polygon': `#saved by Mission Planner 1.3.82\r\n${lines(RING).replaceAll('.', ',')}`,
  'Mission Planner fence': `#saved by APM Planner 1.3.80\n46.015 7.015\n${lines(RING)}`,
  'Osmosis polygon': `Reserve\n1\n${RING.map((corner) => `  ${corner.join('  ')}`).join('\n')}\nEND\nEND\n`,
  'ED-269': ed269({
    lowerLimit: '0',
    upperLimit: null,
    horizontalProjection: { type: 'Polygon', coordinates: [RING] },
  }),
  'ED-318': collection({ type: 'Feature', geometry: { type: 'Polygon', coordinates: [RING], layer: { lower: 0 } } }),
  OpenAir: OPENAIR,
};

describe.each(Object.entries(FILES))('%s', (format, file) => {
  it('gives its polygon, corner for corner', () => {
    expect(imported(file)).toMatchObject({ format, zones: [{ kind: 'keep-out', polygon: [RING] }] });
  });

  it('gives a valid mission or a clear error when it is damaged', () =>
    forAnyDamage((changes) => {
      try {
        imported(typeof file === 'string' ? damage(file, changes) : overwrite(file, changes));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(error.message).not.toMatch(/undefined|NaN|\[object|must end|Two zones/);
      }
    }));
});

describe('a bad record does not lose the file', () => {
  it.each(
    Object.entries({
      'feature 1': collection(
        feature('Bad', [
          [7, 46],
          [7, null],
        ]),
        feature('Good', RING),
      ),
      'line 1': `<kml>${placemark('Bad', [['x', 46]])}${placemark('Good', RING)}</kml>`,
      'line 3: "46:99:00 N 7:00:00 E" is not a position': `AC R\nAN Bad\nDP 46:99:00 N 7:00:00 E\n${OPENAIR}`,
      'no V X=': `AC R\nAN Bad\nDC 5\n${OPENAIR}`,
      'is damaged': shp(undefined, [RING]),
    }),
  )('%s', (cause, file) => {
    const { zones, said } = imported(file);
    expect(zones).toMatchObject([{ polygon: [RING] }]);
    expect(said).toContain('Could not read 1 record');
    expect(said).toContain(cause);
  });
});

describe('OpenAir', () => {
  const CENTRE = { lat: 46, lon: 7 };
  const sector = (direction, arc) =>
    `AC R\nAN Arc\nV X=46:00:00 N 7:00:00 E\n${direction}DP 46:00:00 N 7:00:00 E\n${arc}\n`;
  const barred = (file, metres = 1845) => {
    const { bars } = imported(file);
    return [45, 135, 225, 315].filter((bearing) => {
      const { lat, lon } = destination(CENTRE, bearing, metres);
      return bars(lon, lat);
    });
  };

  it.each(['DA 1,0,90', 'DB 46:01:00 N 7:00:00 E, 46:00:00 N 7:01:26 E'])('follows %s either way', (arc) => {
    expect(barred(sector('', arc))).toEqual([45]);
    expect(barred(sector('V D=-\n', arc))).toEqual([135, 225, 315]);
    expect(barred(sector('', arc), 1860)).toEqual([]);
  });

  it('turns clockwise again in the next airspace', () =>
    expect(barred(sector('V D=-\n', 'DA 1,180,90') + sector('', 'DA 1,0,90'))).toEqual([45, 135]));

  it('gives an airway its width, also round a bend', () => {
    const { bars } = imported('AC A\nAN Way\nV W=1\nDY 46:00 N 7:00 E\nDY 46:06 N 7:00 E\nDY 46:06 N 7:06 E');
    expect([bars(7.011, 46.05), bars(7.013, 46.05), bars(6.993, 46.105)]).toEqual([true, false, true]);
  });

  it('reads Latin-1, passes over pens and terrain, and tells of times', () => {
    const text = `AC R\nSP 0,1,2,3,4\nTO Ridge\nDP 46:00 N 7:00 E\n${OPENAIR.replace('Reserve', 'Zürich\nAA NONE')}`;
    const { zones, said } = imported(Buffer.from(text, 'latin1'));
    expect(zones).toMatchObject([{ id: 'Zürich' }]);
    expect(said).toMatch(/1 terrain drawing[^]*only at times: "Zürich"/);
  });

  it.each([
    ['500ft AGL', {}, false],
    ['500ft AGL', { altitude: 150 }, true],
    ['500ft AGL', { altitude: 153 }, false],
    ['120m GND', { altitude: 120 }, false],
    ['3000 MSL', { altitude: 100 }, false],
    ['3000 MSL', { altitude: 100, highestGround: 800 }, true],
    ['3000 MSL', { altitude: 100, highestGround: 820 }, false],
    ['3000', { altitude: 100 }, false],
    ['FL 50', { altitude: 100, highestGround: 800 }, false],
    ['FL100', { altitude: 100, highestGround: 800 }, true],
    ['1000ft AGL or 900ft AMSL', { altitude: 10, highestGround: 0 }, false],
  ])('with a floor of %s and %j is switched off: %s', (floor, heights, isOff) => {
    const { zones, said } = imported(OPENAIR.replace('AL GND', `AL ${floor}`), heights);
    expect([zones[0].off ?? false, said.includes('Switched off 1 shape')]).toEqual([isOff, isOff]);
  });

  it('is judged again when its file is imported with another flying height', () => {
    const file = OPENAIR.replace('AL GND', 'AL 150m AGL');
    const low = imported(file, { altitude: 120 }).mission;
    expect(low.zones).toMatchObject([{ id: 'Reserve', off: true, floor: 150 }]);
    expect(imported(file, { altitude: 100, into: low }).zones).toEqual([]);
    const high = imported(file, { altitude: 200, into: low });
    expect(high.mission.zones.map(({ id, off }) => [id, off])).toEqual([['Reserve', undefined]]);
    expect(high.said).toContain("Judged 1 zone of the mission's again");
    expect(imported(file, { altitude: 120, into: high.mission }).mission).toEqual(low);
    expect(imported(JSON.stringify(low), { altitude: 200 }).zones[0].off).toBeUndefined();
  });

  it('never switches off another zone with the same outline', () => {
    const { mission } = imported(OPENAIR);
    const upper = OPENAIR.replace('AL GND', 'AL 150m AGL').replace('Reserve', 'Upper');
    const { zones } = imported(upper, { altitude: 120, into: mission }).mission;
    expect(zones.map(({ id, off }) => [id, off])).toEqual([
      ['Reserve', undefined],
      ['Upper', true],
    ]);
  });

  it('in the manual is switched off at 120 m', () => {
    const manual = readFileSync(new URL('../../../../docs/zones.md', import.meta.url), 'utf8');
    const [example] = /^AC R\n[^`]*/m.exec(manual);
    const into = missionAt([-68.8, 45.75]);
    expect(imported(example, { into }).said).toContain('With no flying height');
    expect(imported(example, { into, altitude: 120 }).zones).toMatchObject([{ radius: 926, off: true }]);
  });
});

describe('zones for drones', () => {
  it('in ED-318 are circles and layers, each with its own floor', () => {
    const circle = (lower) => ({
      type: 'Point',
      coordinates: [7, 46],
      extent: { subType: 'Circle', radius: 500 + lower },
      layer: { lower, lowerReference: 'AGL', uom: 'ft' },
    });
    const name = [
      { text: 'Burg', lang: 'de' },
      { text: 'Castle', lang: 'en-GB' },
    ];
    const geometry = { type: 'GeometryCollection', geometries: [circle(300), circle(400)] };
    expect(imported(collection({ type: 'Feature', geometry, properties: { name } }), { altitude: 100 }).zones).toEqual([
      { id: 'Castle', kind: 'keep-out', centre: { lat: 46, lon: 7 }, radius: 800 },
      { id: 'Castle (2)', kind: 'keep-out', centre: { lat: 46, lon: 7 }, radius: 900, off: true, floor: 121.92 },
    ]);
  });

  it('that begin above the ground are off for boats', () => {
    const horizontalProjection = { type: 'Circle', center: [7, 46], radius: 300 };
    const file = ed269({ uomDimensions: 'M', lowerLimit: '30', lowerVerticalReference: 'AGL', horizontalProjection });
    const into = { ...missionAt([7, 46]), fleet: { count: 1, speed: 4, medium: 'water' as const } };
    expect(imported(file, { into }).zones).toMatchObject([{ id: 'Reserve', radius: 300, off: true }]);
  });
});

describe('GIS files', () => {
  it('have outlines and holes in any order', () => {
    const { zones, bars, said } = imported(
      shp([square(7.012, 46.012, 0.002), square(7.05, 46).toReversed(), RING.toReversed()]),
    );
    expect([zones.length, bars(7.013, 46.013), bars(7.018, 46.018), bars(7.055, 46.005)]).toEqual([
      2,
      false,
      true,
      true,
    ]);
    expect(said).not.toContain('Repaired');
  });

  it('are converted from feet, and ask for a grid that they do not name', () => {
    const file = shp([square(984_250, 200_000, 1000)]);
    const into = missionAt([-74, 40.7]);
    expect(() => imported(file, { into })).toThrow('does not name their coordinate system');
    const [[west], [east]] = imported(file, { into, crs: 'EPSG:2263' }).zones[0].polygon[0];
    expect([west, east]).toEqual([expect.closeTo(-74, 6), expect.closeTo(-73.99639, 5)]);
  });

  it('have arcs, which are followed', () => {
    const wkb = (type, count, ...body) => Buffer.concat([Buffer.of(1), integers(type, count), ...body]);
    const halfDisc = wkb(10, 1, wkb(9, 2, wkb(8, 3, doubles(1, 0, 0, 1, -1, 0)), wkb(2, 2, doubles(-1, 0, 1, 0))));
    const [{ kind, parts }] = readWkb(halfDisc);
    expect([kind, parts.length, parts[0].length > 100]).toEqual(['polygons', 1, true]);
    expect(parts[0].every(([x, y]) => Math.abs(Math.hypot(x, y) - 1) < 1e-9 && y >= 0)).toBe(true);
  });
});

it('keeps within all of a plan’s inclusions at once', () => {
  const polygons = [RING, square(7.015, 46.01)].map((ring) => ({ inclusion: true, polygon: latFirst(ring) }));
  const circles = [{ inclusion: false, circle: { center: [46.012, 7.017], radius: 20 } }];
  const { zones, bars } = imported(JSON.stringify({ geoFence: { polygons, circles } }));
  expect(zones).toMatchObject([{ kind: 'keep-in' }, { kind: 'keep-out', centre: { lat: 46.012, lon: 7.017 } }]);
  expect([7.012, 7.017, 7.022].map((lon) => bars(lon, 46.015))).toEqual([true, false, true]);
});

it('takes a closed line for an outline, and says what a file with no shapes holds', () => {
  const line = (coordinates) => JSON.stringify({ type: 'LineString', coordinates });
  expect(imported(line(RING), { name: 'pond.geojson' }).zones).toMatchObject([{ id: 'pond', polygon: [RING] }]);
  expect(() => imported(line(RING.slice(1)))).toThrow('It holds only 1 line.');
  expect(() => imported('id,lat,lon\nA,46,7')).toThrow('Zones are read from');
});

it('tells a dropped file of zones from a site list', () => {
  const isZones = (text, hasSites) => holdsOnlyShapes({ name: 'file', bytes: bytesOf(text) }, hasSites);
  expect([isZones(FILES.KML, false), isZones(FILES['Mission Planner fence'], true)]).toEqual([true, true]);
  expect([isZones(FILES.KML, true), isZones(lines(RING), false), isZones('Hello', false)]).toEqual([
    false,
    false,
    false,
  ]);
});
