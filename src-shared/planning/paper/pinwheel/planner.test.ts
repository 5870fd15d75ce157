import { expect, test } from 'vitest';
import { Budget } from '../../../common/budget';
import { Random } from '../../../common/random';
import { generateMission } from '../../../mission/generate';
import { proposalOf, randomMatrixMission, uniformMission } from '../../test-support';
import { planExact } from '../exact/planner';
import { planPinwheel } from './planner';
import { uniformCycle } from './uniform';

const spent = () => new Budget({ steps: 0 });
const randomRates = (count: number, random: Random) =>
  Array.from({ length: count }, () => Math.ceil(20 ** random.next()));

test('Lemma 9, repaired: the optimum of rates (1, 1) is not rejected', () => {
  expect(uniformCycle([1, 1], 100, spent())).toMatchObject({ peak: 2, leastPeak: 2 });
});

test('Theorem 11: within 4/3 of the optimum on uniform metrics, even with no time to improve', () => {
  const random = new Random(11);
  for (let round = 0; round < 60; round++) {
    const rates = randomRates(2 + random.below(4), random);
    const optimum = proposalOf(planExact, uniformMission(rates), 20_000);
    expect(optimum.lowerBound).toBe(optimum.objective);
    const plan = proposalOf(planPinwheel, uniformMission(rates), round % 4 ? 0 : 300);
    expect(plan.objective, String(rates)).toBeLessThanOrEqual((4 / 3) * optimum.objective);
    expect(plan.lowerBound).toBeLessThanOrEqual(optimum.objective);
    expect(plan.guarantee).toContain('at most 4/3');
  }
});

test('Lemmas 8 and 12: the peak is between the sum of the rates and 4/3 of it plus the largest', () => {
  const random = new Random(12);
  for (let round = 0; round < 100; round++) {
    const rates = randomRates(2 + random.below(40), random).map((rate) => rate ** (1 + (round % 3)));
    const sum = rates.reduce((total, rate) => total + rate);
    const { peak, leastPeak } = uniformCycle(rates, 20_000, spent());
    expect(leastPeak).toBeGreaterThanOrEqual(sum * (1 - 1e-9));
    expect(peak).toBeLessThanOrEqual((4 / 3) * leastPeak * (1 + 1e-9));
    expect(peak).toBeLessThanOrEqual((4 / 3) * sum + Math.max(...rates));
  }
});

test('distances of 1 and 2 give the factor 8/3', () => {
  const random = new Random(83);
  for (let round = 0; round < 15; round++) {
    const mission = randomMatrixMission(randomRates(5, random), 1, 2, random);
    const plan = proposalOf(planPinwheel, mission, 0);
    expect(plan.objective).toBeLessThanOrEqual((8 / 3) * proposalOf(planExact, mission, 20_000).lowerBound!);
    expect(plan.guarantee).toMatch(/at most (2\.67 times|4\/3)/);
  }
});

test('rates a million times apart need only a short cycle', () => {
  const plan = proposalOf(planPinwheel, uniformMission([1e6, 1, 1, 1]));
  expect(plan.objective).toBe(2e6);
  expect(plan.routes[0].stops.length).toBeLessThanOrEqual(16);
});

test('no factor is claimed for a fleet, a finite link or a cycle that was cut short', () => {
  for (const fleet of [{ count: 2 }, { linkRate: 1e6 }]) {
    expect(proposalOf(planPinwheel, generateMission({ sites: 8, seed: 1, fleet }), 0).guarantee).toContain(
      'Nothing is promised',
    );
  }
  expect(proposalOf(planPinwheel, uniformMission([50, 1, 1, 1, 1]), 100, 5).guarantee).toContain('nothing is promised');
});
