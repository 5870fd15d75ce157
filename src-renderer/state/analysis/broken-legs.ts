import { formatCount, type UnitSystem } from '@shared/common/format';
import { placesOf } from '@shared/mission/places';
import type { Mission } from '@shared/mission/schema';
import { describeBreach, planBreaches } from '@shared/plan/breaches';
import type { Route } from '@shared/plan/schema';

/** What edits have done to a plan's legs and calls, as plain data that a worker can give. */
export interface BrokenLegs {
  legs: { routeIndex: number; stopIndex: number; zone: string }[];
  title: string;
  /** A sentence on the first of them. */
  example: string;
}

/** Undefined if nothing is broken. That a moved place is no longer where its call is made goes without saying. */
export function brokenLegs(planned: Mission, routes: Route[], now: Mission, units: UnitSystem): BrokenLegs | undefined {
  const breaches = planBreaches(routes, now, planned);
  if (breaches.length === 0) return undefined;
  const [before, after] = [planned, now].map(
    (mission) =>
      new Map<string | undefined, string>(placesOf(mission).map(({ id, lat, lon }) => [id, `${lat} ${lon}`])),
  );
  const ofZones = breaches.filter((breach) => breach.kind === 'zone');
  const calls = breaches.filter(
    ({ kind, leg }) => kind === 'reach' && before.get(leg.from.id) === after.get(leg.from.id),
  );
  const first = ofZones.at(0) ?? calls.at(0);
  if (!first) return undefined;
  return {
    legs: ofZones.map(({ routeIndex, stopIndex, zone }) => ({ routeIndex, stopIndex, zone: zone.id })),
    title:
      ofZones.length > 0
        ? `${formatCount(ofZones.length, 'leg now breaks', 'legs now break')} a zone`
        : `${formatCount(calls.length, 'call is', 'calls are')} now beyond reach`,
    example: describeBreach(first, now, units),
  };
}
