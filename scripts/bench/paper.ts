import { Budget } from '../../src-shared/common/budget';
import { generateMission, type MissionRecipe } from '../../src-shared/mission/generate';
import { groupMission } from '../../src-shared/mission/radio/groups';
import { PAPER_PLANNERS, type PaperPlannerName } from '../../src-shared/planning/paper/planners';
import type { Proposal } from '../../src-shared/planning/planner/planner';
import { Problem } from '../../src-shared/planning/problem/problem';

// The paper's planners beside the tour, the exact search on small missions, and radio groups.
const SEEDS = 20;

function timed<Value>(work: () => Value): [Value, number] {
  const before = process.cpuUsage();
  const value = work();
  const { user, system } = process.cpuUsage(before);
  return [value, Math.round((user + system) / 1e4) / 100];
}

function run(name: PaperPlannerName, recipe: MissionRecipe, seconds: number): [Proposal, number] {
  const problem = new Problem(generateMission(recipe));
  const context = { budget: Budget.ofSeconds(seconds), seed: 1, maxStops: Infinity };
  const [answer, cpuSeconds] = timed(() => PAPER_PLANNERS[name](problem, context));
  if (answer.kind !== 'proposal') throw new Error(answer.reason);
  return [answer, cpuSeconds];
}

const recipes = [100, 1000].flatMap((sites): MissionRecipe[] => [
  { sites, seed: 1, layout: 'field', rates: 'lognormal' },
  { sites, seed: 1, layout: 'field', rates: 'cameras' },
  { sites, seed: 1, layout: 'villages', rates: 'zipf' },
]);
console.table(
  recipes.flatMap((recipe) => {
    const [tour] = run('tour', recipe, 1);
    return (['pinwheel', 'hst'] as const).map((planner) => {
      const [{ objective, routes, hierarchy }, cpuSeconds] = run(planner, recipe, 3);
      return {
        mission: `${recipe.layout} ${recipe.rates} ${recipe.sites}`,
        planner,
        'tour/plan': Number((tour.objective / objective).toFixed(2)),
        stops: routes[0].stops.length,
        height: hierarchy?.height ?? '',
        'CPU s': cpuSeconds,
      };
    });
  }),
);

console.table(
  [6, 8, 10].map((sites) => {
    const runs = Array.from({ length: SEEDS }, (_, seed) => run('exact', { sites, seed }, sites === 6 ? 10 : 2));
    const seconds = runs.map(([, cpuSeconds]) => cpuSeconds).sort((a, b) => a - b);
    const proven = runs.filter(([plan]) => plan.lowerBound === plan.objective).length;
    return {
      'exact, sites': sites,
      proven: `${proven} of ${SEEDS}`,
      'median CPU s': seconds[SEEDS / 2],
      'worst CPU s': seconds.at(-1),
    };
  }),
);

console.table(
  [2000, 20_000].map((sites) => {
    const mission = generateMission({ sites, seed: 1 });
    // Near this range, small groups begin to join into large ones.
    const [grouped, cpuSeconds] = timed(() => groupMission(mission, 25_000 / Math.sqrt(sites)));
    return { 'grouping, sites': sites, 'sites left': grouped.sites.length, 'CPU s': cpuSeconds };
  }),
);
