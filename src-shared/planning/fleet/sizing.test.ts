import { expect, test } from 'vitest';
import { matrixMission } from '../../mission/generate';
import { legFinder } from '../../plan/legs';
import { Ground, sampledBreach, zonedMission } from '../../travel/zones/test-support';
import { planMission } from '../plan';
import { fewestSufficient, sizeFleet } from './sizing';

async function trialsFor(
  capacity,
  fleet,
  planner = (mission) => planMission(mission, { planner: 'tour', iterations: 5 }),
) {
  const mission = matrixMission([10, 10, 10, 10], () => 300, fleet);
  for (const site of mission.sites) site.capacity = capacity;
  const trials = [];
  for await (const trial of sizeFleet(mission, planner)) trials.push(trial);
  return trials;
}

test('it names the fewest ferries that overflow nothing, and the buffer that each site needs', async () => {
  // A staggered tour of 1,200 s peaks at 12,000 bytes over the number of ferries.
  const trials = await trialsFor(720);
  const fewest = fewestSufficient(trials);
  expect(fewest.ferries).toBe(17);
  expect(fewest.peaks.get('S3')).toBeCloseTo(12_000 / 17);
  expect(trials.find((trial) => trial.ferries === 16).overflowing).toHaveLength(4);
});

test('an unstable size says why, and a hopeless search ends at the largest fleet', async () => {
  const trials = await trialsFor(1, { linkRate: 15 });
  expect(trials[0].reason).toMatch(/unstable/);
  expect([fewestSufficient(trials), trials.at(-1).ferries]).toEqual([undefined, 100]);
});

test('stopping ends the trials', async () => {
  expect(await trialsFor(720, {}, async () => undefined)).toEqual([]);
});

async function zonedTrials(mission) {
  const trials = [];
  const planner = (sized, warmStart) => planMission(sized, { planner: 'best', iterations: 5 }, { warmStart });
  for await (const trial of sizeFleet(mission, planner)) trials.push(trial);
  return trials;
}

test('among zones, every size’s plan keeps clear of them', async () => {
  const mission = zonedMission(2, { sites: 8, zones: 9, fleet: { reach: 200 } });
  const trials = await zonedTrials(mission);
  const legs = trials.flatMap(({ plan }) => plan.routes.flatMap(({ stops }) => legFinder(mission)(stops)));
  expect(legs.some(({ path }) => path.length > 2)).toBe(true);
  expect(legs.flatMap(({ path }) => sampledBreach(mission, path, 15) ?? [])).toEqual([]);
});

test('a site that cannot be reached ends the trials at once', async () => {
  const ground = new Ground();
  const sites = [ground.site('A', 0, 0), ground.site('B', 900, 0), ground.site('C', 2000, 0)];
  const trials = await zonedTrials(ground.mission(sites, [ground.box('Reef', [1900, -100, 2100, 100])]));
  expect(trials).toMatchObject([{ reason: expect.stringContaining('"C" is inside zone "Reef"') }]);
});
