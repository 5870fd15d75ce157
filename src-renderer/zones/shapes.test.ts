import type { Ring } from '@shared/mission/schema';
import { expect, test } from 'vitest';
import {
  carried,
  circleAround,
  cornerNumber,
  edgeMiddle,
  polygonThrough,
  stepCorner,
  withCornerAfter,
  withCornerAt,
  withoutCorner,
  type Corner,
} from './shapes';

const ringOf = (...numbers: number[]): Ring =>
  [...numbers, ...numbers.slice(0, 2)].flatMap((lon, at, all): Ring => (at % 2 ? [] : [[lon, all[at + 1]]]));
const outline = ringOf(0, 0, 4, 0, 4, 4, 0, 4);
const hole = ringOf(1, 1, 2, 1, 1, 2);
const first = { ring: 0, index: 0 };

test('a drawn polygon is closed, with longitudes on the globe', () => {
  const drawn = [
    { lat: 0, lon: 179 },
    { lat: 0.12345678, lon: 181 },
    { lat: 1, lon: 180 },
  ];
  expect(polygonThrough(drawn)).toEqual({ polygon: [ringOf(179, 0, -179, 0.123457, 180, 1)] });
  expect(() => polygonThrough([drawn[0], drawn[1], drawn[0]])).toThrow('at least 3 corners');
});

test.each([0, -5, NaN, 3e6])('a radius of %s is refused', (radius) => {
  expect(() => circleAround({ lat: 0, lon: 0 }, radius)).toThrow('from 1 m to 2,000 km');
});

test('a ring stays closed when its first or last corner is moved, followed or deleted', () => {
  const position = { lat: 2, lon: -1 };
  expect(withCornerAt([outline, hole], first, position).polygon).toEqual([ringOf(-1, 2, 4, 0, 4, 4, 0, 4), hole]);
  expect(withCornerAfter([outline], { ring: 0, index: 3 }, position).polygon).toEqual([
    ringOf(0, 0, 4, 0, 4, 4, 0, 4, -1, 2),
  ]);
  expect(withoutCorner([outline], first).polygon).toEqual([ringOf(4, 0, 4, 4, 0, 4)]);
});

test('a triangle keeps its corners, unless it is a hole, which then goes', () => {
  expect(() => withoutCorner([hole], first)).toThrow('delete the whole zone');
  expect(withoutCorner([outline, hole], { ring: 1, index: 0 }).polygon).toEqual([outline]);
});

test('stepping goes through the outline and the holes, and comes round', () => {
  const polygon = [outline, hole];
  let corner: Corner | undefined;
  const numbers = Array.from({ length: 8 }, () => cornerNumber(polygon, (corner = stepCorner(polygon, corner, 1))));
  expect(numbers).toEqual([1, 2, 3, 4, 5, 6, 7, 1]);
  expect(stepCorner(polygon, undefined, -1)).toEqual({ ring: 1, index: 2 });
  expect(stepCorner(polygon, { ring: 1, index: 0 }, -1)).toEqual({ ring: 0, index: 3 });
});

test('the middle of an edge across the 180th meridian is on it', () => {
  expect(Math.abs(edgeMiddle([ringOf(179, 0, -179, 0, 180, 1)], first).lon)).toBeCloseTo(180);
});

test('a carried shape takes its holes along, and a circle keeps its radius', () => {
  const east = ({ lat, lon }: { lat: number; lon: number }) => ({ lat, lon: lon + 179 });
  expect(carried({ polygon: [outline, hole] }, east).polygon?.[1]).toEqual(ringOf(180, 1, -179, 1, 180, 2));
  expect(carried({ centre: { lat: 5, lon: 2 }, radius: 70 }, east)).toEqual({
    centre: { lat: 5, lon: -179 },
    radius: 70,
  });
});
