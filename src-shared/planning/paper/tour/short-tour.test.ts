import { expect, test } from 'vitest';
import { Budget } from '../../../common/budget';
import { Random } from '../../../common/random';
import { generateMission, matrixMission } from '../../../mission/generate';
import { Problem } from '../../problem/problem';
import { walkSeconds } from '../../test-support';
import { shortTour } from './short-tour';

const tourOf = (problem, iterations = 200) =>
  shortTour(problem, problem.siteIndexes(), Budget.ofIterations(iterations), 1);

function shortestByBruteForce(problem, path = [0]) {
  const rest = problem.siteIndexes().filter((site) => !path.includes(site));
  if (rest.length === 0) return walkSeconds(problem, path);
  return Math.min(...rest.map((site) => shortestByBruteForce(problem, [...path, site])));
}

test('small tours are the shortest, on the map and in a matrix that is no metric', () => {
  for (let seed = 0; seed < 40; seed++) {
    const sites = 2 + (seed % 7);
    const scrambled = (i, j) => 1 + new Random(seed * 1000 + (i + 1) * (j + 1) * 17 + i + j).below(50);
    for (const mission of [generateMission({ sites, seed }), matrixMission(Array(sites).fill(1), scrambled)]) {
      const problem = new Problem(mission);
      expect(walkSeconds(problem, tourOf(problem)), `seed ${seed}`).toBeCloseTo(shortestByBruteForce(problem), 6);
    }
  }
});

test('a grid is toured in unit steps', () => {
  const mission = matrixMission(Array(144).fill(1), (i, j) =>
    Math.hypot((i % 12) - (j % 12), Math.floor(i / 12) - Math.floor(j / 12)),
  );
  const problem = new Problem(mission);
  expect(walkSeconds(problem, tourOf(problem, 3000))).toBeCloseTo(144);
});

test('every site is on the tour once, even when thousands share a few spots or there is no time', () => {
  const mission = generateMission({ sites: 3000, seed: 1 });
  mission.sites = mission.sites.map((site, index) => ({ ...mission.sites[index % 5], id: site.id }));
  const problem = new Problem(mission);
  for (const iterations of [0, 200])
    expect(tourOf(problem, iterations).sort((a, b) => a - b)).toEqual(problem.siteIndexes());
});
