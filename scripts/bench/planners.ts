// Sets every planner beside the tour, on generated missions with uneven rates. Each runs as the real command.
import { formatBytes } from '../../src-shared/common/format';
import { generateMission } from '../../src-shared/mission/generate';
import { planByCommand } from './support/plan-command';

const RUNS = [
  { sites: 6, seconds: { tour: 3, pinwheel: 3, hst: 3, exact: 10, best: 10 } },
  { sites: 100, seconds: { tour: 3, pinwheel: 3, hst: 3, exact: 3, best: 10 } },
  { sites: 1000, seconds: { tour: 3, pinwheel: 2.5, hst: 2.5, exact: 3, best: 10 } },
  { sites: 10_000, seconds: { tour: 10, pinwheel: 10, hst: 10, exact: 10, best: 29 } },
];

const rows = RUNS.flatMap(({ sites, seconds }) => {
  const mission = generateMission({ sites, seed: 1 });
  const results = Object.entries(seconds).map(([planner, allowed]) => ({
    planner,
    ...planByCommand(mission, planner, allowed),
  }));
  return results.map(({ planner, plan, elapsed, bytes }) => ({
    sites,
    planner,
    'peak/tour': Number((plan.objective / results[0].plan.objective).toFixed(3)),
    'peak/bound': Number((plan.objective / plan.lowerBound).toFixed(2)),
    stops: plan.routes[0].stops.length,
    seconds: Number(elapsed.toFixed(1)),
    memory: formatBytes(bytes),
  }));
});
console.table(rows);
