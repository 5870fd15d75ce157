import { describe, expect, test } from 'vitest';
import { Random } from '../common/random';
import { geodesicMetres } from '../geo/distance';
import { generateMission } from '../mission/generate';
import { placeFinder, reachOf } from '../mission/places';
import { legFinder } from '../plan/legs';
import { parsePlan } from '../plan/parse';
import { travelOf } from '../travel/travel';
import { Ground, sampledBreach, zonedMission } from '../travel/zones/test-support';
import { planMission } from './plan';
import { PLANNER_NAMES } from './planner/options';
import { checkedPlan } from './test-support';

const ground = new Ground();
const best = { planner: 'best', iterations: 600, seed: 1 };
const legsOf = (mission, plan) => plan.routes.flatMap(({ stops }) => legFinder(mission)(stops));

function callsBeyondReach(mission, plan) {
  const placeOf = placeFinder(mission);
  const stops = plan.routes.flatMap((route) => route.stops);
  return stops.filter(({ site, at }) => at && geodesicMetres(at, placeOf(site)) > reachOf(mission, placeOf(site)));
}

/** With a random choice of reach, a fleet, a link, and a base with an endurance. */
function variedMission(seed) {
  const random = new Random(seed);
  const maybe = (value) => (random.next() < 0.4 ? value : undefined);
  const fleet = { count: maybe(2) ?? 1, reach: maybe(500), linkRate: maybe(2000) };
  const mission = zonedMission(seed, { sites: 7, zones: 8, fleet });
  if (!maybe(true)) return mission;
  const [{ lat, lon }, ...sites] = mission.sites;
  const base = { id: 'Base', lat, lon, reach: fleet.reach };
  return { ...mission, sites, base, fleet: { ...mission.fleet, endurance: 6000 } };
}

test.each(PLANNER_NAMES)('no leg of %s enters a zone, and each is the shortest between its calls', async (planner) => {
  let turning = 0;
  for (let seed = 1; seed <= 10; seed++) {
    const mission = variedMission(seed);
    const options = { planner, iterations: 150, seed };
    if (planner === 'exact' && (await planMission(mission, options)).kind === 'unsuited') continue;
    const plan = await checkedPlan(mission, options);
    expect(callsBeyondReach(mission, plan), `seed ${seed}`).toEqual([]);
    expect(parsePlan(JSON.parse(JSON.stringify(plan)), mission).routes).toEqual(plan.routes);
    const distinct = new Map(legsOf(mission, plan).map((leg) => [JSON.stringify(leg.path), leg]));
    for (const leg of distinct.values()) {
      expect(sampledBreach(mission, leg.path, 20), `seed ${seed}`).toBeUndefined();
      expect(leg.metres).toBeCloseTo(travelOf(mission).leg(leg.from, leg.to).metres, 0);
      if (leg.path.length > 2) turning++;
    }
  }
  expect(turning).toBeGreaterThan(5);
});

test('a plan is version 2 only if it has points or paths of its own', async () => {
  const sites = [ground.site('West', -2000, 0), ground.site('East', 2000, 0)];
  const versionWith = async (box) => (await checkedPlan(ground.mission(sites, [ground.box('Box', box)]), best)).version;
  expect([await versionWith([-9, -9, 9, 9]), await versionWith([-9, 500, 9, 900])]).toEqual([2, 1]);
});

describe('with reach', () => {
  test('a ferry turns back at the rim of each of two discs', async () => {
    const sites = [ground.site('A', 0, 0), ground.site('B', 3000, 4100, { reach: 700 })];
    const plan = await checkedPlan(ground.mission(sites, [], { reach: 300, speed: 1 }), best);
    expect(plan.objective).toBeCloseTo(2 * (Math.hypot(3000, 4100) - 1000), 0);
    expect(plan.lowerBound / plan.objective).toBeCloseTo(1, 4);
  });

  test('equal discs round a ring are served by the polygon inside them, and one in its way costs nothing', async () => {
    const sites = Array.from({ length: 12 }, (_, index) =>
      ground.site(`${index}`, 5000 * Math.cos((index * Math.PI) / 6), 5000 * Math.sin((index * Math.PI) / 6)),
    );
    sites.push(ground.site('Passed', 4000 * Math.cos(0.26), 4000 * Math.sin(0.26)));
    const plan = await checkedPlan(ground.mission(sites, [], { reach: 800, speed: 1 }), best);
    expect(plan.objective / (24 * 4200 * Math.sin(Math.PI / 12))).toBeCloseTo(1, 4);
  });

  test('sites that all share some water need next to no travel', async () => {
    const plain = generateMission({ sites: 8, seed: 2 });
    const [without, within] = [plain, { ...plain, fleet: { ...plain.fleet, reach: 50_000 } }];
    const peaks = [(await checkedPlan(without, best)).objective, (await checkedPlan(within, best)).objective];
    expect(peaks[1] / peaks[0]).toBeLessThan(0.01);
  });

  test('best beats its own plan for the sites themselves, and gives one plan for one seed', async () => {
    const plain = generateMission({ sites: 25, seed: 4 });
    const mission = { ...plain, fleet: { ...plain.fleet, reach: 1200 } };
    const plan = await checkedPlan(mission, best);
    expect(callsBeyondReach(mission, plan)).toEqual([]);
    expect(plan.objective).toBeLessThan(0.9 * (await checkedPlan(plain, best)).objective);
    expect(await checkedPlan(structuredClone(mission), best)).toEqual(plan);
  });

  test('a boat serves a station ashore from the side that it comes by', async () => {
    const sites = [ground.site('Hut', 100, 0, { reach: 1000 }), ground.site('Buoy', -4000, 0)];
    const mission = ground.mission(sites, [ground.box('Island', [-500, -3000, 500, 3000])], { speed: 1 });
    expect((await checkedPlan(mission, best)).objective).toBeCloseTo(2 * 3100, 0);
    // The other planners call at the nearest water, which is on the far side.
    expect((await checkedPlan(mission, { ...best, planner: 'tour' })).objective).toBeGreaterThan(2 * 7000);
  });

  test('a site beyond the endurance is served from the near side of its reach', async () => {
    const sites = [ground.site('Far', 0, 5000, { reach: 1000 }), ground.site('Near', 0, -1000)];
    const mission = {
      ...ground.mission(sites, [], { speed: 1, endurance: 8500 }),
      base: { id: 'Base', ...ground.origin },
    };
    expect(callsBeyondReach(mission, await checkedPlan(mission, best))).toEqual([]);
  });

  test('exact claims only the best order of calls at the sites', async () => {
    const plain = generateMission({ sites: 4, seed: 1 });
    const mission = { ...plain, fleet: { ...plain.fleet, reach: 500 } };
    const exact = await checkedPlan(mission, { ...best, planner: 'exact' });
    expect(exact.guarantee).toMatch(/may do better/);
    expect(exact.lowerBound).toBeLessThanOrEqual((await checkedPlan(mission, best)).objective);
  });
});

test('a site that cannot be reached is named with its zone, and is never given a straight leg', async () => {
  const sites = [ground.site('Hut', 100, 0), ground.site('Buoy', -4000, 0), ground.site('Mast', -4000, 900)];
  const mission = ground.mission(sites, [ground.box('Island', [-500, -3000, 500, 3000])]);
  for (const planner of PLANNER_NAMES) {
    expect(await planMission(mission, { ...best, planner })).toMatchObject({
      kind: 'impossible',
      reason: expect.stringMatching(
        /"Hut" is inside zone "Island"\. Give it a reach of 40\d m, or move it to 47\.\d+, 8\.\d+\./,
      ),
    });
  }
});

test('two boats on two lakes are refused, without a claim that no plan exists', async () => {
  const sites = [ground.site('West', -2000, 0), ground.site('East', 2000, 0), ground.site('Bay', 2000, 500)];
  const zones = [ground.box('Water', [-3000, -900, 3000, 900], 'keep-in'), ground.box('Dam', [-50, -999, 50, 999])];
  const outcomes = await Promise.all([1, 2].map((count) => planMission(ground.mission(sites, zones, { count }), best)));
  expect(outcomes.map(({ kind }) => kind)).toEqual(['impossible', 'not-found']);
  for (const { reason } of outcomes) expect(reason).toContain('"West" is cut off from the other places by zone "Dam".');
});
