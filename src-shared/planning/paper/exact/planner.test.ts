import { expect, test } from 'vitest';
import { Budget } from '../../../common/budget';
import { Random } from '../../../common/random';
import { generateMission, matrixMission } from '../../../mission/generate';
import type { Mission } from '../../../mission/schema';
import { Problem } from '../../problem/problem';
import { walkPeak } from '../../problem/walks';
import { proposalOf, randomMatrixMission, uniformMission } from '../../test-support';
import { planExact } from './planner';

/** Lists every state that stays within the peak, then strikes out those with no successor until none is left to strike. */
function feasibleByBruteForce({ sites, distances }: Mission, peak: number): boolean {
  const successors = new Map<string, string[]>();
  const open = sites.map((_, at) => [at, ...sites.map(() => 0)]);
  for (const [at, ...waits] of open) {
    if (successors.has(String([at, ...waits]))) continue;
    const next = sites.flatMap((_, to) => {
      const later = waits.map((wait) => wait + distances![at][to] + (sites[to].overhead ?? 0));
      return to === at || later.some((wait, site) => wait * sites[site].rate > peak)
        ? []
        : [[to, ...later.with(to, 0)]];
    });
    successors.set(String([at, ...waits]), next.map(String));
    open.push(...next);
  }
  for (let before = Infinity; successors.size < before;) {
    before = successors.size;
    for (const [state, next] of successors) if (!next.some((other) => successors.has(other))) successors.delete(state);
  }
  return successors.size > 0;
}

function* orders(sites: number[]): Generator<number[]> {
  if (sites.length === 0) yield [];
  for (const site of sites) for (const rest of orders(sites.filter((other) => other !== site))) yield [site, ...rest];
}

test.each([
  [[1, 1], 2],
  [[2, 1, 1], 4],
  [[3, 2, 1], 8],
  [[7, 5, 3], 20],
  [[5, 3, 2, 1], 15],
  [[8, 4, 2, 1, 1], 16],
  [[6, 5, 4, 3, 2], 24],
])('rates %j at distance 1 have the optimum %d', (rates, optimum) => {
  const plan = proposalOf(planExact, uniformMission(rates), 20_000);
  expect(plan).toMatchObject({ objective: optimum, lowerBound: optimum });
  expect(plan.guarantee).toContain('best possible');
});

test('Proposition 4: it equals a brute-force search, with overheads and with matrices that are not metrics', () => {
  const random = new Random(4);
  for (let round = 0; round < 60; round++) {
    const rates = Array.from({ length: 3 + random.below(2) }, () => 1 + random.below(4));
    const mission = randomMatrixMission(rates, 1, 5, random);
    if (round % 3 === 0) mission.sites[0].overhead = 1;
    const { objective, lowerBound } = proposalOf(planExact, mission, 20_000);
    expect(lowerBound).toBe(objective);
    expect([objective - 1, objective].map((peak) => feasibleByBruteForce(mission, peak))).toEqual([false, true]);
  }
});

test('Proposition 5: for equal rates it equals the shortest tour', () => {
  for (let seed = 0; seed < 8; seed++) {
    const mission = generateMission({ sites: 6, seed, rates: 'equal' });
    const problem = new Problem(mission);
    const peaks = [...orders(problem.siteIndexes())].map((tour) =>
      walkPeak(tour, problem.weight, (a, b) => problem.travel.seconds(a, b)),
    );
    const { objective, lowerBound } = proposalOf(planExact, mission, 20_000);
    expect(objective / Math.min(...peaks)).toBeCloseTo(1, 9);
    expect(lowerBound).toBe(objective);
  }
});

test('six sites are solved, however far apart their rates and distances', () => {
  const random = new Random(6);
  for (let seed = 0; seed < 20; seed++) {
    const mission = generateMission({ sites: 6, seed, layout: 'villages' });
    for (const site of mission.sites) site.rate = 10 ** ((1 + (seed % 6)) * random.next());
    if (seed % 2) Object.assign(mission.sites[1], { lat: mission.sites[0].lat + 1e-6, lon: mission.sites[0].lon });
    const { objective, lowerBound } = proposalOf(planExact, mission, 100_000);
    expect(lowerBound).toBe(objective);
  }
});

test('out of time, it gives a plan and a true bound, and does not claim the optimum', () => {
  const mission = generateMission({ sites: 20, seed: 2, rates: 'equal' });
  const [hurried, patient] = [30, 1000].map((iterations) => proposalOf(planExact, mission, iterations));
  expect(hurried.guarantee).toContain('did not finish');
  expect(hurried.lowerBound).toBeLessThan(patient.objective);
});

test('a short cut through a silent site lowers the bound, so the optimum is not claimed', () => {
  const plan = proposalOf(
    planExact,
    matrixMission([1, 1, 0], (i, j) => (i + j === 1 ? 10 : 1)),
  );
  expect(plan).toMatchObject({ objective: 20, lowerBound: 4 });
  expect(plan.guarantee).not.toContain('best possible');
});

test.each([
  [{ fleet: { count: 2, speed: 1 } }, 'more than one ferry'],
  [{ fleet: { count: 1, speed: 1, linkRate: 1e9 } }, 'not instant'],
  [{ base: { id: 'Base', lat: 0, lon: 0 } }, 'with a base'],
])('outside its model it says why: %j', (change, why) => {
  const problem = new Problem({ ...generateMission({ sites: 4, seed: 1 }), ...change });
  const answer = planExact(problem, { budget: Budget.ofIterations(10), seed: 1, maxStops: Infinity });
  expect(answer).toEqual({ kind: 'unsuited', reason: expect.stringContaining(why) });
});
