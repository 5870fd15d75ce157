import { describe, expect, test } from 'vitest';
import { Random } from '../random';
import { inlinePool } from './crew/pool';
import { mixedMission, oddMissions, routeFaults, uniformMission } from './test-support';
import { generateMission, matrixMission } from './generate';
import { PLANNER_NAMES } from './options';
import { planMission } from './plan';
import { PAPER_PLANNERS } from './planners';
import { Problem } from './problem';
import { replayPlan } from './replay';

async function planned(mission, options = {}, host = {}) {
  const outcome = await planMission(mission, { planner: 'best', iterations: 300, ...options }, host);
  expect(outcome.reason).toBeUndefined();
  const { plan } = outcome;
  expect(routeFaults(mission, plan.routes)).toEqual([]);
  expect(plan.objective).toBe(replayPlan(mission, plan.routes).objective);
  expect(plan.lowerBound).toBeLessThanOrEqual(plan.objective);
  return plan;
}

const field = (sites, fleet) => generateMission({ sites, seed: sites, fleet });
const changed = (mission, change) => ({
  ...mission,
  sites: mission.sites.map((site, i) => ({ ...site, ...change(i, site) })),
});
const busyLink = (mission) => {
  const linkRate = mission.sites.reduce((sum, site) => sum + site.rate, 0) / mission.fleet.count / 0.999;
  return { ...mission, fleet: { ...mission.fleet, linkRate } };
};

const ODD_MISSIONS = {
  ...Object.fromEntries(oddMissions()),
  'no sites': field(0),
  'only silent sites': changed(field(3), () => ({ rate: 0 })),
  'only inbound traffic': changed(field(4, { linkRate: 100 }), () => ({ rate: 0, inboundRate: 5 })),
  'all at one spot': changed(field(6, { linkRate: 1e6 }), () => ({ lat: 1, lon: 2 })),
  'more ferries than sites': field(3, { count: 9, linkRate: 1e5 }),
  'a link 99.9% loaded': busyLink(field(9)),
  'a fleet 99.9% loaded': busyLink(changed(field(9, { count: 3 }), (i) => ({ rate: 10 + i }))),
  'awkward names': changed(field(3), (i) => ({ id: ['__proto__', '⛴️', 'x'.repeat(500)][i] })),
};

describe.each(PLANNER_NAMES)('%s', (planner) => {
  const suited = ([, { fleet }]) => planner !== 'exact' || (fleet.count === 1 && fleet.linkRate === undefined);
  test.each(Object.entries(ODD_MISSIONS).filter(suited))('plans %s', async (_, mission) => {
    const plan = await planned(mission, { planner, iterations: 100 });
    expect(plan.planner).toBe(planner);
  });

  test('refuses an unstable mission', async () => {
    const outcome = await planMission(field(5, { linkRate: 10 }), { planner });
    expect(outcome).toMatchObject({ kind: 'impossible', reason: expect.stringMatching(/No plan exists.*unstable/) });
  });
});

/** Every mixture of features, and the metrics that the paper's planners were made for. */
function contestedMissions() {
  const random = new Random(1);
  const rates = (count) => Array.from({ length: count }, () => Math.ceil(50 ** random.next()));
  return [
    ...Array.from({ length: 25 }, (_, seed) => mixedMission(seed)),
    ...[11, 27, 34].flatMap((count) => [
      uniformMission(rates(count)),
      matrixMission(rates(count), (i, j) => (i % 5 === j % 5 ? 1 : 10)),
      field(count + 20),
    ]),
  ];
}

describe('best', () => {
  test.each([1, 30, 300])('is valid and no worse than any other planner, at %i iterations', async (iterations) => {
    let compared = 0;
    for (const [seed, mission] of contestedMissions().entries()) {
      const options = { iterations, seed, maxStops: seed % 5 === 4 ? 2 * mission.sites.length : undefined };
      const outcomes = await Promise.all(
        Object.keys(PAPER_PLANNERS).map((planner) => planMission(mission, { planner, ...options })),
      );
      const others = outcomes.flatMap((outcome) => outcome.plan ?? []);
      if (others.length === 0) continue;
      const best = await planned(mission, options);
      for (const other of others) {
        const label = `${other.planner}, seed ${seed}`;
        expect(routeFaults(mission, other.routes), label).toEqual([]);
        expect(best.objective, label).toBeLessThanOrEqual(other.objective * (1 + 1e-9));
        expect(other.lowerBound, label).toBeLessThanOrEqual(best.objective * (1 + 1e-9));
        compared++;
      }
    }
    expect(compared).toBeGreaterThan(90);
  });

  test('proves the optimum of a small mission', async () => {
    const plan = await planned(
      matrixMission([6, 5, 4, 3, 2], () => 1),
      { iterations: 20_000 },
    );
    expect([plan.objective, plan.lowerBound]).toEqual([24, 24]);
    expect(plan.guarantee).toMatch(/best possible/);
  });

  test('halves the peak of the tour on uneven rates', async () => {
    const plan = await planned(generateMission({ sites: 60, seed: 1, rates: 'zipf' }), { iterations: 2000 });
    expect(plan.objective).toBeLessThan(plan.tourObjective / 2);
  });

  test('leaves a ferry at a site far busier than the rest', async () => {
    const plan = await planned(changed(field(8, { count: 2 }), (i) => ({ rate: i === 3 ? 1e6 : 10 })));
    expect(plan.routes.map((route) => route.stops.map((stop) => stop.site))).toContainEqual(['S4']);
  });

  test('calls no more often than its peak needs', async () => {
    const alongALine = matrixMission([10, 1, 1, 1], (i, j) => Math.abs(i - j));
    expect((await planned(alongALine, { iterations: 3000 })).routes[0].stops).toHaveLength(4);
  });

  test('keeps to a limit on stops, sharing the sites out if it must', async () => {
    const plan = await planned(field(30, { count: 3 }), { maxStops: 11 });
    expect(Math.max(...plan.routes.map((route) => route.stops.length))).toBeLessThanOrEqual(11);
  });

  test('has such a plan even when it is stopped at once', async () => {
    const plan = await planned(field(30, { count: 3 }), { maxStops: 10 }, { stop: Int32Array.of(1) });
    expect(plan.routes.map((route) => route.stops.length)).toEqual([10, 10, 10]);
  });

  test('gives each ferry its own route when asked, though sharing one is better', async () => {
    const ring = changed(field(8, { count: 3 }), (i) => ({ lat: 89.9, lon: 45 * i - 180, rate: 1 }));
    const offsetsOf = async (separateRoutes) =>
      (await planned(ring, { separateRoutes })).routes.map((route) => route.offsets.length);
    expect([await offsetsOf(false), await offsetsOf(true)]).toEqual([[3], [1, 1, 1]]);
  });

  test('gives one plan for a seed, on any number of threads', async () => {
    const mission = field(40, { count: 2, linkRate: 1e5 });
    const onThreads = (size, seed) =>
      planned(mission, { seed }, { pool: { ...inlinePool(new Problem(mission)), size } });
    const plan = await onThreads(1, 7);
    expect(await onThreads(5, 7)).toEqual(plan);
    expect(await onThreads(1, 8)).not.toEqual(plan);
  });

  test('starts from the last plan after a small edit', async () => {
    const mission = field(80);
    const warmStart = await planned(mission, { iterations: 4000 });
    const edited = { ...mission, sites: [...mission.sites.slice(0, -1), { ...mission.sites[0], id: 'New', rate: 20 }] };
    const [warm, cold] = [
      await planned(edited, { iterations: 10 }, { warmStart }),
      await planned(edited, { iterations: 10 }),
    ];
    expect(warm.objective).toBeLessThanOrEqual(warmStart.objective * 1.001);
    expect(cold.objective).toBeGreaterThan(warm.objective * 1.1);
  });

  test('does no worse than the last plan when the fleet grows', async () => {
    let warmStart = await planned(field(18, { count: 2 }), { iterations: 2000 });
    for (const count of [3, 4, 5, 6]) {
      const plan = await planned(field(18, { count }), { iterations: 1 }, { warmStart });
      expect(plan.objective).toBeLessThanOrEqual(warmStart.objective * (1 + 1e-9));
      warmStart = plan;
    }
  });

  test.each([1, 5])('fits a last plan for 3 ferries to %i, and to a new base', async (count) => {
    const warmStart = await planned(field(20, { count: 3 }));
    const plan = await planned(
      { ...field(20, { count }), base: { id: 'Base', lat: -17.4, lon: 180 } },
      {},
      { warmStart },
    );
    expect(plan.routes.flatMap((route) => route.offsets).length).toBeLessThanOrEqual(count);
  });

  test('has a plan to give when it is stopped at once', async () => {
    const plan = await planned(field(200), { iterations: undefined, seconds: 1000 }, { stop: Int32Array.of(1) });
    expect(plan.objective).toBeLessThanOrEqual(plan.tourObjective);
  });
});
