import { z } from 'zod';
import { catchUpSchema } from '../plan/catch-up';
import { ferriesOf } from '../plan/ferries';
import { routeSchema } from '../plan/schema';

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
      const ferries = ferriesOf(stage).map(({ number, routeIndex }) => {
        return { ferry: stage.ferryNumbers[number - 1], routeIndex };
      });
      const kept: (number | undefined)[] = [];
      for (const { ferry, routeIndex } of ferries) {
        const earlier = ofFerry.get(ferry);
        if (!kept.includes(earlier)) kept[routeIndex] ??= earlier;
      }
      const indexes = stage.routes.map((_, routeIndex) => kept[routeIndex] ?? unused++);
      for (const { ferry, routeIndex } of ferries) ofFerry.set(ferry, indexes[routeIndex]);
      return [stage, indexes];
    }),
  );
}
