import { expect, test } from 'vitest';
import { startUpOutlook } from '../../forecast/start-up';
import { sortieOutOfHours } from '../../plan/calendar';
import { replayPlan } from '../../plan/replay';
import { planMission } from '../../planning/plan';
import { SAMPLE_PLANNING } from '../../planning/planner/options';
import { parseMission } from '../parse';
import { assessStability } from '../stability';
import { SAMPLES } from './samples';

test.each(SAMPLES)('$mission.name is valid, and opens with a plan that loses nothing', async ({ mission }) => {
  expect(parseMission(JSON.parse(JSON.stringify(mission)))).toEqual(mission);
  expect(assessStability(mission)).toMatchObject({ stable: true, warning: undefined });
  const outcome = await planMission(mission, SAMPLE_PLANNING);
  if (outcome.kind !== 'planned') throw new Error(outcome.reason);
  expect(replayPlan(mission, outcome.plan.routes).faults).toEqual([]);
  expect(sortieOutOfHours(mission, outcome.plan)).toBeUndefined();
  expect(startUpOutlook(mission, outcome.plan).filter(({ lost }) => lost > 0)).toEqual([]);
});
