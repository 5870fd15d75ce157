import { geodesicMetres } from '../../geo/distance';
import { placesOf } from '../places';
import type { Mission, Place, Site } from '../schema';
import { splitMembers } from './members';

/** A place of the ungrouped mission. */
interface Restored<Kind extends Place = Place> {
  place: Kind;
  /** Its row before grouping, unless it has been added since. */
  before?: number;
  /** The row of the grouped mission that stands for it. */
  now: number;
  /** On a member other than the gateway. */
  gateway?: Restored;
}

/**
 * The original sites in their original order, and their distances, with every edit made since grouping.
 * `membersOf` lists the same sites under the row that now stands for them.
 */
export function restoreSites(mission: Mission): Pick<Mission, 'sites' | 'distances'> & { membersOf: Site[][] } {
  const ids = mission.radio?.ids ?? [];
  const rows = new Map(ids.map((id, row) => [id, row]));
  const hidden = new Set(mission.sites.flatMap((site) => site.members?.map((member) => member.id) ?? []));
  const taken = new Set(placesOf(mission).map((place) => place.id));

  const groups = mission.sites.map((site, now): Restored<Site>[] => {
    const [first, ...others] = splitMembers(site);
    const firstId = site.members?.[0]?.id ?? (hidden.has(site.id) ? undefined : site.id);
    const gateway: Restored<Site> = {
      place: first,
      before: firstId === undefined ? undefined : rows.get(firstId),
      now,
    };
    const members = others.map((member) => {
      return { place: { ...member, id: freeId(member.id, taken, hidden) }, before: rows.get(member.id), now, gateway };
    });
    return [gateway, ...members];
  });
  const membersOf = groups.map((group) => group.map((entry) => entry.place));
  const restored = groups.flat();
  recogniseRenamed(restored, mission);

  // A new site follows the gateway or lone site that it follows now.
  let previous = -1;
  const ranked = restored.map((entry) => {
    if (!entry.gateway) previous = entry.before ?? previous;
    return { entry, rank: entry.before ?? previous + 0.5 };
  });
  const ordered = ranked.sort((a, b) => a.rank - b.rank).map(({ entry }) => entry);
  const sites = ordered.map((entry) => entry.place);
  if (!mission.distances) return { sites, membersOf };
  return { sites, membersOf, distances: restoreDistances(ordered, mission, mission.distances) };
}

function freeId(id: string, taken: Set<string>, hidden: Set<string>): string {
  let free = id;
  for (let copy = 2; taken.has(free) || (free !== id && hidden.has(free)); copy++) free = `${id} (${copy})`;
  taken.add(free);
  return free;
}

/** A site with a new name is an old one if its distances to all the others are that one's. */
function recogniseRenamed(restored: Restored[], { radio, distances }: Mission): void {
  const original = radio?.distances;
  if (!original || !distances) return;
  const missing = new Set(radio.ids.keys());
  for (const { before } of restored) missing.delete(before ?? -1);
  const known = restored.flatMap(({ before, now, gateway }) =>
    before === undefined || gateway ? [] : { before, now },
  );
  for (const entry of restored.filter(({ before, gateway }) => before === undefined && !gateway)) {
    entry.before = [...missing].find((row) =>
      known.every(({ before, now }) => original[row]?.[before] === distances[entry.now][now]),
    );
    missing.delete(entry.before ?? -1);
  }
}

function restoreDistances(
  sites: Restored[],
  { base, radio, sites: grouped }: Mission,
  current: number[][],
): number[][] {
  const original = radio?.distances ?? [];
  const places = base ? [...sites, { place: base, before: radio?.ids.length, now: grouped.length }] : sites;
  const recorded = (a: Restored, b: Restored): number | undefined => original[a.before ?? -1]?.[b.before ?? -1];
  const direct = (a: Restored, b: Restored): number => recorded(a, b) ?? geodesicMetres(a.place, b.place);
  const toGateway = new Map(places.map((entry: Restored) => [entry, entry.gateway ? direct(entry, entry.gateway) : 0]));
  const between = (a: Restored, b: Restored): number => {
    if (a === b) return recorded(a, a) ?? 0;
    if (!a.gateway && !b.gateway) return current[a.now][b.now];
    if (a.now === b.now) return direct(a, b);
    // A distance that was never given goes by way of the gateways.
    return recorded(a, b) ?? current[a.now][b.now] + ((toGateway.get(a) ?? 0) + (toGateway.get(b) ?? 0));
  };
  return places.map((from) => places.map((to) => between(from, to)));
}
