import type { Place, Site } from '../../mission/schema';
import { QUANTITY_FIELDS } from '../read/options';

/** The numbers that a site has, by their names in a mission file. The base has none. */
export function trafficOf(place: Place & Partial<Site>): [field: string, value: number][] {
  return QUANTITY_FIELDS.flatMap((field) => (place[field] === undefined ? [] : [[field, place[field]]]));
}
