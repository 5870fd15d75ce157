import { expect, test } from 'vitest';
import { lastingRouteIndexes } from './stage';

/** Each argument is one route's ferries. */
const stage = (...ferriesBySite) => ({
  at: 0,
  routes: ferriesBySite.map((ferries) => ({ period: 1, offsets: ferries.map(() => 0), stops: [] })),
  ferryNumbers: ferriesBySite.flat(),
  catchUps: [],
});

test('a ferry keeps its route’s index through recoveries, and no two routes share one', () => {
  const stages = [stage([1], [2], [3, 4]), stage([3], [1], [4]), stage([4, 1], [2], [5])];
  expect([...lastingRouteIndexes(stages).values()]).toEqual([
    [0, 1, 2],
    [2, 0, 3],
    [3, 1, 4],
  ]);
});
