import { expect, test } from 'vitest';
import { triangle } from '../forecast/fixtures';
import { resilienceOf } from './resilience';

// The ferry reaches A after 100 s and B after 200 s, and each holds 200,000 B.
test('a starting level shortens the longest delay, and brings a lost ferry’s overflow forward', () => {
  const { mission, plan } = triangle();
  mission.sites[1].level = 150_000;
  const { longestDelay, weakestSite, losses } = resilienceOf(mission, plan);
  expect([longestDelay, weakestSite]).toEqual([expect.closeTo(50, 1), 'B']);
  expect(losses[0].first).toEqual({ site: 'B', at: expect.closeTo(250) });
});

test('a starting level that overflows before the first call survives no delay', () => {
  const { mission, plan } = triangle();
  mission.sites[1].level = 190_000;
  expect(resilienceOf(mission, plan)).toMatchObject({ longestDelay: 0, weakestSite: 'B' });
});

test('a small starting level leaves the settled plan’s longest delay', () => {
  const { mission, plan } = triangle();
  mission.sites[1].level = 1000;
  expect(resilienceOf(mission, plan).longestDelay).toBeCloseTo(200_000 / 300 - 300, 1);
});
