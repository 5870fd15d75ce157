import { expect, test } from 'vitest';
import { Random } from '../../../common/random';
import { cycleGaps, denserThan, density } from './density';
import { takeSlots, unfoldedLength, unfoldSlots } from './fold';
import { decideSchedule, foldSchedule } from './schedule';
import { simpleSlots } from './simple';

/** Random periods, topped up with one more to come as near the density as a whole period can. */
function periodsAt(limit: number, random: Random): number[] {
  const longest = [8, 24, 60, 400][random.below(4)];
  const periods: number[] = [];
  for (let tries = 0; tries < 60; tries++) {
    const period = Math.round(2 * (longest / 2) ** Math.sqrt(random.next()));
    if (density([...periods, period]) <= limit - 1e-9) periods.push(period);
  }
  const last = Math.ceil(1 / (limit - 1e-9 - density(periods)));
  return random.shuffle(last < 2000 ? [...periods, last] : periods);
}

function lateTasks(slots: number[], periods: number[]): number[] {
  const last = periods.map(() => -1);
  const late = new Set<number>();
  slots.forEach((task, slot) => {
    if (slot - last[task] > periods[task]) late.add(task);
    last[task] = slot;
  });
  return periods.flatMap((period, task) => (late.has(task) || slots.length - last[task] > period ? task : []));
}

test('Proposition 7: the density test is exact on its thresholds', () => {
  expect(denserThan([2, 3], 5, 6)).toBe(false);
  expect(denserThan([2, 3, 1e15], 5, 6)).toBe(true);
  expect(denserThan(Array(49).fill(49), 1)).toBe(false);
  expect(denserThan([2, 3, 7, 43, 1807, 3263441], 1)).toBe(true);
  expect(denserThan([2, 3, 7, 43, 1807, 3263442], 1)).toBe(false);
});

test('Lemma 13: the simple scheduler keeps every period up to density 1/2', () => {
  const random = new Random(13);
  for (const periods of [[2], [4, 4], [3, 6], ...Array.from({ length: 400 }, () => periodsAt(1 / 2, random))]) {
    expect(lateTasks(takeSlots(simpleSlots(periods), 5000), periods), String(periods)).toEqual([]);
  }
});

test('Theorem 10 and beyond: folding keeps every period up to density 5/6', () => {
  const random = new Random(10);
  for (let round = 0; round < 500; round++) {
    const periods = periodsAt(5 / 6, random);
    const schedule = foldSchedule(periods)!;
    const cycle = takeSlots(unfoldSlots(schedule), unfoldedLength(schedule));
    expect(cycleGaps(cycle, periods.length).filter((gap, task) => gap > periods[task])).toEqual([]);
  }
});

test.each([
  [[1]],
  [[2, 4, 4]],
  [[3, 3, 3]],
  [[3, 4, 5, 8]],
  [[3, 5, 5, 9, 9]],
  [[3, 4, 7, 10, 140]],
  [[2, 1e15, 1e15]],
])('%j has a schedule', (periods) => {
  const result = decideSchedule(periods, 100_000);
  if (result.kind !== 'found') throw new Error(result.kind);
  expect(lateTasks(takeSlots(unfoldSlots(result.schedule), 3000), periods)).toEqual([]);
});

test.each([[[1, 9]], [[2, 3, 100]], [[2, 3, 1e12]], [[3, 4, 4, 50]], [[2, 4, 6, 12]], [[2, 2, 2]]])(
  '%j is proven to have none',
  (periods) => expect(decideSchedule(periods, 100_000).kind).toBe('impossible'),
);

test('a search that is cut short claims nothing', () => {
  expect(decideSchedule([4, 5, 6, 7, 9, 13, 23], 10).kind).toBe('not-found');
});
