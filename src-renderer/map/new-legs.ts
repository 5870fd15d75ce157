import type { Leg } from '@shared/travel/leg';
import type { MapRoute } from './types';

/** A route with some legs found afresh, by the stop that they leave: what is left of it, and the new legs, dashed. */
export function withNewLegs(route: MapRoute, found: ReadonlyMap<number, Leg> | undefined): MapRoute[] {
  if (!found?.size) return [route];
  const legs = route.legs.filter((_, stop) => !found.has(stop));
  const newLegs = [...found].sort(([a], [b]) => a - b).map(([, leg]) => leg);
  const ends = new Set(
    [...legs, ...newLegs].flatMap(({ from, to }) => [from, to].map(({ lat, lon }) => `${lat} ${lon}`)),
  );
  return [
    { ...route, legs, calls: route.calls?.filter(({ point }) => ends.has(`${point.lat} ${point.lon}`)) },
    { legs: newLegs, colour: route.colour, style: 'dashed' },
  ];
}
