import { InputError } from '../../common/errors';
import { formatCount } from '../../common/format';
import { quote } from '../../common/text';
import { LIMITS, type Mission, type Site } from '../schema';
import { connectedWithin } from './components';
import { mergeMembers } from './members';
import { restoreSites } from './restore';

/**
 * The original sites, in the sets that reach each other by radio, directly or through others (section 1.1).
 * Each set has its gateway first: the earliest of `gateways` in it, else its present gateway, else its busiest site.
 */
export function radioGroups(mission: Mission, range: number, gateways: readonly string[] = []): Site[][] {
  return groupsAmong(ungroupMission(mission).sites, range, [...gateways, ...presentGateways(mission)]);
}

/** The mission with each radio group as one site, which has its gateway's name and position. */
export function groupMission(mission: Mission, range: number, gateways: readonly string[] = []): Mission {
  const original = ungroupMission(mission);
  const ids = new Set(original.sites.map((site) => site.id));
  const stranger = gateways.find((id) => !ids.has(id));
  if (stranger !== undefined) throw new InputError(`No site is called ${quote(stranger)}, so it cannot be a gateway.`);

  const groups = groupsAmong(original.sites, range, [...gateways, ...presentGateways(mission)]);
  if (groups.length === original.sites.length) return original;
  const sites = groups.map((members) => (members.length > 1 ? mergeMembers(members) : members[0]));
  return withGroups(original, sites, range);
}

/** Makes a member the gateway of its group. Every other site stays as it is, in its place in the list. */
export function chooseGateway(mission: Mission, memberId: string): Mission {
  const index = mission.sites.findIndex((site) => site.members?.some((member) => member.id === memberId));
  if (index < 0) throw new InputError(`No radio group has a member called ${quote(memberId)}.`);
  const place = mission.sites[index].members?.findIndex((member) => member.id === memberId) ?? 0;
  if (place === 0) return mission;

  const { membersOf, ...original } = restoreSites(mission);
  const members = [membersOf[index][place], ...membersOf[index].toSpliced(place, 1)];
  const sites = mission.sites.map((site, row) => {
    if (row === index) return mergeMembers(members);
    return site.members?.length ? mergeMembers(membersOf[row]) : site;
  });
  return withGroups({ ...mission, ...original }, sites, mission.radio?.range ?? 0);
}

/** Undoes grouping. Edits to a group pass to its members: amounts in proportion, the rest to the gateway. */
export function ungroupMission(mission: Mission): Mission {
  if (!mission.radio && !mission.sites.some((site) => site.members)) return mission;
  const { sites, distances } = restoreSites(mission);
  const limit = distances ? LIMITS.sitesWithDistances : LIMITS.sites;
  if (sites.length > limit) {
    const counts = `${formatCount(sites.length, 'site')}, and the limit is ${formatCount(limit, 'site')}`;
    throw new InputError(`Without its radio groups this mission would have ${counts}. Delete some first.`);
  }
  const original = { ...mission, sites, ...(distances && { distances }) };
  delete original.radio;
  return original;
}

function withGroups(original: Mission, sites: Site[], range: number): Mission {
  const radio = { range, ids: original.sites.map((site) => site.id) };
  const { distances } = original;
  if (!distances) return { ...original, sites, radio };

  const rows = new Map(radio.ids.map((id, row) => [id, row]));
  const kept = [...sites.map((site) => rows.get(site.id) ?? 0), ...(original.base ? [rows.size] : [])];
  const keptDistances = kept.map((from) => kept.map((to) => distances[from][to]));
  return { ...original, sites, distances: keptDistances, radio: { ...radio, distances } };
}

function presentGateways(mission: Mission): string[] {
  return mission.sites.filter((site) => site.members).map((site) => site.id);
}

function groupsAmong(sites: Site[], range: number, gateways: readonly string[]): Site[][] {
  if (!(range >= 0 && range < Infinity)) throw new InputError(`The radio range must be 0 m or more, not ${range}.`);
  const ranks = new Map(gateways.map((id, rank) => [id, rank] as const).reverse());
  const rankOf = (site: Site): number => ranks.get(site.id) ?? gateways.length;
  return connectedWithin(sites, range).map((rows) => {
    const members = rows.map((row) => sites[row]);
    const gateway = members.reduce((best, site) =>
      (rankOf(best) - rankOf(site) || site.rate - best.rate) > 0 ? site : best,
    );
    return [gateway, ...members.filter((site) => site !== gateway)];
  });
}
