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

test('a lost ferry’s first overflow is found however far past the horizon it comes', () => {
  const { mission, plan } = triangle();
  for (const site of mission.sites) site.capacity = 30e9;
  // A was last emptied 200 s before the loss.
  const first = { site: 'A', at: expect.closeTo(30e9 / 300 - 200, 0) };
  expect(resilienceOf(mission, plan)).toMatchObject({ horizon: 86_400, losses: [{ first, lost: 0 }] });
});

test('a ferry that is left falls behind and overflows late, or keeps up and never does', () => {
  const shared = (dwell: number) => {
    const { mission, plan } = triangle({ count: 2, linkRate: 10_000 });
    for (const site of mission.sites) site.capacity = 1e9;
    plan.routes[0].offsets = [0, 150];
    for (const stop of plan.routes[0].stops) stop.dwell = dwell;
    return resilienceOf(mission, plan).losses[0].first;
  };
  // Alone, a ferry takes 60,000 B a lap of the 90,000 that A produces.
  expect(shared(6)).toEqual({ site: 'A', at: expect.closeTo(1e9 / 100, -4) });
  expect(shared(10)).toBeUndefined();
});
