import { expect, it } from 'vitest';
import { SAMPLES } from '../mission/samples/samples';
import { planMission } from './plan';
import type { PlanProgress } from './planner/options';
import { Problem } from './problem/problem';
import { inlinePool, type Pool } from './threads/pool';

it('a long run shows a plan before any job that takes time has ended', async () => {
  const { mission } = SAMPLES[0];
  const stop = new Int32Array(1);
  const inline = inlinePool(new Problem(mission));
  let onProgress: (progress: PlanProgress) => void;
  const firstProgress = new Promise<PlanProgress>((resolve) => (onProgress = resolve));
  const pool: Pool = {
    size: 1,
    async run(order, report) {
      if (order.allowance.deadline > Date.now()) {
        await firstProgress;
        stop[0] = 1;
      }
      return inline.run(order, report);
    },
  };
  const outcome = await planMission(mission, { planner: 'best', seconds: 300 }, { pool, stop, onProgress });
  const { plan } = await firstProgress;
  const called = new Set(plan?.routes.flatMap(({ stops }) => stops.map(({ site }) => site)));
  expect(mission.sites.filter(({ id }) => !called.has(id))).toEqual([]);
  expect(outcome.kind).toBe('planned');
});
