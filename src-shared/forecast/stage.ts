import { z } from 'zod';
import { missionSchema } from '../mission/schema';
import { catchUpSchema } from '../plan/catch-up';
import { ferriesOf } from '../plan/ferries';
import { routeSchema } from '../plan/schema';

/** An edited mission that takes over part of the way through a forecast. A site that it keeps goes on as it was. */
const revisionSchema = z.object({
  mission: missionSchema,
  /** The numbers of the fleet's ferries. They have gaps once the fleet has lost any but its last. */
  ferries: z.array(z.int().min(1)),
  renamed: z.array(z.object({ from: z.string(), to: z.string() })),
  /** What buffers hold as it begins, where they have no level to keep. */
  levels: z.array(z.object({ site: z.string(), level: z.number().min(0) })),
});

/** New routes that replace the old ones part of the way through a forecast. Their times count from `at`. */
export const stageSchema = z.object({
  at: z.number().min(0),
  routes: z.array(routeSchema),
  /** What operators call each ferry of `routes`. */
  ferryNumbers: z.array(z.int().min(1)),
  catchUps: z.array(catchUpSchema),
  revision: revisionSchema.optional(),
});

export type Revision = z.infer<typeof revisionSchema>;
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
