import { z } from 'zod';
import { placeSchema } from '../mission/schema';
import { routeSchema, stopSchema } from '../planning/schema';

/** One-off calls that lead a ferry to its route. `ferry` is its number in the stage's own routes. */
const catchUpSchema = z.object({
  ferry: z.int().min(1),
  from: placeSchema.omit({ id: true }),
  stops: z.array(stopSchema),
});

/** New routes that replace the old ones part of the way through a forecast. Their times count from `at`. */
export const stageSchema = z.object({
  at: z.number().min(0),
  routes: z.array(routeSchema),
  /** What operators call each ferry of `routes`. */
  ferryNumbers: z.array(z.int().min(1)),
  catchUps: z.array(catchUpSchema),
});

export type Stage = z.infer<typeof stageSchema>;
