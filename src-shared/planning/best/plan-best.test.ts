import { expect, test } from 'vitest';
import { Random } from '../../common/random';
import { generateMission, matrixMission } from '../../mission/generate';
import { withSites } from '../../mission/with-sites';
import { PAPER_PLANNERS } from '../paper/planners';
import { planMission } from '../plan';
import { Problem } from '../problem/problem';
import { checkedPlan, mixedMission, routeFaults, uniformMission } from '../test-support';
import { inlinePool } from '../threads/pool';

const planned = (mission, options = {}, host = {}) =>
  checkedPlan(mission, { planner: 'best', iterations: 300, ...options }, host);
const field = (sites, fleet) => generateMission({ sites, seed: sites, fleet });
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
  const plan = await planned(withSites(field(8, { count: 2 }), (_, i) => ({ rate: i === 3 ? 1e6 : 10 })));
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
  const ring = withSites(field(8, { count: 3 }), (_, i) => ({ lat: 89.9, lon: 45 * i - 180, rate: 1 }));
  const offsetsOf = async (separateRoutes) =>
    (await planned(ring, { separateRoutes })).routes.map((route) => route.offsets.length);
  expect([await offsetsOf(false), await offsetsOf(true)]).toEqual([[3], [1, 1, 1]]);
});

test('gives one plan for a seed, on any number of threads', async () => {
  const mission = field(40, { count: 2, linkRate: 1e5 });
  const onThreads = (size, seed) => planned(mission, { seed }, { pool: { ...inlinePool(new Problem(mission)), size } });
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
