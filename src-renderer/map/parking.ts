import { ferriesOf } from '@shared/plan/ferries';
import type { Route } from '@shared/plan/schema';
import type { MapFerry, MapRoute } from './types';

/** A leg shorter than this share of its route's longest is likely to lie under its two sites. */
const SHORTEST_LEG = 1 / 3;

/** With no time cursor, a route's ferries are spread over its longest legs. `drawn` are the same routes on the map. */
export function parkedFerries(routes: Route[], drawn: readonly MapRoute[]): MapFerry[] {
  const longest = routes.map(longLegs);
  const placed = routes.map(() => 0);
  return ferriesOf({ routes }).map(({ number, route, routeIndex }) => {
    const { legs, colour } = drawn[routeIndex];
    const choices = longest[routeIndex];
    const before = placed[routeIndex]++;
    const leg = legs[choices[before % choices.length]];
    // Once every long leg has a ferry, the rest share them at even spacing.
    const ferriesPerLeg = Math.ceil(route.offsets.length / choices.length);
    const fraction = (Math.floor(before / choices.length) + 1) / (ferriesPerLeg + 1);
    const calling = leg.from.lat === leg.to.lat && leg.from.lon === leg.to.lon;
    const { lat, lon } = calling ? leg.from : leg.positionAt(fraction);
    return { number, colour, lat, lon, calling };
  });
}

/** The stops that the long legs leave from: the longest first, and each pair of places once. */
function longLegs({ stops, period }: Route): number[] {
  const byEnds = new Map<string, { stop: number; seconds: number }>();
  stops.forEach(({ site, arrive, dwell }, stop) => {
    const next = stops.at(stop + 1) ?? { ...stops[0], arrive: stops[0].arrive + period };
    const ends = site < next.site ? `${site}\n${next.site}` : `${next.site}\n${site}`;
    byEnds.set(ends, { stop, seconds: Math.max(0, next.arrive - arrive - dwell) });
  });
  const legs = [...byEnds.values()].sort((a, b) => b.seconds - a.seconds);
  return legs.filter(({ seconds }) => seconds >= SHORTEST_LEG * legs[0].seconds).map(({ stop }) => stop);
}
