import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { generateMission } from '../../mission/generate';
import { Problem } from '../problem/problem';
import { checkedPlan, uniformMission } from '../test-support';
import { carryOut } from '../threads/pool';

beforeEach(() => vi.useFakeTimers({ toFake: ['Date'], now: 0 }));
afterEach(() => vi.useRealTimers());

/** Plans for a second on two pretend threads, which do so many steps a millisecond and end all but the bound late. */
async function planForASecond(mission, planner, { stepsEachMillisecond = 1, lateBy = 0 }) {
  vi.setSystemTime(0);
  const problem = new Problem(mission);
  const run = async (assignment, report) => {
    const { deadline } = assignment.allowance;
    const steps = (deadline - Date.now()) * stepsEachMillisecond;
    const output = carryOut(problem, { ...assignment, allowance: { steps } }, report);
    // The other thread starts before the clock moves.
    await null;
    vi.setSystemTime(Math.max(Date.now(), deadline + (assignment.name === 'bound' ? 0 : lateBy)));
    return output;
  };
  const plan = await checkedPlan(mission, { planner, seconds: 1 }, { pool: { size: 2, run } });
  return { ...plan, endedAt: Date.now() };
}

test.each([350, 700])(
  'jobs that end %i ms late leave a large mission on time, with laps and a bound',
  async (lateBy) => {
    const plan = await planForASecond(generateMission({ sites: 5100, seed: 1 }), 'best', { lateBy });
    expect(plan.endedAt).toBeLessThanOrEqual(1200);
    expect(plan.objective).toBeLessThan(plan.tourObjective / 2);
    expect(plan.lowerBound).toBeGreaterThan(0);
  },
);

test('a stall on a busy machine does not leave a small mission with the tour', async () => {
  const plan = await planForASecond(generateMission({ sites: 100, seed: 1 }), 'best', { lateBy: 2000 });
  expect(plan.objective).toBeLessThan(0.8 * plan.tourObjective);
});

test('on a matrix of equal legs it does as well as pinwheel', async () => {
  const mission = uniformMission(Array.from({ length: 27 }, (_, site) => 1 + ((site * site) % 47)));
  const threads = { stepsEachMillisecond: 1000 };
  const pinwheel = await planForASecond(mission, 'pinwheel', threads);
  expect((await planForASecond(mission, 'best', threads)).objective).toBeLessThanOrEqual(pinwheel.objective);
});
