import { z } from 'zod';
import { remembered } from '../../common/remembered';
import type { LatLon } from '../../geo/distance';
import { positionSchema, type Mission } from '../../mission/schema';
import { hasZones } from '../../mission/zones';
import type { Leg, Point } from '../../travel/leg';
import { travelOf } from '../../travel/travel';
import { fenceSchema } from './fence/schema';

/**
 * What takes an export long among zones, by what was asked. An export works out and adds whatever it lacks, so the
 * console has a worker make it once, and then neither the window nor the main process searches.
 */
export const groundworkSchema = z.object({
  paths: z.map(z.string(), z.array(positionSchema)),
  fences: z.map(z.string(), fenceSchema),
});

export type Groundwork = z.infer<typeof groundworkSchema>;

export interface Grounded {
  mission: Mission;
  groundwork: Groundwork;
}

export function positionKey({ lat, lon }: LatLon): string {
  return `${lat},${lon}`;
}

export function wayKey({ path }: Pick<Leg, 'path'>): string {
  return path.map(positionKey).join(' ');
}

/** The shortest way between two points, for a leg that no plan holds. */
export function wayBetween({ mission, groundwork }: Grounded, from: Point, to: Point): Leg {
  const travel = travelOf(mission);
  if (!hasZones(mission) || positionKey(from) === positionKey(to)) return travel.along([from, to]);
  const turns = remembered(groundwork.paths, `way ${positionKey(from)} ${positionKey(to)}`, () =>
    // Without their ids, since a place would stand for its berth.
    travel.leg({ lat: from.lat, lon: from.lon }, { lat: to.lat, lon: to.lon }).path.slice(1, -1),
  );
  return travel.along([from, ...turns, to]);
}

/** The place itself, or the nearest point to it that is clear of the zones. */
export function berthAt({ mission, groundwork }: Grounded, place: Point): Point {
  if (!hasZones(mission)) return place;
  const [{ lat, lon }] = remembered(groundwork.paths, `berth ${positionKey(place)}`, () => [
    travelOf(mission).berthOf(place),
  ]);
  return { id: place.id, lat, lon };
}
