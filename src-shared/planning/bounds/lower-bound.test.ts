import { expect, test } from 'vitest';
import { Budget } from '../../common/budget';
import { Random } from '../../common/random';
import { generateMission, matrixMission } from '../../mission/generate';
import type { Mission } from '../../mission/schema';
import { replayPlan } from '../../plan/replay';
import { Ground, zonedMission } from '../../travel/zones/test-support';
import { planExact } from '../paper/exact/planner';
import { PAPER_PLANNERS } from '../paper/planners';
import { planMission } from '../plan';
import { Problem } from '../problem/problem';
import { proposalOf, randomMatrixMission, uniformMission } from '../test-support';
import { timetable, type AssignedWalk } from '../timetable/timetable';
import { crowdBound } from './crowd';
import { episodeBound } from './episode/bound';
import { flowBound } from './flow/bound';
import { lowerBound } from './lower-bound';
import { roundTripBound } from './round-trip';
import { surveyOf } from './survey';
import { tourBound } from './tour';
import { clusterBound, workBound } from './work';

const ROUNDING = 1 + 1e-6;

/** Each bound by itself, and told of no plan, so that none hides behind another or behind an upper bound. */
function eachBound(mission: Mission, iterations = 300) {
  const problem = new Problem(mission);
  const budget = () => Budget.ofIterations(iterations);
  const survey = surveyOf(problem, budget());
  const simple = {
    work: workBound(survey, budget()),
    cluster: clusterBound(survey),
    roundTrip: problem.fleet.count === 1 ? roundTripBound(survey, budget()) : 0,
    crowd: crowdBound(survey, budget()),
    tour: tourBound(survey, budget(), 0, Infinity),
  };
  const start = Math.max(...Object.values(simple)) / 1.2;
  const flow = flowBound(survey, budget(), start, Infinity);
  const episode = episodeBound(survey, [...problem.places.keys()], budget(), start, Infinity);
  return { ...simple, flow, episode, all: lowerBound(problem, budget()) };
}

function boundsAbove(mission: Mission, objective: number) {
  return Object.entries(eachBound(mission)).filter(([, bound]) => !(bound <= objective * ROUNDING));
}

/** The best of many random ways to split the sites and the fleet into routes, with repeated calls and ferries that stay. */
function bestOfRandomFleetPlans(mission: Mission, random: Random): number {
  const problem = new Problem(mission);
  let best = Infinity;
  for (let trial = 0; trial < 120; trial++) {
    const routeCount = 1 + random.below(problem.fleet.count);
    const walks = Array.from({ length: routeCount }, () => ({ walk: [] as number[], ferries: 1 }));
    for (let spare = routeCount; spare < problem.fleet.count; spare++) walks[random.below(routeCount)].ferries++;
    for (const site of problem.siteIndexes()) {
      const { walk } = walks[random.below(routeCount)];
      walk.push(...Array(trial % 3 ? 1 : 1 + random.below(2)).fill(site));
    }
    const used = walks.flatMap(({ walk, ferries }): AssignedWalk[] => {
      const calls = random.shuffle(walk).filter((site, stop) => stop === 0 || site !== walk[stop - 1]);
      return calls.length > 0 ? [{ walk: calls, ferries }] : [];
    });
    best = Math.min(best, timetable(problem, used).objective);
  }
  return best;
}

/** Adds a random choice of a finite link, exchange, overheads, capacities, a silent site and a base with limits. */
function complicated(mission: Mission, random: Random): Mission {
  const maybe = <Value>(value: Value) => (random.next() < 0.5 ? value : undefined);
  const [overhead, inboundRate] = [maybe(200), maybe(300)];
  const sites = mission.sites.map((site, index) => ({
    ...site,
    rate: index === 3 && maybe(true) ? 0 : site.rate,
    overhead: overhead && overhead * random.next(),
    inboundRate: maybe(inboundRate),
    capacity: 1e6 * (1 + random.below(4)),
  }));
  const load = sites.reduce((sum, site) => sum + site.rate + (site.inboundRate ?? 0), 0);
  const base = maybe({ id: 'Base', lat: -17.45, lon: 179.95 });
  const limits = base && { turnaround: maybe(300), endurance: maybe(4200), storage: maybe(load * 3000) };
  const link = {
    linkRate: maybe(load * (1.3 + 2 * random.next())),
    headroom: maybe(0.1),
    duplex: maybe('full' as const),
  };
  return {
    ...mission,
    sites,
    base,
    objective: maybe('fill' as const),
    fleet: { ...mission.fleet, ...link, ...limits },
  };
}

test('no bound is above the optimum, on the ground or on a matrix that is not a metric', () => {
  const random = new Random(1);
  for (let seed = 0; seed < 40; seed++) {
    const rates = Array.from({ length: 5 }, (_, site) => (site === 4 && seed % 4 === 1 ? 0 : 1 + random.below(9)));
    const mission =
      seed % 2 ? randomMatrixMission(rates, 1, 9, random) : generateMission({ sites: 2 + (seed % 5), seed });
    if (seed % 3 === 0) mission.sites[1].overhead = seed % 2 ? 2 : 300;
    expect(boundsAbove(mission, proposalOf(planExact, mission, 20_000).lowerBound!), `seed ${seed}`).toEqual([]);
  }
});

test('no bound is above any plan for a small fleet, with every option of a mission', () => {
  const random = new Random(2);
  let checked = 0;
  for (let seed = 0; seed < 70; seed++) {
    const plain = generateMission({ sites: 2 + random.below(4), seed, fleet: { count: 1 + (seed % 3) } });
    const mission = seed % 5 ? complicated(plain, random) : plain;
    const objective = bestOfRandomFleetPlans(mission, random);
    if (objective < Infinity) checked++;
    expect(boundsAbove(mission, objective), `seed ${seed}`).toEqual([]);
  }
  expect(checked).toBeGreaterThan(55);
});

test('no bound is above a plan with reach, in open water or among zones', async () => {
  const random = new Random(5);
  let positive = 0;
  for (let seed = 0; seed < 24; seed++) {
    const fleet = { count: 1 + (seed % 3 === 2 ? 1 : 0), reach: random.pick([100, 400, 1200]) };
    const sites = 2 + random.below(5);
    const plain = seed % 2 ? zonedMission(seed, { sites, fleet }) : generateMission({ sites, seed, fleet });
    const mission = seed % 4 === 0 ? complicated(plain, random) : plain;
    mission.sites[0].reach = random.pick([undefined, 2500]);
    const outcome = await planMission(mission, { planner: 'best', iterations: 400, seed });
    if (outcome.kind !== 'planned') continue;
    expect(boundsAbove(mission, outcome.plan.objective), `seed ${seed}`).toEqual([]);
    if (outcome.plan.lowerBound > 0.5 * outcome.plan.objective) positive++;
  }
  expect(positive).toBeGreaterThan(12);
});

test('a bound with reach counts the way round a zone, and allows for a gap whose ends are at different points', () => {
  const ground = new Ground();
  const pair = [ground.site('West', -2000, 0), ground.site('East', 2000, 0)];
  const wall = ground.box('Wall', [-10, -3000, 10, 3000]);
  const roundTrip = 2 * 2 * (Math.hypot(2000, 3000) - 500);
  const { all } = eachBound(ground.mission(pair, [wall], { reach: 500, speed: 1 }));
  expect(all / roundTrip).toSatisfy((ratio) => ratio > 0.96 && ratio < 1.004);

  // The ferry calls at the busy site on both sides of its disc, so each gap holds only 2 km, not the 4 km from its centre.
  const row = [ground.site('Busy', 0, 0, { rate: 10, reach: 1000 }), ...pair];
  expect(boundsAbove(ground.mission(row, [], { speed: 1 }), 10 * 2000)).toEqual([]);
});

test('no bound is above the plan of any planner', async () => {
  const random = new Random(3);
  for (let seed = 0; seed < 8; seed++) {
    const recipe = {
      sites: seed < 5 ? 7 : 25,
      seed,
      layout: seed % 2 ? 'field' : 'villages',
      fleet: { count: 1 + (seed % 3) },
    } as const;
    const mission = complicated(generateMission(recipe), random);
    const objectives = Object.values(PAPER_PLANNERS).map((planner) => {
      const answer = planner(new Problem(mission), { budget: Budget.ofIterations(300), seed, maxStops: Infinity });
      return answer.kind === 'proposal' ? answer.objective : Infinity;
    });
    const best = await planMission(mission, { planner: 'best', iterations: 1500, seed });
    if (best.kind === 'planned') objectives.push(best.plan.objective);
    expect(Math.min(...objectives)).toBeLessThan(Infinity);
    expect(boundsAbove(mission, Math.min(...objectives)), `seed ${seed}`).toEqual([]);
  }
});

test('false bound: the round trip may not be divided by the time left for travel', () => {
  const pair = matrixMission([300, 200], () => 100, { linkRate: 1000 });
  const { roundTrip, work, all } = eachBound(pair);
  expect(proposalOf(PAPER_PLANNERS.tour, pair).objective).toBeCloseTo(84_000);
  expect(roundTrip / (1 - 500 / 1000)).toBe(120_000);
  expect(work).toBeCloseTo(74_000);
  expect(all).toBeGreaterThan(83_000);
  expect(all).toBeLessThanOrEqual(84_000);
});

test('false bound: a cut need not be crossed as often as its slower side needs calls', () => {
  const line = matrixMission([2, 3, 3, 2], (i, j) => Math.abs(i - j));
  expect(proposalOf(planExact, line).objective).toBe(12);
  expect(boundsAbove(line, 12)).toEqual([]);
});

test('ferries that stay at the busiest sites are allowed for', () => {
  const mission = matrixMission([10, 10, 1, 1], () => 100, { count: 3 });
  const stops = [
    { site: 'S3', arrive: 0, dwell: 0 },
    { site: 'S4', arrive: 100, dwell: 0 },
  ];
  const staying = (site: string) => ({ period: 1, offsets: [0], stops: [{ site, arrive: 0, dwell: 1 }] });
  const { objective, faults } = replayPlan(mission, [
    staying('S1'),
    staying('S2'),
    { period: 200, offsets: [0], stops },
  ]);
  expect([objective, faults]).toEqual([200, []]);
  expect(boundsAbove(mission, objective)).toEqual([]);
  expect(eachBound(mission).all).toBeGreaterThan(198);
});

test('known values: Lemma 8, a ring, a far slow site, and a ferry for every site', () => {
  expect(eachBound(uniformMission([5, 3, 2, 1])).work).toBeCloseTo(11);
  const ring = matrixMission(Array(40).fill(2), (i, j) => Math.min(Math.abs(i - j), 40 - Math.abs(i - j)));
  expect(eachBound(ring).tour).toBeCloseTo(80);
  const outpost = matrixMission([6, 3, 1e-9], (i, j) => (i + j === 1 ? 10 : 500), { count: 2 });
  expect(eachBound(outpost).crowd).toBeCloseTo(40);
  expect(eachBound(generateMission({ sites: 4, seed: 1, fleet: { count: 4, linkRate: 1e5 } })).all).toBe(0);
});

test('for a fleet the flow bound is well above the others, and the same on every run', () => {
  const mission = generateMission({ sites: 40, seed: 1, fleet: { count: 3, linkRate: 100_000 } });
  const { flow, all, episode: _, ...simple } = eachBound(mission, 3000);
  expect(flow).toBeGreaterThan(1.3 * Math.max(...Object.values(simple)));
  expect(lowerBound(new Problem(mission), Budget.ofIterations(3000))).toBe(all);
});

test('the episode search comes close to the optimum of a small mission', () => {
  for (let seed = 0; seed < 6; seed++) {
    const mission = generateMission({ sites: 5, seed });
    expect(eachBound(mission, 1000).episode).toBeGreaterThan(0.98 * proposalOf(planExact, mission, 20_000).objective);
  }
});

test('Lemma 8 counts every site of a large uniform matrix, with no time for shortest paths', () => {
  expect(lowerBound(new Problem(uniformMission(Array(400).fill(3))), Budget.ofIterations(1))).toBeCloseTo(1200);
});

test('with no time at all there is still a bound', () => {
  expect(lowerBound(new Problem(generateMission({ sites: 3000, seed: 1 })), new Budget({ steps: 0 }))).toBeGreaterThan(
    0,
  );
});
