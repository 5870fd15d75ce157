/** A site, if it has no children. */
export interface Cluster {
  sites: number[];
  children: Cluster[];
  /** The tree's seconds between sites in different children: at least their true distance. */
  crossing: number;
}

/** A hierarchically well-separated tree (Definition 15). Every leaf is `height` levels below the root. */
export interface Tree {
  root: Cluster;
  height: number;
  /** Whether its distances are the mission's own. */
  exact: boolean;
}

export function leafOf(site: number): Cluster {
  return { sites: [site], children: [], crossing: 0 };
}

export function parentOf(children: Cluster[], crossing: number): Cluster {
  return { sites: children.flatMap((child) => child.sites), children, crossing };
}

/** The clusters at each level between the root and the sites, coarsest first. */
export function levelsOf({ root, height }: Tree): Cluster[][] {
  const levels = [[root]];
  while (levels.length < height) levels.push(levels[levels.length - 1].flatMap((cluster) => cluster.children));
  return levels.slice(1);
}
