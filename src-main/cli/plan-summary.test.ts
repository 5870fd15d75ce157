import { expect, test } from 'vitest';
import { triangle } from '@shared/forecast/fixtures';
import { summarisePlan } from './plan-summary';

function summaryWithLevel(level?: number): string {
  const { mission, plan } = triangle();
  mission.sites[1].level = level;
  const figures = { planner: 'tour', objective: 90_000, lowerBound: 90_000 };
  return summarisePlan(mission, { format: 'ferrydeck-plan', version: 1, ...plan, ...figures });
}

test('the summary leads with the peak that the starting levels give, and claims only the settled one', () => {
  expect(summaryWithLevel(190_000).split('\n').slice(1, 5)).toEqual([
    'Largest buffer: 230 kB at B, with the starting levels',
    'With no backlog: 90.0 kB at A',
    'No plan can do better.',
    'These buffers overflow: B.',
  ]);
});

test.each([undefined, 1000])('a starting level of %s leaves the settled peak in the lead', (level) => {
  expect(summaryWithLevel(level)).toContain('Largest buffer: 90.0 kB at A\nNo plan can do better.\n  Ferry 1');
});
