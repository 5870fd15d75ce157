import type { Hierarchy } from '../../../plan/schema';
import type { Problem } from '../../problem/problem';
import { levelsOf, type Cluster, type Tree } from './tree';

/** Up to this many sites, stretch is measured on all pairs. */
const MOST_PAIRED = 1000;

export function describeTree(problem: Problem, tree: Tree): Hierarchy {
  const levels = levelsOf(tree);
  return {
    height: tree.height,
    worstStretch: tree.exact ? 1 : worstStretch(problem, tree.root, levels),
    levels: levels.map((level) => level.map(({ sites }) => sites.map((site) => problem.sites[site].id))),
  };
}

/** The most that the tree lengthens any leg, once it is scaled to shorten none. Sites at one spot are left out. */
function worstStretch(problem: Problem, root: Cluster, levels: Cluster[][]): number {
  const clustersOf = root.sites.map((): Cluster[] => []);
  for (const cluster of levels.flat()) for (const site of cluster.sites) clustersOf[site].push(cluster);
  let [least, most] = [Infinity, 0];
  const measure = (a: number, b: number): void => {
    const travel = problem.travel.seconds(a, b);
    if (travel === 0) return;
    const common = clustersOf[a].findLast((cluster, level) => cluster === clustersOf[b][level]) ?? root;
    least = Math.min(least, common.crossing / travel);
    most = Math.max(most, common.crossing / travel);
  };

  if (problem.size <= MOST_PAIRED) {
    for (let a = 0; a < problem.size; a++) for (let b = 0; b < a; b++) measure(a, b);
    return most > 0 ? most / least : 1;
  }
  // So many sites have no matrix, so the tree shortens nothing, and only short legs can be stretched most.
  const spots = new Map(root.sites.map((site) => [`${problem.sites[site].lat} ${problem.sites[site].lon}`, site]));
  const nearest = problem.travel.nearestAmong([...spots.values()]);
  for (let open = [...spots.values()], count = 4; open.length > 0; count *= 2) {
    open = open.filter((site) => {
      const others = nearest(site, count);
      for (const other of others) measure(site, other);
      return others.length === count && root.crossing > most * problem.travel.seconds(site, others[count - 1]);
    });
  }
  return Math.max(1, most);
}
