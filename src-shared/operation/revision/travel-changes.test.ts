import { expect, test } from 'vitest';
import { Ground } from '../../travel/zones/test-support';
import { describeChanges, describeZonesBroken, hasPlan } from './changes';

const ground = new Ground();
const reef = ground.box('Reef', [900, 200, 1100, 400]);
const across = ground.box('Range', [900, -100, 1100, 100]);
const mission = ground.mission([ground.site('A', 0, 0), ground.site('B', 2000, 0)], [reef]);
const fleet = (fields) => ({ fleet: { ...mission.fleet, ...fields } });
const stops = ['A', 'B'].map((site, index) => ({ site, arrive: 500 * index, dwell: 0 }));
const routes = [{ period: 1000, offsets: [0], stops }];
const operation = { mission, plan: { routes }, recoveries: [] };

test.each([
  [{ zones: [reef, across] }, 'Added the zone Range.'],
  [{ zones: undefined }, 'Removed the zone Reef.'],
  [{ zones: [{ ...reef, id: 'Shoal' }] }, 'Renamed the zone Shoal.'],
  [{ zones: [{ ...across, id: 'Reef' }] }, 'Reshaped the zone Reef.'],
  [{ zones: [{ ...reef, off: true }] }, 'Switched off the zone Reef.'],
  [{ zones: [{ ...reef, kind: 'keep-in' }] }, 'Changed the kind of the zone Reef.'],
  [{ zones: [reef, { ...across, land: true }] }, 'Added the land.'],
  [fleet({ clearance: 50 }), 'The clearance is 50 m, not 0 m.'],
  [fleet({ reach: 300 }), 'The reach is 300 m, not 0 m.'],
  [fleet({ medium: 'water' }), 'The ferries are now boats.'],
  [{ sites: mission.sites.with(1, { ...mission.sites[1], reach: 80 }) }, 'Changed the reach of B.'],
])('edit %# is described', (edit, sentence) => {
  expect(describeChanges(mission, { ...mission, ...edit })).toEqual([sentence]);
});

test('an edit that puts a zone across the routes in force says so', () => {
  expect(describeZonesBroken(operation, mission, 0)).toEqual([]);
  expect(describeZonesBroken(operation, { ...mission, zones: [reef, across] }, 0)).toEqual([
    'The routes in force do not keep clear of "Range".',
    'The leg from "A" to "B" enters the zone "Range".',
  ]);
});

test('so does one across a catch-up, until that leg is behind the ferry', () => {
  const catchUps = [{ ferry: 1, from: ground.at(0, -2000), stops: [] }];
  const recovered = { ...operation, recoveries: [{ at: 100, routes: [{ ...routes[0], offsets: [400] }], catchUps }] };
  const edited = { ...mission, zones: [ground.box('Range', [-100, -1100, 100, -900])] };
  expect([499, 500].map((now) => describeZonesBroken(recovered, edited, now).length)).toEqual([2, 0]);
});

test('routes with the same times but another way or point are other routes', () => {
  const withStop = (fields) => ({ routes: [{ ...routes[0], stops: stops.with(0, { ...stops[0], ...fields }) }] });
  const others = [{}, { at: ground.at(10, 0) }, { path: [ground.at(1000, -50)] }].map(withStop);
  expect(others.map((plan) => hasPlan(operation, plan))).toEqual([true, false, false]);
});
