import { sumOf } from '../../common/lists';
import { Forecast } from '../../forecast/forecast';
import type { Mission, Site } from '../../mission/schema';
import { matchSites } from './changes';

/** The original sites that a site stands for: those of its radio group, or else itself. */
function membersOf(site: Site): Site[] {
  return site.members?.length ? site.members : [site];
}

/** Whether two sites stand for different original sites, as after radio groups were made or undone. */
export function isRegrouped(before: Site, after: Site): boolean {
  const idsOf = (site: Site): string => JSON.stringify(site.members?.map(({ id }) => id).sort() ?? []);
  return idsOf(before) !== idsOf(after);
}

/**
 * What each site of `after` holds, given the levels of the sites of `before`. It is undefined for a new site. A radio
 * group holds the sum of its members, and is shared out among them by their rates.
 */
export function carriedLevels(before: Mission, levels: ArrayLike<number>, after: Mission): (number | undefined)[] {
  const levelOf = new Map(before.sites.map((site, index) => [site, levels[index]]));
  const { kept, removed } = matchSites(before, after);
  const carried = new Map<Site, number | undefined>();
  const regrouped = [...removed];
  for (const pair of kept) {
    if (isRegrouped(pair.before, pair.after)) regrouped.push(pair.before);
    else carried.set(pair.after, levelOf.get(pair.before));
  }
  const shares = new Map<string, number>();
  for (const site of regrouped) {
    const members = membersOf(site);
    const rate = sumOf(members, (member) => member.rate);
    for (const member of members) {
      shares.set(member.id, (levelOf.get(site) ?? 0) * (rate > 0 ? member.rate / rate : 1 / members.length));
    }
  }
  return after.sites.map((site) => {
    if (carried.has(site)) return carried.get(site);
    const members = membersOf(site);
    if (!members.some(({ id }) => shares.has(id))) return undefined;
    return sumOf(members, ({ id, level }) => shares.get(id) ?? level ?? 0);
  });
}

/** The levels for a new operation of `mission` that starts at `at`, if the ferries of this one stop at `end`. */
export function levelsLeft(forecast: Forecast, end: number, at: number, mission: Mission): number[] {
  const stop = { at: Math.max(0, end), routes: [], ferryNumbers: [], catchUps: [] };
  const later = forecast.stages.slice(1);
  const stages = [...later.filter((stage) => stage.at <= stop.at), stop];
  const { roster, plan, events, start } = forecast;
  const stopped = new Forecast(roster.eras[0].mission, plan, { events, start, stages, ways: forecast.timetable.ways });
  const carried = carriedLevels(stopped.roster.eraAt(at).mission, stopped.levelsThen(at), mission);
  return mission.sites.map(({ level = 0, capacity = Infinity }, site) => Math.min(capacity, carried[site] ?? level));
}
