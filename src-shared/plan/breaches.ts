import { formatCount, formatDistance, type UnitSystem } from '../common/format';
import { quote } from '../common/text';
import { geodesicMetres } from '../geo/distance';
import { placesOf, reachOf } from '../mission/places';
import type { Mission, Zone } from '../mission/schema';
import { hasZones } from '../mission/zones';
import type { Leg } from '../travel/leg';
import { travelOf } from '../travel/travel';
import { legFinder } from './legs';
import type { Route } from './schema';

/** What the contract allows a call beyond its reach: a share of it, and some metres. */
const REACH_SLACK = { share: 1e-4, metres: 0.01 };
/** So many breaches of each kind are spelled out, and the rest are counted. */
const MOST_NAMED = 5;

/** A leg that enters a keep-out, leaves the keep-in, or comes within the clearance of either. */
export interface ZoneBreach {
  kind: 'zone';
  leg: Leg;
  zone: Zone;
}

/** A call that is made from too far away. It is at the start of `leg`. */
export interface ReachBreach {
  kind: 'reach';
  leg: Leg;
  metres: number;
  reach: number;
}

export type Breach = ZoneBreach | ReachBreach;

/** Where it is in a plan: the stop at which its leg starts. */
export type PlanBreach = Breach & { routeIndex: number; stopIndex: number };

/** Judges legs by a mission's zones and reach. It searches for no ways, so the window may call it. */
export function breachFinder(mission: Mission): (leg: Leg) => Breach[] {
  const travel = travelOf(mission);
  const isZoned = hasZones(mission);
  const places = new Map<string | undefined, Mission['base']>(placesOf(mission).map((place) => [place.id, place]));
  const beyondReach = (leg: Leg): ReachBreach[] => {
    const place = places.get(leg.from.id);
    if (!place || (place.lat === leg.from.lat && place.lon === leg.from.lon)) return [];
    const [metres, reach] = [geodesicMetres(leg.from, place), reachOf(mission, place)];
    return metres > reach * (1 + REACH_SLACK.share) + REACH_SLACK.metres ? [{ kind: 'reach', leg, metres, reach }] : [];
  };
  return (leg) => {
    const zone = isZoned ? travel.zoneBrokenBy(leg.path) : undefined;
    return zone ? [{ kind: 'zone', leg, zone }, ...beyondReach(leg)] : beyondReach(leg);
  };
}

/** Every leg and call of some routes that `mission` does not allow. They lie where `plannedFor` has their places. */
export function planBreaches(routes: readonly Route[], mission: Mission, plannedFor = mission): PlanBreach[] {
  const [legsOf, breachesOn] = [legFinder(plannedFor), breachFinder(mission)];
  // With no zones or reach on either side, a site that has moved makes a plan out of date and no more.
  if (mission.version === 1 && routes.every(({ stops }) => stops.every(({ at }) => !at))) return [];
  return routes.flatMap(({ stops }, routeIndex) =>
    legsOf(stops).flatMap((leg, stopIndex) => breachesOn(leg).map((breach) => ({ ...breach, routeIndex, stopIndex }))),
  );
}

function nameLeg({ from, to }: Leg): string {
  if (from.id !== undefined && from.id === to.id) return `The ferry at ${quote(from.id)}`;
  const [start, end] = [from, to].map(({ id }) => (id === undefined ? "the ferry's position" : quote(id)));
  return `The leg from ${start} to ${end}`;
}

/** One sentence, which names the leg and the zone, or the call. */
export function describeBreach(breach: Breach, { fleet }: Mission, units?: UnitSystem): string {
  if (breach.kind === 'reach') {
    const { leg, metres, reach } = breach;
    const limit = reach > 0 ? `beyond its reach of ${formatDistance(reach, units)}` : 'and it has no reach';
    return `The call at ${quote(leg.from.id ?? '')} is made from ${formatDistance(metres, units)} away, ${limit}.`;
  }
  const { leg, zone } = breach;
  const fault = zone.kind === 'keep-in' ? 'leaves' : 'enters';
  const near = fleet.clearance ? `, or comes within ${formatDistance(fleet.clearance, units)} of its edge` : '';
  return `${nameLeg(leg)} ${fault} the zone ${quote(zone.id)}${near}.`;
}

/** Sentences for the first few breaches of each kind, and a count of the rest. */
export function describeBreaches(breaches: readonly Breach[], mission: Mission, units?: UnitSystem): string[] {
  return (['zone', 'reach'] as const).flatMap((kind) => {
    const ofKind = breaches.filter((breach) => breach.kind === kind);
    const sentences = [...new Set(ofKind.map((breach) => describeBreach(breach, mission, units)))];
    const rest = sentences.length - MOST_NAMED;
    if (rest <= 1) return sentences;
    const others =
      kind === 'zone'
        ? `${formatCount(rest, 'more leg')} break zones.`
        : `${formatCount(rest, 'more call')} are beyond reach.`;
    return [...sentences.slice(0, MOST_NAMED), others];
  });
}
