import { z } from 'zod';
import { positionSchema } from '../mission/schema';

const seconds = z.number().min(0);

export const stopSchema = z.object({
  site: z.string(),
  arrive: seconds,
  dwell: seconds,
  /** Where the ferry makes this call, if not at the place itself. */
  at: positionSchema.optional(),
  /** The turning points of the leg to the next stop. */
  path: z.array(positionSchema).optional(),
});

export const routeSchema = z.object({
  period: z.number().positive(),
  offsets: z.array(seconds).min(1),
  stops: z.array(stopSchema).min(1),
});

/** The tree behind an `hst` plan. `levels[0]` is the coarsest split; each level lists its clusters' site ids. */
export const hierarchySchema = z.object({
  height: z.int().min(0),
  worstStretch: z.number().min(0),
  levels: z.array(z.array(z.array(z.string()))),
});

export const planSchema = z.object({
  format: z.literal('ferrydeck-plan'),
  /** `planVersion` gives it. */
  version: z.literal([1, 2]),
  planner: z.string(),
  routes: z.array(routeSchema),
  objective: z.number().min(0),
  lowerBound: z.number().min(0),
  /** For each ferry, the stops that it makes once, before its route begins. Their times count from time 0. */
  launch: z.array(z.array(stopSchema)).optional(),
  /** The objective from time 0, with the launch and the starting levels. */
  startPeak: z.number().min(0).optional(),
  /** Under a fill limit: the least duty found for some limits, this plan's among them, by rising limit. */
  dutyByFill: z.array(z.object({ fill: z.number().min(0), duty: z.number().min(0) })).optional(),
  /** What the planner promises for this mission, in an operator's words. */
  guarantee: z.string().optional(),
  /** Anything else an operator should know, such as a ferry left unused. */
  notes: z.array(z.string()).optional(),
  /** The objective of the shortest tour found for the same mission, to compare with. */
  tourObjective: z.number().min(0).optional(),
  hierarchy: hierarchySchema.optional(),
});

export type Stop = z.infer<typeof stopSchema>;
export type Route = z.infer<typeof routeSchema>;
export type Hierarchy = z.infer<typeof hierarchySchema>;
export type Plan = z.infer<typeof planSchema>;
/** All that says where ferries go. */
export type Itinerary = Pick<Plan, 'routes' | 'launch'>;

/** An older release would ignore paths and send ferries straight through zones, so it must refuse such a plan. */
export function planVersion(routes: readonly Route[], launch: readonly Stop[][] = []): Plan['version'] {
  const hasPaths = (stops: Stop[]): boolean => stops.some(({ at, path }) => at ?? path);
  return routes.some(({ stops }) => hasPaths(stops)) || launch.some(hasPaths) ? 2 : 1;
}
