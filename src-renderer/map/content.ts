import type { Forecast } from '@shared/forecast/forecast';
import { placeFinder, placesOf, reachOf } from '@shared/mission/places';
import type { Mission } from '@shared/mission/schema';
import type { DatedSortie } from '@shared/plan/calendar';
import { legFinder } from '@shared/plan/legs';
import type { Route } from '@shared/plan/schema';
import type { MapFerry, MapReach, MapRoute } from './types';

const SAME_SPOT_DEGREES = 1e-7;

/** A plan's routes as the map takes them, each in the colour of its index. */
export function mapRoutes(mission: Mission, routes: readonly Pick<Route, 'stops'>[]): MapRoute[] {
  const legsOf = legFinder(mission);
  const placeOf = placeFinder(mission);
  return routes.map(({ stops }, colour) => ({
    legs: legsOf(stops),
    calls: stops.flatMap(({ site, at }) => (at ? { point: at, place: placeOf(site) } : [])),
    colour,
  }));
}

/** Sorties as the map takes them, each in the colour of its route. */
export function mapSorties(mission: Mission, sorties: readonly DatedSortie[]): MapRoute[] {
  return mapRoutes(mission, sorties).map((route, index) => ({
    ...route,
    // The last leg would be that of the next sortie.
    legs: route.legs.slice(0, -1),
    colour: sorties[index].routeIndex,
  }));
}

/** Undefined if no place has a reach, since a new empty list at each edit would redraw the routes. */
export function mapReaches(mission: Mission): MapReach[] | undefined {
  const reaches = placesOf(mission).flatMap((place) => {
    const metres = reachOf(mission, place);
    return metres > 0 ? { lat: place.lat, lon: place.lon, metres } : [];
  });
  return reaches.length > 0 ? reaches : undefined;
}

export function mapFerries(forecast: Forecast, time: number): MapFerry[] {
  const { places, placeIndexes } = forecast.timetable;
  const isAt = (site: string, lat: number, lon: number): boolean => {
    const place = places[placeIndexes.get(site) ?? 0];
    return Math.abs(place.lat - lat) + Math.abs(place.lon - lon) < SAME_SPOT_DEGREES;
  };
  return forecast.ferriesAt(time).map(({ ferry, routeIndex, lat, lon, state, site, leg }) => ({
    number: ferry,
    colour: routeIndex,
    lat,
    lon,
    calling: leg === undefined || isAt(site, lat, lon),
    down: state === 'down',
  }));
}

/** Each level as a share of its site's capacity, or of `reference` bytes for a site that has none. */
export function mapFills(
  sites: readonly { capacity?: number }[],
  levels: ArrayLike<number>,
  reference: number,
): Float32Array {
  const fills = new Float32Array(sites.length);
  for (let index = 0; index < sites.length; index++)
    fills[index] = levels[index] / (sites[index].capacity ?? (reference || 1));
  return fills;
}
