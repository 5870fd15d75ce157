import { expect, test } from 'vitest';
import { matrixMission } from '../../mission/generate';
import { Problem } from '../problem/problem';
import { whyNoPlanExists } from './impossibility';

/** Sites on a line, with the base at 0. */
function obstacleFor(positions, fleet, maxStops = Infinity) {
  const all = [...positions, 0];
  const mission = matrixMission(
    positions.map(() => 10),
    () => 0,
    fleet,
  );
  const distances = all.map((from) => all.map((to) => Math.abs(from - to)));
  return whyNoPlanExists(new Problem({ ...mission, base: { id: 'Base', lat: 0, lon: 0 }, distances }), maxStops);
}

test('a site beyond half the endurance is out of range', () => {
  expect(obstacleFor([100, 400], { endurance: 600 })).toMatch(/^S2 is out of range.*13 min 20 s.*10 min/);
  expect(obstacleFor([100, 300], { endurance: 600 })).toBeUndefined();
});

test('a short cut through another site counts, with the overhead of calling there', () => {
  const obstacleWith = (overhead) => {
    const mission = matrixMission([1, 0], () => 0, { endurance: 60.6, turnaround: 0.7 });
    mission.sites[1].overhead = overhead;
    const distances = [
      [0, 10.1, 500],
      [10.1, 0, 10.1],
      [500, 10.1, 0],
    ];
    return whyNoPlanExists(new Problem({ ...mission, base: { id: 'Base', lat: 0, lon: 0 }, distances }), Infinity);
  };
  expect(obstacleWith(10.1)).toBeUndefined();
  expect(obstacleWith(11)).toMatch(/^S1 is out of range/);
});

test('storage may be too small for one call, or for the fleet', () => {
  expect(obstacleFor([100], { storage: 1999 })).toMatch(/storage is too small for one call.*S1/);
  expect(obstacleFor([100], { storage: 2000 })).toBeUndefined();
  expect(obstacleFor([100, -100, 100], { storage: 2000, count: 2 })).toMatch(/too few ferries.*storage.*at least 3/);
});

test('a short endurance leaves little time for transfers', () => {
  expect(obstacleFor([100, -100], { endurance: 220, linkRate: 100 })).toMatch(/too few ferries.*endurance.*at least 3/);
});

test('a limit on stops must leave room for every site and the base', () => {
  expect(obstacleFor([1, 2, 3], { count: 2 }, 2)).toMatch(/needs 3 stops, and the limit is 2/);
  expect(obstacleFor([1, 2, 3], { count: 2 }, 3)).toBeUndefined();
});
