import { z } from 'zod';
import { positionSchema } from '../../../mission/schema';

/** A vehicle stays within the one shape that has `inclusion`, if there is one, and out of the others. */
export const fenceSchema = z.object({
  polygons: z.array(z.object({ inclusion: z.boolean(), corners: z.array(positionSchema) })),
  circles: z.array(z.object({ inclusion: z.boolean(), centre: positionSchema, radius: z.number() })),
  /** Whether corners or shapes had to go for it to fit. */
  isThinned: z.boolean(),
  /** The ids of the zones that it leaves open, wholly or in part, the nearest to the route first. */
  openZones: z.array(z.string()),
  /** Metres of the zones' edges near the route, and how many of those it shuts off. */
  nearEdge: z.object({ within: z.number(), metres: z.number(), shutMetres: z.number() }),
});

export type Fence = z.infer<typeof fenceSchema>;

/** What a vehicle stores, and what each shape takes, all in points. A polygon's corners take one each. */
export interface FenceStore {
  capacity: number;
  perPolygon: number;
  perCircle: number;
}

export function countPoints({ polygons, circles }: Fence): number {
  return polygons.reduce((count, { corners }) => count + corners.length, circles.length);
}
