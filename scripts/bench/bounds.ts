import { Budget } from '../../src-shared/common/budget';
import { generateMission, type MissionRecipe } from '../../src-shared/mission/generate';
import { lowerBound } from '../../src-shared/planning/bounds/lower-bound';
import { planMission } from '../../src-shared/planning/plan';
import { Problem } from '../../src-shared/planning/problem/problem';

// How far the best planner's plan is above the lower bound, as the bound is given more time on one core.
const PLAN_SECONDS = 4;
const BOUND_SECONDS = [0.05, 0.5, 2.5];
const SORTIES = { count: 3, linkRate: 2e6, endurance: 4000, turnaround: 300 };

const RECIPES: [string, Omit<MissionRecipe, 'seed'>][] = [
  ['uneven, 12', { sites: 12 }],
  ['uneven, 100', { sites: 100 }],
  ['villages, 150', { sites: 150, layout: 'villages', rates: 'zipf' }],
  ['cameras, 200', { sites: 200, rates: 'cameras' }],
  ['uneven, 1,000', { sites: 1000 }],
  ['equal rates, 2,000', { sites: 2000, rates: 'equal' }],
  ['finite link, 100', { sites: 100, fleet: { linkRate: 200_000 } }],
  ['4 ferries, 100', { sites: 100, fleet: { count: 4, linkRate: 100_000 } }],
  ['3 ferries on sorties, 30', { sites: 30, rates: 'zipf', fleet: SORTIES }],
];

const rows = [];
for (const [name, recipe] of RECIPES) {
  const mission = generateMission({ ...recipe, seed: 1 });
  if (mission.fleet.endurance) mission.base = { id: 'Base', lat: -17.4, lon: 179.98 };
  const outcome = await planMission(mission, { planner: 'best', seconds: PLAN_SECONDS });
  if (outcome.kind !== 'planned') throw new Error(`${name}: ${outcome.reason}`);
  const { objective } = outcome.plan;
  const ratios = BOUND_SECONDS.map((seconds) => {
    const bound = lowerBound(new Problem(mission), Budget.ofSeconds(seconds), objective);
    return [`plan/bound, ${seconds} s`, Number((objective / bound).toFixed(3))];
  });
  rows.push({ mission: name, ...Object.fromEntries(ratios) });
}
console.table(rows);
