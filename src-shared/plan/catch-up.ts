import { z } from 'zod';
import { placeFinder } from '../mission/places';
import { positionSchema, type Mission } from '../mission/schema';
import { ferriesOf } from './ferries';
import { stopSchema, type Itinerary, type Stop } from './schema';

/** One-off calls that take a ferry from where it is to its repeating route, as after a recovery. */
export const catchUpSchema = z.object({
  /** Its number among the routes that it leads into: from 1, through the routes and then their offsets. */
  ferry: z.int().min(1),
  /** Where it is at time 0. */
  from: positionSchema,
  /** The turning points of the leg from there to its first call: the first of `stops`, or else of its route. */
  path: z.array(positionSchema).optional(),
  /**
   * `arrive` counts from time 0, with no offset. They end before the ferry's route begins, and the last one's `path`
   * leads to that route's first stop.
   */
  stops: z.array(stopSchema),
});

export type CatchUp = z.infer<typeof catchUpSchema>;

/** Catch-up stops as a route that is made once. Its period need only outlast them. */
export function asOneLap<Visited extends Pick<Stop, 'arrive' | 'dwell'>>(
  stops: Visited[],
): { period: number; stops: Visited[] } {
  const last = stops[stops.length - 1];
  return { period: last.arrive + last.dwell + 1, stops };
}

/** A plan's launch, as the catch-ups of the ferries that have one. Each is at its first stop at time 0. */
export function launchCatchUps(mission: Mission, plan: Itinerary): CatchUp[] {
  const launched = ferriesOf(plan).filter(({ launch }) => launch.length > 0);
  if (launched.length === 0) return [];
  const placeOf = placeFinder(mission);
  return launched.map(({ number, launch }) => {
    const { lat, lon } = launch[0].at ?? placeOf(launch[0].site);
    return { ferry: number, from: { lat, lon }, stops: launch };
  });
}
