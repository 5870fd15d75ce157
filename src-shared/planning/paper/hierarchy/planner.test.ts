import { expect, test } from 'vitest';
import { Budget } from '../../../common/budget';
import { Random } from '../../../common/random';
import { generateMission, matrixMission } from '../../../mission/generate';
import { surveyOf } from '../../bounds/survey';
import { clusterBound } from '../../bounds/work';
import { Problem } from '../../problem/problem';
import { walkPeak } from '../../problem/walks';
import { proposalOf } from '../../test-support';
import { planTour } from '../tour/planner';
import { carveTree, mergeTree, recoverTree } from './build';
import { describeTree } from './describe';
import { paperWalk } from './paper-walk';
import { planHierarchy } from './planner';
import { levelsOf } from './tree';

/** A random tree of Definition 15. Each site is named by its path from the root. */
function randomHierarchy(height: number, random: Random) {
  const ratio = [3, 4, 10, 50][random.below(4)];
  let paths: number[][] = [[]];
  for (let level = 0; level < height; level++) {
    const widest = height === 2 ? 7 : 3;
    const childCount = (index: number) => (index === 0 ? 2 : 1) + random.below(widest);
    paths = paths.flatMap((path, index) => Array.from({ length: childCount(index) }, (_, child) => [...path, child]));
  }
  random.shuffle(paths);
  const spread = [1, 10, 300][random.below(3)];
  const rates = paths.map(() => Math.ceil(spread ** (random.next() ** 2)));
  const distance = (i: number, j: number) =>
    ratio ** (height - 1 - paths[i].findIndex((step, level) => step !== paths[j][level]));
  // Lemma 16 at each level: its distance times the sum of each cluster's largest rate.
  const bounds = Array.from({ length: height }, (_, level) => {
    const largest = new Map<string, number>();
    paths.forEach((path, site) => {
      const cluster = String(path.slice(0, level + 1));
      largest.set(cluster, Math.max(largest.get(cluster) ?? 0, rates[site]));
    });
    return ratio ** (height - 1 - level) * [...largest.values()].reduce((sum, rate) => sum + rate);
  });
  return { mission: matrixMission(rates, distance), paths, bound: Math.max(...bounds) };
}

test.each([
  ['Theorem 17', 2, 9],
  ['Theorem 18', 3, (4 / 3) * 7 ** 3],
  ['Theorem 18', 4, (4 / 3) * 7 ** 4],
])('%s: at height %d the plan, and the untuned algorithm, are within %d of Lemma 16', (_, height, factor) => {
  const random = new Random(height);
  for (let round = 0; round < 60 / height; round++) {
    const { mission, bound } = randomHierarchy(height, random);
    const problem = new Problem(mission);
    expect(clusterBound(surveyOf(problem, new Budget({}))) / bound).toBeCloseTo(1, 9);

    const plan = proposalOf(planHierarchy, mission, 200);
    expect(plan.objective).toBeGreaterThanOrEqual(bound);
    expect(plan.objective).toBeLessThanOrEqual(factor * bound);
    expect(plan.hierarchy).toMatchObject({ height, worstStretch: 1 });
    expect(plan.guarantee).toContain(`exact hierarchy of height ${height}`);

    const walk = paperWalk(
      problem,
      recoverTree(problem, problem.siteIndexes())!.root,
      1,
      20_000,
      new Budget({ steps: 0 }),
    )!;
    expect(walkPeak(walk, problem.weight, (a, b) => problem.travel.seconds(a, b))).toBeLessThanOrEqual(factor * bound);
  }
});

test('a matrix that is a tree is recovered exactly, and one changed distance is noticed', () => {
  const { mission, paths } = randomHierarchy(3, new Random(5));
  const problem = new Problem(mission);
  levelsOf(recoverTree(problem, problem.siteIndexes())!).forEach((clusters, level) => {
    const names = clusters.map(({ sites }) => new Set(sites.map((site) => String(paths[site].slice(0, level + 1)))));
    expect(names.map((name) => name.size)).toEqual(clusters.map(() => 1));
    expect(new Set(names.flatMap((name) => [...name])).size).toBe(clusters.length);
  });
  mission.distances![1][2] = mission.distances![2][1] *= 1.01;
  expect(recoverTree(new Problem(mission), problem.siteIndexes())).toBeUndefined();
});

test.each([80, 1100])(
  'trees of %d positions hold each site once, shorten no leg and report their worst stretch',
  (sites) => {
    const problem = new Problem(generateMission({ sites, seed: 3, layout: 'villages' }));
    const [all, crossings] = [problem.siteIndexes(), [4000, 800, 160]];
    for (const tree of [mergeTree(problem, all, crossings), carveTree(problem, all, crossings, new Random(1))]) {
      const treeSeconds = all.map(() => all.map(() => crossings[0]));
      for (const level of levelsOf(tree)) {
        expect(level.flatMap((cluster) => cluster.sites).sort((a, b) => a - b)).toEqual(all);
        for (const cluster of level)
          for (const a of cluster.sites) for (const b of cluster.sites) treeSeconds[a][b] = cluster.crossing;
      }
      const stretches = Float64Array.from(
        all.flatMap((a) => all.slice(0, a).map((b) => treeSeconds[a][b] / problem.travel.seconds(a, b))),
      ).sort();
      expect(stretches[0]).toBeGreaterThanOrEqual(1);
      const { worstStretch } = describeTree(problem, tree);
      expect(worstStretch).toBeLessThanOrEqual(stretches.at(-1)!);
      expect(worstStretch).toBeGreaterThanOrEqual(stretches.at(-1)! / stretches[0]);
    }
  },
);

test('on uneven rates it beats the tour, promises nothing, and repeats for a seed', () => {
  const mission = generateMission({ sites: 60, seed: 1, rates: 'zipf' });
  const plan = proposalOf(planHierarchy, mission);
  expect(plan.objective).toBeLessThan(0.6 * proposalOf(planTour, mission).objective);
  expect(plan.guarantee).toContain('Nothing is promised');
  expect(proposalOf(planHierarchy, mission)).toEqual(plan);
});
