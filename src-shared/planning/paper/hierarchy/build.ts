import { rotated } from '../../../common/lists';
import type { Random } from '../../../common/random';
import type { Problem } from '../../problem/problem';
import { leafOf, parentOf, type Cluster, type Tree } from './tree';

/** The tree distance at each level, from the root's down. */
type Crossings = readonly number[];

/** Deeper than this, a matrix's own tree is of no use: each level loses time to crossings. */
const GREATEST_HEIGHT = 24;

/** The tree of a matrix that is one, with siblings in the order of `tour`. */
export function recoverTree(problem: Problem, tour: number[]): Tree | undefined {
  if (problem.travel.followsPositions || tour.length < 2) return undefined;
  const same = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-9 * b;
  // In such a tree, the legs from each site to the nearest earlier one already take every value there is.
  const nearest = tour
    .slice(1)
    .map((site, at) => Math.min(...tour.slice(0, at + 1).map((other) => problem.travel.seconds(site, other))));
  const crossings = nearest.sort((a, b) => b - a).filter((value, at) => at === 0 || !same(value, nearest[at - 1]));
  if (crossings.length > GREATEST_HEIGHT) return undefined;

  let fits = true;
  const root = divide(tour, crossings, (sites, level) => {
    const parts = claim(
      sites,
      sites,
      (centre, site) => problem.travel.seconds(centre, site) < crossings[level] * (1 - 1e-9),
    );
    fits &&= parts.every((part, at) =>
      parts
        .slice(0, at)
        .every((other) => part.every((a) => other.every((b) => same(problem.travel.seconds(a, b), crossings[level])))),
    );
    return parts;
  });
  const lowest = (cluster: Cluster, level: number): Cluster[] =>
    level === crossings.length - 1 ? [cluster] : cluster.children.flatMap((child) => lowest(child, level + 1));
  fits &&= lowest(root, 0).every(({ sites, crossing }) =>
    sites.every((a) => sites.every((b) => a === b || same(problem.travel.seconds(a, b), crossing))),
  );
  return fits ? { root, height: crossings.length, exact: true } : undefined;
}

/** Ball carving (Fakcharoenphol, Rao and Talwar): centres in random order claim the free sites within a radius. */
export function carveTree(problem: Problem, tour: number[], crossings: Crossings, random: Random): Tree {
  const radiusShare = 0.25 * 2 ** random.next();
  const root = divide(tour, crossings, (sites, level) => {
    const radius = radiusShare * crossings[level + 1];
    return claim(sites, random.shuffle([...sites]), (centre, site) => problem.travel.seconds(centre, site) <= radius);
  });
  return { root, height: crossings.length, exact: false };
}

/** Agglomerative clustering of neighbours on a short tour, nearest first, so that each cluster is a stretch of it. */
export function mergeTree(problem: Problem, tour: number[], crossings: Crossings): Tree {
  const legs = tour.map((site, at) => problem.travel.seconds(site, tour.at(at - 1) ?? site));
  const start = legs.reduce((longest, leg, at) => (leg > legs[longest] ? at : longest), 0);
  let stretches = rotated(tour, start).map((site) => ({
    cluster: leafOf(site),
    centre: site,
    radius: 0,
  }));

  for (const crossing of crossings.slice(1).reverse()) {
    // A merged stretch is held at both of its ends, as the ball that contains it and the index of its other end.
    const balls = stretches.map(({ centre, radius }, at) => ({ centre, radius, first: at, last: at }));
    const joints = stretches.slice(1).map(({ cluster }, at) => {
      return { at, leg: problem.travel.seconds(stretches[at].cluster.sites.at(-1) ?? 0, cluster.sites[0]) };
    });
    for (const { at } of joints.sort((a, b) => a.leg - b.leg)) {
      const [left, right] = [balls[at], balls[at + 1]];
      const [large, small] = left.radius >= right.radius ? [left, right] : [right, left];
      const radius = Math.max(large.radius, problem.travel.seconds(large.centre, small.centre) + small.radius);
      if (2 * radius > crossing) continue;
      balls[left.first] = balls[right.last] = { centre: large.centre, radius, first: left.first, last: right.last };
    }
    const merged: typeof stretches = [];
    for (let at = 0; at < stretches.length; at = balls[at].last + 1) {
      const children = stretches.slice(at, balls[at].last + 1).map((stretch) => stretch.cluster);
      merged.push({ cluster: parentOf(children, crossing), centre: balls[at].centre, radius: balls[at].radius });
    }
    stretches = merged;
  }
  const root = parentOf(
    stretches.map((stretch) => stretch.cluster),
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
