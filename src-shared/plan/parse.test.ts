import { expect, test } from 'vitest';
import { missionOf, planOf, routeOf } from '../formats/write/fixtures';
import { planMisfits } from './misfits';
import { parsePlan } from './parse';

const mission = missionOf(['A', 'B'], { count: 2, linkRate: 10_000 });
const route = routeOf(mission, [
  ['A', 30],
  ['B', 30],
]);
const plan = { ...planOf(route), objective: 101 * (route.period - 30) };
const withStop = (changes) => planOf({ ...route, stops: [route.stops[0], { ...route.stops[1], ...changes }] });

test('reads a plan that fits its mission, with no warning', () => {
  expect(parsePlan(JSON.parse(JSON.stringify(plan)), mission)).toEqual(plan);
  expect(planMisfits(plan, mission)).toEqual([]);
});

test.each([
  [null, /must be an object/],
  [mission, /a mission, where a plan/],
  [{ ...plan, version: 3 }, /newer Ferrydeck/],
  [withStop({ dwell: -1 }), /routes\[0\]\.stops\[1\]\.dwell \(site "B"\)/],
  [withStop({ site: '__proto__' }), /routes\[0\]\.stops\[1\] calls at "__proto__", which is not in this mission/],
  [withStop({ arrive: 10 }), /"A" ends at 30 s, but the next call begins at 10 s/],
  [planOf({ ...route, period: 100 }), /the route begins again at 100 s/],
  [planOf(route, route), /"A" is on both routes\[0\] and routes\[1\]/],
  [planOf({ ...route, offsets: [0, 1, 2] }), /3 ferries, but the mission's fleet has 2/],
])('refuses a faulty plan, naming the cause (%#)', (json, message) => {
  expect(() => parsePlan(json, mission)).toThrow(message);
});

test.each([
  [{ fleet: { ...mission.fleet, speed: 5 } }, /reach "B" from "A" 2 min 34 s late/],
  [{ fleet: { ...mission.fleet, linkRate: 1000 } }, /calls at A are too short .* 2 such cases/],
  [{ sites: missionOf(['A', 'B', 'C']).sites }, /No ferry calls at C/],
  [{ sites: mission.sites.map((site) => ({ ...site, rate: 200 })) }, /made for a peak of 34.1 kB, and gives 67.5 kB/],
  [{ base: { id: 'Pier', lat: 0, lon: 0 } }, /never calls at the base/],
])('warns when the mission has changed (%#)', (changes, message) => {
  expect(planMisfits(plan, { ...mission, ...changes })).toEqual([expect.stringMatching(message)]);
});
