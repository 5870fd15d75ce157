import { expect, test } from 'vitest';
import { Random } from '../../common/random';
import { generateMission } from '../../mission/generate';
import { Problem } from './problem';

test('the quick travel time is never above the geodesic, and is close to it nearby', () => {
  const near = new Problem(generateMission({ sites: 500, seed: 1 }));
  const random = new Random(2);
  const sites = near.sites.map((site) => ({ ...site, lat: 180 * random.next() - 90, lon: 360 * random.next() - 180 }));
  const worldwide = new Problem({ ...near.mission, sites });
  for (let site = 1; site < near.size; site++) {
    expect(worldwide.travel(site - 1, site)).toBeLessThanOrEqual(worldwide.exactTravel(site - 1, site));
    expect(near.travel(site - 1, site) / near.exactTravel(site - 1, site)).toBeCloseTo(1, 6);
  }
});

test('nearest neighbours match a full sort, across the 180th meridian', () => {
  const problem = new Problem(generateMission({ sites: 300, seed: 3, layout: 'villages' }));
  const members = problem.siteIndexes().filter((site) => site % 3 > 0);
  const nearest = problem.nearestAmong(members);
  for (const site of problem.siteIndexes()) {
    const sorted = members
      .filter((other) => other !== site)
      .sort((a, b) => problem.travel(site, a) - problem.travel(site, b));
    expect(nearest(site, 7)).toEqual(sorted.slice(0, 7));
  }
});
