import { expect, test } from 'vitest';
import { Random } from '../common/random';
import type { Mission } from '../mission/schema';
import { planMission } from '../planning/plan';
import { PLANNER_NAMES } from '../planning/planner/options';
import { mixedMission } from '../planning/test-support';
import { startPeakOf } from './start-up';

/** Every other mission starts part full, and most of those with a base have working hours. */
function missionOf(seed: number): Mission {
  const [mission, random] = [mixedMission(seed), new Random(-seed)];
  if (seed % 2 === 0)
    for (const site of mission.sites) site.level = random.next() < 0.5 ? 1e6 * random.next() : undefined;
  if (!mission.base || seed % 3 === 0) return mission;
  const from = 3600 * random.below(24);
  const hours = { from, to: from + 10 * 3600, days: random.next() < 0.5 ? [1, 2, 4, 5] : undefined };
  const { linkRate } = mission.fleet;
  return { ...mission, fleet: { ...mission.fleet, hours, linkRate: linkRate && 50 * linkRate, storage: undefined } };
}

/** What `exact` applies to: a few sites and one ferry, with no base and an instant link. */
function smallAndPlain(mission: Mission): Mission {
  const sites = mission.sites.slice(0, 3).map((site) => ({ ...site, overhead: undefined }));
  return { ...mission, sites, base: undefined, fleet: { count: 1, speed: 15 } };
}

test.each(PLANNER_NAMES)('a forecast from time 0 with no limits peaks at the startPeak of %s', async (planner) => {
  const misses: string[] = [];
  let planned = 0;
  for (let seed = 1; seed <= 16; seed++) {
    const mission = planner === 'exact' ? smallAndPlain(missionOf(seed)) : missionOf(seed);
    const outcome = await planMission(mission, { planner, iterations: 100, seed });
    if (outcome.kind !== 'planned') continue;
    planned++;
    const [found, claimed] = [startPeakOf(mission, outcome.plan), outcome.plan.startPeak ?? NaN];
    if (!(Math.abs(found - claimed) <= 1e-6 * claimed)) misses.push(`Seed ${seed}: ${found}, not ${claimed}`);
  }
  expect(planned).toBeGreaterThan(8);
  expect(misses).toEqual([]);
});
