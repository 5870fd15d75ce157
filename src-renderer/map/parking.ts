import { geodesicPath } from '@shared/geo/distance';
import { ferriesOf } from '@shared/plan/ferries';
import type { Route } from '@shared/plan/schema';
import type { MapFerry, MapRoute } from './types';

/** A leg shorter than this share of its route's longest is likely to lie under its two sites. */
const SHORTEST_LEG = 1 / 3;

/** With no time cursor, a route's ferries are spread over its longest legs. `drawn` are the same routes on the map. */
export function parkedFerries(routes: Route[], drawn: readonly MapRoute[]): MapFerry[] {
  const legs = routes.map(longLegs);
  const placed = routes.map(() => 0);
  return ferriesOf({ routes }).map(({ number, route, routeIndex }) => {
    const [own, place, { stops, colour }] = [legs[routeIndex], placed[routeIndex]++, drawn[routeIndex]];
    const leg = own[place % own.length];
    const [from, to] = [stops[leg], stops[(leg + 1) % stops.length]];
    const along = (Math.floor(place / own.length) + 1) / (Math.ceil(route.offsets.length / own.length) + 1);
    const calling = from.lat === to.lat && from.lon === to.lon;
    const { lat, lon } = calling ? from : geodesicPath(from, to)(along);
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
