// Plans for crews: 1,000 sites, ten ferries and a working week, for each goal. Each runs as the real command.
import { formatBytes, SECONDS_PER } from '../../src-shared/common/format';
import { generateMission } from '../../src-shared/mission/generate';
import type { Mission } from '../../src-shared/mission/schema';
import { withSites } from '../../src-shared/mission/with-sites';
import { sortieOutOfHours, workloadOf } from '../../src-shared/plan/calendar';
import { planByCommand } from './support/plan-command';

const { hour, day } = SECONDS_PER;
const DAYS_HELD = [7, 14, 14, 30, 60];

const hours = { from: 8 * hour, to: 17 * hour, days: [1, 2, 3, 4, 5] };
const fleet = { count: 10, speed: 4, linkRate: 2.5e6, headroom: 0.1, turnaround: 1800, hours };
const lowestPeak: Mission = {
  ...withSites(generateMission({ sites: 1000, seed: 1, fleet }), ({ rate }, site) => ({
    overhead: 600,
    capacity: rate * day * DAYS_HELD[site % DAYS_HELD.length],
  })),
  version: 2,
  base: { id: 'Base', lat: -17.4, lon: 179.98 },
  objective: 'fill',
};
const rounded = (value: number): number => Number(value.toPrecision(3));

const RUNS = [
  { goal: 'lowest fill', mission: lowestPeak, planner: 'tour', seconds: 3 },
  { goal: 'lowest fill', mission: lowestPeak, planner: 'best', seconds: 29 },
  { goal: 'least travel, 80%', mission: { ...lowestPeak, fillLimit: 0.8 }, planner: 'best', seconds: 29 },
];
console.table(
  RUNS.map(({ goal, mission, planner, seconds }) => {
    const { plan, elapsed, bytes } = planByCommand(mission, planner, seconds);
    return {
      goal,
      planner,
      fill: rounded(plan.objective),
      bound: rounded(plan.lowerBound),
      ferries: plan.launch?.length,
      'hours a week': rounded(workloadOf(mission, plan.routes).secondsAWeek / hour),
      'keeps the hours': !sortieOutOfHours(mission, plan),
      seconds: rounded(elapsed),
      memory: formatBytes(bytes),
    };
  }),
);
