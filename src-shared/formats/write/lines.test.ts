import { expect, test } from 'vitest';
import { cutAtAntimeridian } from './lines';

const cut = (...points) =>
  cutAtAntimeridian(points.map(([lat, lon]) => ({ lat, lon }))).map((part) => part.map(({ lat, lon }) => [lat, lon]));

test('cuts a line where it crosses the 180th meridian, each way', () => {
  expect(cut([0, 179.5], [1, -179.5], [2, 179.5])).toEqual([
    [
      [0, 179.5],
      [0.5, 180],
    ],
    [
      [0.5, -180],
      [1, -179.5],
      [1.5, -180],
    ],
    [
      [1.5, 180],
      [2, 179.5],
    ],
  ]);
});

test('a stop on the meridian makes no empty or repeated piece', () => {
  expect(cut([0, 180], [1, -179], [0, 180])).toEqual([
    [
      [0, -180],
      [1, -179],
      [0, -180],
    ],
  ]);
  expect(cut([3, 3], [3, 3])).toEqual([]);
});

test('a long leg follows its geodesic', () => {
  const [line] = cut([60, -30], [60, 30]);
  expect(Math.max(...line.map(([lat]) => lat))).toBeCloseTo(63.44, 1);
});
