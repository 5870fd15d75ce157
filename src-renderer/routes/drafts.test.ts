import { expect, test } from 'vitest';
import { tooManyStops, withNewRoute } from './drafts';

test.each([
  [[1, 2], 4, [1, 2, 1]],
  [[1, 3, 3], 7, [1, 2, 3, 1]],
  [[1, 1], 2, [1, 1, 1]],
])('a route added to routes with %j ferries, in a fleet of %i, leaves %j', (ferryCounts, fleetSize, expected) => {
  const drafts = ferryCounts.map((ferries) => ({ calls: ['A'], ferries }));
  expect(withNewRoute(drafts, fleetSize).map(({ ferries }) => ferries)).toEqual(expected);
});

test('only routes past the limit on stops are faulted', () => {
  const drafts = ['AB', 'CDE'].map((calls) => ({ calls: [...calls], ferries: 1 }));
  expect(tooManyStops(drafts, 2)).toEqual([{ kind: 'stops', message: 'Route 2 has 3 stops, and the limit is 2.' }]);
  expect(tooManyStops(drafts)).toEqual([]);
});
