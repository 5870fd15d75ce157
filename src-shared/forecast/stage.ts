import { z } from 'zod';
import { placeSchema } from '../mission/schema';
import { ferriesOf } from '../plan/ferries';
import { routeSchema, stopSchema } from '../plan/schema';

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

/**
 * For each stage, the index that each of its routes goes by, and so its colour. The first stage's count from 0. A later
 * route takes over that of one of its ferries if it can, so that a ferry keeps its colour through a recovery.
 */
export function lastingRouteIndexes(stages: readonly Stage[]): Map<Stage, number[]> {
  const ofFerry = new Map<number, number>();
  let unused = 0;
  return new Map(
    stages.map((stage) => {
      const crew = ferriesOf(stage).map(({ number, routeIndex }) => [stage.ferryNumbers[number - 1], routeIndex]);
      const kept: (number | undefined)[] = [];
      for (const [ferry, route] of crew) if (!kept.includes(ofFerry.get(ferry))) kept[route] ??= ofFerry.get(ferry);
      const indexes = stage.routes.map((_, route) => kept[route] ?? unused++);
      for (const [ferry, route] of crew) ofFerry.set(ferry, indexes[route]);
      return [stage, indexes];
    }),
  );
}
