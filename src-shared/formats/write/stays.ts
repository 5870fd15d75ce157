import { formatDuration, SECONDS_PER } from '../../common/format';
import { geodesicMetres, type LatLon } from '../../geo/distance';
import { staysPut } from '../../plan/ferries';
import type { Route } from '../../plan/schema';

/** What a plan gives a route that takes no time. */
const SHORTEST_PERIOD = 1;
const SPOT_METRES = 1;

interface Timed {
  offset: number;
  route: { calls: { arrive: number }[]; period: number; isStay: boolean };
}

/** Whether two positions are too close for a vehicle to go from one to the other. */
export function isSameSpot(a: LatLon, b: LatLon): boolean {
  return geodesicMetres(a, b) <= SPOT_METRES;
}

/** Whether a route is one ferry's, with every stop on one spot. */
export function neverMoves({ offsets }: Route, places: LatLon[]): boolean {
  return offsets.length === 1 && places.every((place) => isSameSpot(place, places[0]));
}

/** Whether a route never moves, and its period is no lap to count. */
export function isStay(route: Route, places: LatLon[]): boolean {
  return staysPut(route) || (route.period <= SHORTEST_PERIOD && neverMoves(route, places));
}

export function endOfLaps({ offset, route }: Timed, laps: number): number {
  return offset + route.calls[0].arrive + laps * route.period;
}

/** A stay is listed until the last ferry has made its laps. If none moves, that is at least a day. */
export function endOfStays(ferries: Timed[], laps: number): number {
  const shortest = ferries.every(({ route }) => route.isStay) ? SECONDS_PER.day : 0;
  return Math.max(...ferries.map((ferry) => Math.max(endOfLaps(ferry, laps), endOfLaps(ferry, 0) + shortest)));
}

/** For a format that lists times: where no lap says how long a stay is, what was chosen. */
export function stayListingWarnings(ferries: Timed[], laps: number): string[] {
  if (ferries.length === 0 || !ferries.every(({ route }) => route.isStay)) return [];
  const [{ route }] = ferries;
  return [
    `No ferry moves, so the file covers ${formatDuration(endOfStays(ferries, laps))}. ` +
      `For longer, ask for laps, which last ${formatDuration(route.period)} each.`,
  ];
}
