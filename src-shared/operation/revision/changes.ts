import { formatCount, type UnitSystem } from '../../common/format';
import { append } from '../../common/lists';
import { listSome, quote, shortName } from '../../common/text';
import type { Revision } from '../../forecast/stage';
import type { LatLon } from '../../geo/distance';
import { missionFingerprint } from '../../mission/fingerprint';
import type { Mission, Site } from '../../mission/schema';
import { hasZones } from '../../mission/zones';
import { breachFinder, describeBreach } from '../../plan/breaches';
import { launchCatchUps } from '../../plan/catch-up';
import { ferriesOf } from '../../plan/ferries';
import { catchUpLegFinder, legFinder } from '../../plan/legs';
import type { Plan } from '../../plan/schema';
import { missionOf, type Operation } from '../schema';
import { describeCrewChanges } from './crew-changes';
import { describeTravelChanges, describeZoneChanges } from './travel-changes';

/** How the sites of an edited mission stand to those that it had. */
export interface SiteMatch {
  kept: { before: Site; after: Site }[];
  added: Site[];
  removed: Site[];
}

const NAMED = 3;

const spotOf = ({ lat, lon }: LatLon): string => `${lat} ${lon}`;

/** A site is the same site if it has the same name, or else if it has taken the very spot of one that has gone. */
export function matchSites(before: Mission, after: Mission): SiteMatch {
  const gone = new Map(before.sites.map((site) => [site.id, site]));
  const kept: SiteMatch['kept'] = [];
  const unknown: Site[] = [];
  for (const site of after.sites) {
    const was = gone.get(site.id);
    gone.delete(site.id);
    if (was) kept.push({ before: was, after: site });
    else unknown.push(site);
  }
  const goneAt = new Map<string, Site[]>();
  for (const site of gone.values()) append(goneAt, spotOf(site), site);
  const added: Site[] = [];
  for (const site of unknown) {
    const was = goneAt.get(spotOf(site))?.shift();
    if (was) {
      gone.delete(was.id);
      kept.push({ before: was, after: site });
    } else added.push(site);
  }
  return { kept, added, removed: [...gone.values()] };
}

export function renamesIn({ kept }: SiteMatch): Revision['renamed'] {
  return kept
    .filter(({ before, after }) => before.id !== after.id)
    .map(({ before, after }) => ({ from: before.id, to: after.id }));
}

/** What an edit did to a mission, as short sentences. */
export function describeChanges(before: Mission, after: Mission, units?: UnitSystem): string[] {
  const match = matchSites(before, after);
  const keptWhere = (differs: (was: Site, is: Site) => boolean): Site[] =>
    match.kept.filter((pair) => differs(pair.before, pair.after)).map((pair) => pair.after);
  const differsIn = (was: Site, is: Site, ...fields: (keyof Site)[]): boolean =>
    fields.some((field) => !isSame(was[field], is[field]));
  const names = (sites: Site[]): string[] => sites.map(({ id }) => shortName(id));
  const lists: [string, string[]][] = [
    ['Added', names(match.added)],
    ['Removed', names(match.removed)],
    ['Renamed', renamesIn(match).map(({ from, to }) => `${shortName(from)} to ${shortName(to)}`)],
    ['Moved', names(keptWhere((was, is) => differsIn(was, is, 'lat', 'lon')))],
    [
      'Changed',
      names(
        keptWhere((was, is) => differsIn(was, is, 'rate', 'inboundRate', 'capacity', 'overhead', 'profile', 'members')),
      ),
    ],
    ['Changed the reach of', names(keptWhere((was, is) => differsIn(was, is, 'reach')))],
    ['Changed the starting level of', names(keptWhere((was, is) => differsIn(was, is, 'level')))],
  ];
  const changes = lists
    .filter(([, list]) => list.length > 0)
    .map(([verb, list]) => `${verb} ${listSome(list, NAMED)}.`);

  changes.push(
    ...describeZoneChanges(before, after),
    ...describeTravelChanges(before, after, units),
    ...describeCrewChanges(before, after),
  );

  const { count } = after.fleet;
  if (count !== before.fleet.count) {
    changes.push(`The fleet has ${formatCount(count, 'ferry', 'ferries')}, not ${before.fleet.count}.`);
  }
  const { medium, clearance, reach, hours } = before.fleet;
  const rest = { ...after.fleet, count: before.fleet.count, medium, clearance, reach, hours };
  if (!isSameMission({ ...before, fleet: rest }, before)) {
    changes.push('Changed the fleet’s settings.');
  }
  if (!before.base !== !after.base) changes.push(after.base ? 'Added a base.' : 'Removed the base.');
  else if (!isSameMission({ ...before, base: after.base }, before)) changes.push('Changed the base.');
  if (changes.length === 0 && !isSameMission(before, after)) changes.push('Changed the mission’s settings.');
  return changes;
}

/** A warning, if what an operation's ferries have yet to do at `now` breaks an edited mission's zones. It searches for no ways. */
export function describeZonesBroken(operation: Operation, edited: Mission, now: number, units?: UnitSystem): string[] {
  if (!hasZones(edited)) return [];
  const mission = missionOf(operation);
  const { at, routes, catchUps } = operation.recoveries.at(-1) ?? {
    ...operation.plan,
    at: 0,
    catchUps: launchCatchUps(mission, operation.plan),
  };
  const [ferries, legsOf, catchUpLegsOf] = [ferriesOf({ routes }), legFinder(mission), catchUpLegFinder(mission)];
  const catchUpsAhead = catchUps.flatMap((catchUp) => {
    const { route, offset } = ferries[catchUp.ferry - 1];
    const arrivals = [...catchUp.stops.map(({ arrive }) => arrive), offset + route.stops[0].arrive];
    return catchUpLegsOf(catchUp, route).filter((_, leg) => at + arrivals[leg] > now);
  });
  const breaches = [...catchUpsAhead, ...routes.flatMap(({ stops }) => legsOf(stops))]
    .flatMap(breachFinder(edited))
    .filter((breach) => breach.kind === 'zone');
  if (breaches.length === 0) return [];
  const zones = new Set(breaches.map(({ zone }) => (zone.land ? 'the land' : quote(zone.id))));
  return [
    `The routes in force do not keep clear of ${listSome([...zones], NAMED)}.`,
    describeBreach(breaches[0], edited, units),
  ];
}

/**
 * Whether a plan's routes are the last that the operator gave an operation. A recovery since does not count, and nor
 * does where in its lap a route was started.
 */
export function hasPlan({ plan, recoveries }: Operation, { routes }: Pick<Plan, 'routes'>): boolean {
  const given = recoveries.findLast(({ plannedRoutes }) => plannedRoutes)?.plannedRoutes ?? plan.routes;
  const figuresOf = (some: Plan['routes']): unknown =>
    some.map(({ period, offsets, stops }) => [
      period,
      offsets.map((offset) => spacingOf(offset - offsets[0], period)),
      stops.map(({ site, arrive, dwell, at, path = [] }) => [site, arrive, dwell, at && spotOf(at), path.map(spotOf)]),
    ]);
  return isSame(figuresOf(given), figuresOf(routes));
}

/** In whole milliseconds, and within one lap. */
function spacingOf(seconds: number, period: number): number {
  const share = seconds / period;
  return Math.round(1000 * period * (share - Math.floor(share + 1e-9)));
}

export function hasMission(operation: Operation, mission: Mission): boolean {
  return isSameMission(missionOf(operation), mission);
}

function isSameMission(a: Mission, b: Mission): boolean {
  return missionFingerprint(a) === missionFingerprint(b);
}

function isSame(a: unknown, b: unknown): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}
