import type { Place, Site } from '../../mission/schema';

const TRAFFIC_FIELDS = ['rate', 'inboundRate', 'capacity', 'overhead', 'level'] as const;

/** The numbers that a site has, by their names in a mission file. The base has none. */
export function trafficOf(place: Place & Partial<Site>): [field: string, value: number][] {
  return TRAFFIC_FIELDS.flatMap((field) => (place[field] === undefined ? [] : [[field, place[field]]]));
}
