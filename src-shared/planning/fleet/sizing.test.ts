import { expect, test } from 'vitest';
import { matrixMission } from '../../mission/generate';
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
