import { append } from '../common/lists';
import type { LatLon } from '../geo/distance';
import { overheadOn } from '../plan/ferries';
import type { Route } from '../plan/schema';
import type { Point } from '../travel/leg';
import { placeIn, type Era } from './roster';

export interface IndexedStop {
  /** Its index in the roster. */
  place: number;
  /** Where the call is made. It has the place's id. */
  point: Point;
  /** The turning points of the leg to the next stop. */
  path: readonly LatLon[];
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

const STRAIGHT: readonly LatLon[] = [];

export function indexRoute(route: Route, era: Era): IndexedRoute {
  const { indexes, sites } = era;
  const stopsAt = new Map<number, number[]>();
  const stops = route.stops.map(({ site, arrive, dwell, at, path = STRAIGHT }, index) => {
    const place = indexes.get(site);
    if (place === undefined) throw new Error(`No place is called ${site}`);
    append(stopsAt, place, index);
    const point = at ? { id: site, ...at } : placeIn(era, place);
    return { place, point, path, arrive, start: arrive + overheadOn(route, sites[place]), dwell };
  });
  return { period: route.period, stops, stopsAt };
}
