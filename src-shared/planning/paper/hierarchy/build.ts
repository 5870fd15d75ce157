import type { Random } from '../../../common/random';
import type { Problem } from '../../problem/problem';
import { leafOf, parentOf, type Cluster, type Tree } from './tree';

/** The tree distance at each level, from the root's down. */
type Crossings = readonly number[];

/** Deeper than this, a matrix's own tree is of no use: each level loses time to crossings. */
const GREATEST_HEIGHT = 24;

/** The tree of a matrix that is one, with siblings in the order of `tour`. */
export function recoverTree(problem: Problem, tour: number[]): Tree | undefined {
  if (!problem.mission.distances || tour.length < 2) return undefined;
  const same = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-9 * b;
  // In such a tree, the legs from each site to the nearest earlier one already take every value there is.
  const nearest = tour
    .slice(1)
    .map((site, at) => Math.min(...tour.slice(0, at + 1).map((other) => problem.travel(site, other))));
  const crossings = nearest.sort((a, b) => b - a).filter((value, at) => at === 0 || !same(value, nearest[at - 1]));
  if (crossings.length > GREATEST_HEIGHT) return undefined;

  let fits = true;
  const root = divide(tour, crossings, (sites, level) => {
    const parts = claim(sites, sites, (centre, site) => problem.travel(centre, site) < crossings[level] * (1 - 1e-9));
    fits &&= parts.every((part, at) =>
      parts
        .slice(0, at)
        .every((other) => part.every((a) => other.every((b) => same(problem.travel(a, b), crossings[level])))),
    );
    return parts;
  });
  const lowest = (cluster: Cluster, level: number): Cluster[] =>
    level === crossings.length - 1 ? [cluster] : cluster.children.flatMap((child) => lowest(child, level + 1));
  fits &&= lowest(root, 0).every(({ sites, crossing }) =>
    sites.every((a) => sites.every((b) => a === b || same(problem.travel(a, b), crossing))),
  );
  return fits ? { root, height: crossings.length, exact: true } : undefined;
}

/** Ball carving (Fakcharoenphol, Rao and Talwar): centres in random order claim the free sites within a radius. */
export function carveTree(problem: Problem, tour: number[], crossings: Crossings, random: Random): Tree {
  const reach = 0.25 * 2 ** random.next();
  const root = divide(tour, crossings, (sites, level) => {
    const radius = reach * crossings[level + 1];
    return claim(sites, random.shuffle([...sites]), (centre, site) => problem.travel(centre, site) <= radius);
  });
  return { root, height: crossings.length, exact: false };
}

/** Agglomerative clustering of neighbours on a short tour, nearest first, so that each cluster is a stretch of it. */
export function mergeTree(problem: Problem, tour: number[], crossings: Crossings): Tree {
  const legs = tour.map((site, at) => problem.travel(site, tour.at(at - 1) ?? site));
  const start = legs.reduce((longest, leg, at) => (leg > legs[longest] ? at : longest), 0);
  let runs = [...tour.slice(start), ...tour.slice(0, start)].map((site) => ({
    cluster: leafOf(site),
    centre: site,
    radius: 0,
  }));

  for (const crossing of crossings.slice(1).reverse()) {
    // A merged run is held at both of its ends, as the ball that contains it and the index of its other end.
    const balls = runs.map(({ centre, radius }, at) => ({ centre, radius, first: at, last: at }));
    const joints = runs.slice(1).map(({ cluster }, at) => {
      return { at, leg: problem.travel(runs[at].cluster.sites.at(-1) ?? 0, cluster.sites[0]) };
    });
    for (const { at } of joints.sort((a, b) => a.leg - b.leg)) {
      const [left, right] = [balls[at], balls[at + 1]];
      const [large, small] = left.radius >= right.radius ? [left, right] : [right, left];
      const radius = Math.max(large.radius, problem.travel(large.centre, small.centre) + small.radius);
      if (2 * radius > crossing) continue;
      balls[left.first] = balls[right.last] = { centre: large.centre, radius, first: left.first, last: right.last };
    }
    const merged: typeof runs = [];
    for (let at = 0; at < runs.length; at = balls[at].last + 1) {
      const children = runs.slice(at, balls[at].last + 1).map((run) => run.cluster);
      merged.push({ cluster: parentOf(children, crossing), centre: balls[at].centre, radius: balls[at].radius });
    }
    runs = merged;
  }
  const root = parentOf(
    runs.map((run) => run.cluster),
    crossings[0],
  );
  return { root, height: crossings.length, exact: false };
}

function divide(
  sites: number[],
  crossings: Crossings,
  split: (sites: number[], level: number) => number[][],
  level = 0,
): Cluster {
  const children =
    level === crossings.length - 1
      ? sites.map(leafOf)
      : split(sites, level).map((part) => divide(part, crossings, split, level + 1));
  return parentOf(children, crossings[level]);
}

/** Each centre in turn takes the free sites near it. Parts and their sites keep the order of `sites`. */
function claim(sites: number[], centres: number[], near: (centre: number, site: number) => boolean): number[][] {
  const owners = new Map<number, number>();
  let free = sites;
  for (const centre of centres) {
    if (owners.has(centre)) continue;
    for (const site of free) if (site === centre || near(centre, site)) owners.set(site, centre);
    free = free.filter((site) => !owners.has(site));
  }
  const parts = new Map<number | undefined, number[]>(sites.map((site) => [owners.get(site), []]));
  for (const site of sites) parts.get(owners.get(site))?.push(site);
  return [...parts.values()];
}
