import { expect, test } from 'vitest';
import { sufficientClearance, unreachablePlaces, whyUnreachable } from './reachability';
import { travelOf } from './travel';
import { Ground, zonedMission } from './zones/test-support';

const ground = new Ground();
const afloat = [ground.site('A', -3000, 0), ground.site('B', -3000, 500)];
const island = ground.box('Island', [0, -1000, 2000, 1000]);
/** Its lagoon opens to the west by a gap 80 m wide. */
const atoll = {
  id: 'Atoll',
  kind: 'keep-out',
  polygon: [
    ground.ring(
      0,
      40,
      0,
      900,
      900,
      900,
      900,
      -900,
      0,
      -900,
      0,
      -40,
      99,
      -40,
      99,
      -800,
      800,
      -800,
      800,
      800,
      99,
      800,
      99,
      40,
    ),
  ],
};

test.each([
  ['inside', island, ground.site('X', 300, 0), 353],
  ['too-close', island, ground.site('X', -30, 0), 23],
  ['outside', ground.box('Lake', [-4000, -1000, 0, 1000], 'keep-in'), ground.site('X', 200, 0), 253],
  ['cut-off', atoll, ground.site('X', 400, 0), 435],
])('a site that is %s is named with its zone and the reach that it needs', (cause, zone, site, reach) => {
  const [found, ...others] = unreachablePlaces(ground.mission([site, ...afloat], [zone], { clearance: 50 }));
  expect(others).toEqual([]);
  expect(found).toMatchObject({ id: 'X', cause, zone: zone.id });
  expect(Math.abs(found.reach - reach)).toBeLessThan(4);
});

test('each fix that is offered works', () => {
  let fixed = 0;
  for (let seed = 1; seed <= 25; seed++) {
    const mission = zonedMission(seed, { sites: 8 });
    const inZones = mission.zones.map(({ centre, polygon }, index) => {
      const [lon, lat] = centre ? [centre.lon, centre.lat] : polygon[0][0];
      return { id: `Stranded ${index}`, lat, lon, rate: 1 };
    });
    const withSites = (sites) => ({ ...mission, sites: [...mission.sites, ...sites] });
    for (const { id, reach, nearest } of unreachablePlaces(withSites(inZones))) {
      const site = inZones.find((each) => each.id === id);
      expect(unreachablePlaces(withSites([{ ...site, reach }])), `seed ${seed}`).toEqual([]);
      const typed = { lat: Number(nearest.lat.toFixed(6)), lon: Number(nearest.lon.toFixed(6)) };
      expect(unreachablePlaces(withSites([{ ...site, ...typed }])), `seed ${seed}`).toEqual([]);
      fixed++;
    }
  }
  expect(fixed).toBeGreaterThan(50);
});

test('less clearance is offered only where it would do, and it does', () => {
  const mission = ground.mission([ground.site('X', 400, 0), ...afloat], [atoll], { clearance: 50 });
  const clearance = sufficientClearance(mission, unreachablePlaces(mission));
  expect(clearance).toSatisfy((metres) => metres >= 34 && metres < 40);
  expect(unreachablePlaces({ ...mission, fleet: { ...mission.fleet, clearance } })).toEqual([]);
  expect(whyUnreachable(mission)).toContain(`A clearance of ${clearance} m`);
  const ashore = ground.mission([ground.site('X', 300, 0), ...afloat], [island], { clearance: 50 });
  expect(whyUnreachable(ashore)).not.toContain('clearance');
});

test('a base in a pond is the one that is cut off, and a silent site does not matter', () => {
  const pond = { ...island, polygon: [...island.polygon, ground.ring(500, -500, 1500, -500, 1000, 500)] };
  const sites = [...afloat, ground.site('Silent', 100, 0, { rate: 0 })];
  const mission = { ...ground.mission(sites, [pond]), base: { id: 'Base', ...ground.at(1000, 0) } };
  expect(unreachablePlaces(mission)).toMatchObject([{ id: 'Base', cause: 'cut-off', zone: 'Island' }]);
  expect(() => travelOf(mission).leg(sites[0], sites[2])).toThrow('"Silent" is inside zone "Island".');
});

test('zones that leave no room say so', () => {
  const mission = ground.mission(afloat, [ground.box('Pool', [-3010, -10, -2990, 10], 'keep-in')], { clearance: 50 });
  expect(whyUnreachable(mission)).toContain('The zones leave no room');
});
