import { append } from '../common/lists';
import { overheadOn } from '../plan/ferries';
import type { Route } from '../plan/schema';
import type { Era } from './roster';

export interface IndexedStop {
  /** Its index in the roster. */
  place: number;
  arrive: number;
  /** When data begins to flow. */
  start: number;
  dwell: number;
}

/** A route's stops, indexed for forecasts. The ferries of one route share it. */
export interface IndexedRoute {
  period: number;
  stops: IndexedStop[];
  /** The indexes in `stops` of each place's calls. */
  stopsAt: Map<number, number[]>;
}

export function indexRoute(route: Route, { indexes, sites }: Era): IndexedRoute {
  const stopsAt = new Map<number, number[]>();
  const stops = route.stops.map(({ site, arrive, dwell }, index) => {
    const place = indexes.get(site);
    if (place === undefined) throw new Error(`No place is called ${site}`);
    append(stopsAt, place, index);
    return { place, arrive, start: arrive + overheadOn(route, sites[place]), dwell };
  });
  return { period: route.period, stops, stopsAt };
}
