import type { Mission, Site } from '@shared/mission/schema';
import type { RadioPreview } from '../state/map-tools.svelte';
import type { MapArea } from './types';

function sitesNamed(sites: readonly Site[]): (ids: readonly string[]) => Site[] {
  const byId = new Map(sites.map((site) => [site.id, site]));
  return (ids) => ids.flatMap((id) => byId.get(id) ?? []);
}

/** One level of a plan's hierarchy. */
export function clusterAreas(mission: Mission, clusters: readonly string[][]): MapArea[] {
  const named = sitesNamed(mission.sites);
  return clusters.map((ids) => ({ members: named(ids) })).filter(({ members }) => members.length > 0);
}

/** The groups that a previewed range would give, or else those that the mission has. */
export function radioAreas(sites: readonly Site[], preview: RadioPreview | undefined): MapArea[] {
  if (!preview) return sites.flatMap((site) => (site.members ? { members: site.members, hub: site } : []));
  const named = sitesNamed(sites.flatMap((site) => site.members ?? site));
  return preview.groups
    .map(({ gateway, members }) => ({ members: named(members), hub: named([gateway]).at(0) }))
    .filter(({ members }) => members.length > 0);
}
