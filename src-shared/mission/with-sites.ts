import type { Mission, Site } from './schema';

/** The mission with some fields of each site replaced. */
export function withSites(mission: Mission, change: (site: Site, index: number) => Partial<Site>): Mission {
  return { ...mission, sites: mission.sites.map((site, index) => ({ ...site, ...change(site, index) })) };
}
