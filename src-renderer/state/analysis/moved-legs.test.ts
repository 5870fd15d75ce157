import { expect, test } from 'vitest';
import { emptyMission } from '@shared/mission/samples/empty';
import type { Mission } from '@shared/mission/schema';
import { withSites } from '@shared/mission/with-sites';
import { planFromCalls } from '@shared/planning/timetable/hand-edit';
import { sampledBreach } from '@shared/travel/zones/test-support';
import { findWays, movedLegs } from './moved-legs';

const PLANNED: Mission = {
  ...emptyMission('Round a rock'),
  sites: ['A', 'B', 'C', 'D'].map((id, index) => ({ id, lat: index / 100, lon: -0.02, rate: 1 })),
  zones: [{ id: 'Rock', kind: 'keep-out', centre: { lat: 0.01, lon: 0 }, radius: 1500 }],
};
const { routes } = planFromCalls(PLANNED, [{ calls: ['A', 'B', 'C', 'D'], ferries: 1 }]).plan;
const withBAt = (lon: number): Mission => withSites(PLANNED, ({ id }) => (id === 'B' ? { lon } : {}));

test('only the legs of a moved site are found again, and they go round the zones', () => {
  const now = withBAt(0.02);
  const legs = movedLegs(PLANNED, routes, now);
  expect(legs.map(({ from, to }) => `${from.id}${to.id}`).sort()).toEqual(['AB', 'BC']);
  for (const path of findWays(now, legs)) {
    expect(path?.length).toBeGreaterThan(2);
    expect(path).toContainEqual({ id: 'B', lat: 0.01, lon: 0.02 });
    expect(sampledBreach(now, path ?? [])).toBeUndefined();
  }
  expect(movedLegs(PLANNED, routes, { ...PLANNED, sites: PLANNED.sites.slice(1) })).toEqual([]);
});

test('a site moved into a zone gets no legs', () => {
  const now = withBAt(0);
  expect(findWays(now, movedLegs(PLANNED, routes, now))).toEqual([undefined, undefined]);
});
