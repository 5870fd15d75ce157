import { z } from 'zod';
import type { Plan } from '../../plan/schema';

export const PLANNER_NAMES = ['best', 'tour', 'pinwheel', 'hst', 'exact'] as const;
export type PlannerName = (typeof PLANNER_NAMES)[number];

export const DEFAULT_SECONDS = 10;

export const planOptionsSchema = z.object({
  planner: z.enum(PLANNER_NAMES),
  /** Time allowed. With `iterations` instead, the result does not depend on the machine. */
  seconds: z.number().positive().optional(),
  iterations: z.int().min(1).optional(),
  seed: z.int().optional(),
  maxStops: z.int().min(1).optional(),
  /** For `best`: no two ferries share a route. */
  separateRoutes: z.boolean().optional(),
});

export type PlanOptions = z.infer<typeof planOptionsSchema>;

/** A short search, counted in iterations so that a sample opens with the same plan on any machine. */
export const SAMPLE_PLANNING: PlanOptions = { planner: 'best', iterations: 2000, seed: 1 };

export interface PlanProgress {
  /** From 0 to 1. */
  fraction: number;
  elapsedSeconds: number;
  /** The objective of the best plan so far. */
  objective?: number;
  lowerBound?: number;
  /** Present when that plan is new. */
  plan?: Plan;
}

/** Having no plan is a result: `impossible` is proven, `not-found` is not, `unsuited` is the planner's limit. */
export type PlanOutcome =
  | { kind: 'planned'; plan: Plan }
  /** `forAnyFleet`: no size of fleet would get a plan. `lowestFill`: what was found, where that is above the limit. */
  | { kind: 'impossible' | 'not-found' | 'unsuited'; reason: string; forAnyFleet?: boolean; lowestFill?: number };
