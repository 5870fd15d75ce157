import { expect, test } from 'vitest';
import { generateMission } from '../mission/generate';
import { planMission } from '../planning/plan';
import { Forecast } from './forecast';
import { startUpSeconds } from './start-up';

test.each([1, 2, 3, 4, 5, 6, 7, 8])('a settled forecast peaks at the objective of plan %i', async (seed) => {
  const link = seed % 2 ? { linkRate: 200_000, headroom: 0.1 } : {};
  const mission = generateMission({ sites: 6 + seed, seed, fleet: { count: 1 + (seed % 3), ...link } });
  const { plan } = await planMission(mission, { planner: seed > 4 ? 'best' : 'tour', iterations: 200, seed });
  const settled = 100 * startUpSeconds(plan);
  const peaks = new Forecast(mission, plan).outlook(settled, 2 * settled).map(({ peak }) => peak);
  expect(Math.max(...peaks) / plan.objective).toBeCloseTo(1, 6);
});
