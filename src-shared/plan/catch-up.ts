import { z } from 'zod';
import { positionSchema } from '../mission/schema';
import { stopSchema, type Stop } from './schema';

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
