import { expect, test } from 'vitest';
import { replayPlan } from '../plan/replay';
import { triangle } from './fixtures';
import { peaksFromStart } from './starting-levels';

const peaksOf = ({ mission, plan }) => peaksFromStart(mission, plan, replayPlan(mission, plan.routes));

// The ferry reaches A after 100 s and B after 200 s. Once settled, A peaks at 90,000 B and B at 60,000.
test('without starting levels, the peaks are the settled ones', () => {
  expect(peaksOf(triangle())).toMatchObject({ objective: 90_000, worstSite: 'A' });
});

test('a site peaks at its starting level and what it produces before its first call, even past its capacity', () => {
  const given = triangle();
  given.mission.sites[1].level = 190_000;
  const { peaks, objective, worstSite } = peaksOf(given);
  expect([peaks.get('A'), peaks.get('B'), objective, worstSite]).toEqual([90_000, 230_000, 230_000, 'B']);
  given.mission.objective = 'fill';
  expect(peaksOf(given).objective).toBeCloseTo(1.15);
});

test('a site that no ferry visits keeps its starting level', () => {
  const { mission, plan } = triangle();
  const sites = [...mission.sites, { id: 'C', lat: 60, lon: 5.01, rate: 0, level: 5e6 }];
  const idle = { ...mission, sites, distances: undefined };
  expect(peaksOf({ mission: idle, plan })).toMatchObject({ objective: 5e6, worstSite: 'C' });
});

test('a backlog that fills the ferry for many laps raises the peak of the site after it', () => {
  const given = triangle({ storage: 190_000 });
  // A gives 100,000 B a lap more than it produces, so the ferry first has room for B on its 21st lap.
  given.mission.sites[0].level = 2_060_000;
  expect(peaksOf(given).peaks.get('B')).toBeCloseTo(200 * (20 * 300 + 200));
});
