import { expect, test } from 'vitest';
import { callsOf, freeCall, tooManyStops, withCalls, withNewRoute } from './drafts';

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

test('calls keep their points as a route is edited, and a draft with none has each at its own place', () => {
  const point = { lat: 1, lon: 2 };
  const draft = { calls: ['A', 'B'], points: [point, 'own'], ferries: 2 };
  expect(withCalls(draft, [freeCall('C'), ...callsOf(draft).reverse()])).toEqual({
    calls: ['C', 'B', 'A'],
    points: ['free', 'own', point],
    ferries: 2,
  });
  expect(callsOf({ calls: ['A'], ferries: 1 })).toEqual([{ site: 'A', point: 'own' }]);
});
