import { expect, test } from 'vitest';
import { plansToDrop } from './plan-retention';

const plan = (id: number, planner: string, fingerprint: string, objective = 10) => ({
  id,
  planner,
  fingerprint,
  objective,
  cost: objective,
  breaksLimit: false,
  lowerBound: 0,
  createdAt: 0,
});

test('a new plan replaces only its own planner’s, for the same mission, that were no better', () => {
  const older = [plan(1, 'best', 'a'), plan(2, 'best', 'a', 9), plan(3, 'tour', 'a', 20), plan(4, 'best', 'b', 20)];
  expect(plansToDrop([plan(5, 'best', 'a'), ...older]).map(({ id }) => id)).toEqual([1]);
});

test('under a fill limit less travel wins, whatever the peak, as long as it keeps the limit', () => {
  const travelling = (id: number, fill: number, cost: number) => ({
    ...plan(id, 'best', 'a', fill),
    cost,
    breaksLimit: fill > 0.8,
  });
  const older = [travelling(1, 0.5, 0.3), travelling(2, 0.8, 0.1), travelling(3, 0.9, 0.1)];
  expect(plansToDrop([travelling(4, 0.7, 0.2), ...older]).map(({ id }) => id)).toEqual([1, 3]);
});

test('past twenty the oldest go, but never one made by hand', () => {
  const list = Array.from({ length: 22 }, (_, index) => plan(index, 'best', `mission ${index}`));
  expect(plansToDrop([...list, plan(99, 'manual', 'a')]).map(({ id }) => id)).toEqual([20, 21]);
  expect(plansToDrop([plan(2, 'manual', 'a'), plan(1, 'manual', 'a')])).toEqual([]);
});
