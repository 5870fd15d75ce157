import { z } from 'zod';
import { missionSchema } from '../../mission/schema';
import { catchUpSchema } from '../../plan/catch-up';
import { planSchema } from '../../plan/schema';
import { groundworkSchema } from './groundwork';

/** What an export is made from. */
export const exportSourceSchema = z.object({
  /** The mission that the plan was made for. */
  mission: missionSchema,
  plan: planSchema,
  /** The mission as it is now, if that may differ. Its zones and reach are what the plan is judged by. */
  current: missionSchema.optional(),
  groundwork: groundworkSchema.optional(),
  catchUps: z.array(catchUpSchema).optional(),
  /** What operators call each of the plan's ferries, where that is not 1, 2, 3…, as once one is lost. */
  ferryNumbers: z.array(z.int().min(1)).optional(),
});

export type ExportSource = z.infer<typeof exportSourceSchema>;
