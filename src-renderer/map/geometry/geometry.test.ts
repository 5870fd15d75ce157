import { describe, expect, test } from 'vitest';
import { Random } from '@shared/common/random';
import { geodesicMetres, geodesicPath } from '@shared/geo/distance';
import { boxOfPlaces, visibleCopies } from './frame';
import { flatGeodesic } from './geodesic';
import { gridFigures } from './grid-figures';
import { convexHull } from './hull';
import { nearestCopy, projectionFor, PROJECTIONS } from './projection';
import { trace } from './trace';

const { mercator } = PROJECTIONS;
const pairs = (flat) => Array.from({ length: flat.length / 2 }, (_, at) => [flat[2 * at], flat[2 * at + 1]]);

function frameAt(projection, lat, lon, zoom) {
  const [scale, [x, y]] = [256 * 2 ** zoom, projection.project(lat, lon)];
  return { projection: projection.name, scale, left: x * scale - 400, top: y * scale - 300, width: 800, height: 600 };
}

describe('projections', () => {
  test.each(Object.values(PROJECTIONS))('$name comes back to where it started', ({ project, unproject }) => {
    const random = new Random(1);
    for (let trial = 0; trial < 200; trial++) {
      const place = { lat: 170 * random.next() - 85, lon: 360 * random.next() - 180 };
      expect(geodesicMetres(place, unproject(...project(place.lat, place.lon)))).toBeLessThan(0.001);
    }
  });

  test.each(Object.values(PROJECTIONS))('$name is no mirror image: east is to the right of north', ({ project }) => {
    const [[x, y], north, east] = [project(60, 20), project(60.01, 20), project(60, 20.01)];
    expect((north[0] - x) * (east[1] - y) - (north[1] - y) * (east[0] - x)).toBeGreaterThan(0);
  });

  test.each([
    [[], 'mercator'],
    [[78, 80], 'mercator'],
    [[70, 89], 'north'],
    [[-90], 'south'],
    [[-90, -41], 'mercator'],
  ])('sites at latitudes %j are drawn in %s', (lats, name) => {
    expect(projectionFor(lats.map((lat) => ({ lat, lon: 0 }))).name).toBe(name);
  });
});

test('places on both sides of the 180th meridian fit in a narrow box', () => {
  const [left, , right] = boxOfPlaces(
    mercator,
    [178, -179, 179.5].map((lon) => ({ lat: -17, lon })),
  );
  expect([left * 360 - 180, right * 360 - 180].map(Math.round)).toEqual([178, 181]);
});

test('a point just west of the 180th meridian shows in a view from the east', () => {
  const [x, y] = mercator.project(0, -179.9);
  expect(visibleCopies(frameAt(mercator, 0, 179.9, 8), [x, y, x, y])).toEqual([1]);
  expect(visibleCopies(frameAt(mercator, 0, 170, 8), [x, y, x, y])).toEqual([]);
});

test('a drawn leg keeps to its geodesic, and never jumps across the world', () => {
  const random = new Random(2);
  for (let trial = 0; trial < 100; trial++) {
    const [from, to] = [0, 1].map(() => ({ lat: 140 * random.next() - 70, lon: 360 * random.next() - 180 }));
    const points = pairs(flatGeodesic(mercator, from, to));
    const steps = points.slice(1).map((end, index) => [points[index], end]);
    expect(Math.abs(points.at(-1)[0] - points[0][0])).toBeLessThanOrEqual(0.5);
    const { lat, lon } = geodesicPath(from, to)(random.next());
    const [farX, y] = mercator.project(lat, lon);
    const distances = steps.map(([[ax, ay], [bx, by]]) => {
      const x = nearestCopy(mercator, farX, ax);
      const share = Math.max(
        0,
        Math.min(1, ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2)),
      );
      return Math.hypot(ax + share * (bx - ax) - x, ay + share * (by - ay) - y);
    });
    expect(Math.min(...distances)).toBeLessThan(1e-3);
  }
});

test('tracing drops points out of view, and leaves the same pixels inside', () => {
  const encloses = (ring, x, y) =>
    ring.filter(([ax, ay], index) => {
      const [bx, by] = ring[(index + 1) % ring.length];
      return ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay);
    }).length % 2;
  const random = new Random(3);
  const frame = { scale: 1, left: 0, top: 0, width: 100, height: 100 };
  for (let trial = 0; trial < 30; trial++) {
    const ring = Array.from({ length: 200 }, () => [600 * random.next() - 250, 600 * random.next() - 250]);
    const traced = [];
    const add = (x, y) => traced.push([x, y]);
    trace({ moveTo: add, lineTo: add }, frame, ring.flat(), 0);
    expect(traced.length).toBeLessThan(ring.length);
    for (let probe = 0; probe < 20; probe++) {
      const [x, y] = [100 * random.next(), 100 * random.next()];
      expect(encloses(traced, x, y)).toBe(encloses(ring, x, y));
    }
  }
});

test('a hull keeps only the corners', () => {
  expect(
    convexHull([
      [1, 1],
      [0, 0],
      [2, 0],
      [1, 0],
      [2, 2],
      [0, 2],
      [2, 2],
    ]),
  ).toEqual([
    [0, 0],
    [2, 0],
    [2, 2],
    [0, 2],
  ]);
});

test('the grid is named in round degrees or minutes, across the 180th meridian and around a pole', () => {
  const texts = (frame, inMinutes) => gridFigures(frame, inMinutes).map(({ text }) => text);
  const fiji = frameAt(mercator, -17, 180, 9);
  expect(texts(fiji, true)).toEqual(expect.arrayContaining(['179°30′E', '180°', '179°30′W', '17°S']));
  expect(texts(fiji, false)).toEqual(expect.arrayContaining(['179.5°E', '179.5°W', '16.5°S']));
  expect(texts(frameAt(PROJECTIONS.north, 90, 0, 6), false)).toEqual(
    expect.arrayContaining(['85°N', '0°', '90°W', '90°E']),
  );
});
