import { z } from 'zod';
import { missionSchema, placeSchema } from '../../mission/schema';
import { planSchema, stopSchema } from '../../plan/schema';

/** One-off calls that take a ferry from where it is to its repeating route, as after a recovery. */
const catchUpSchema = z.object({
  /** Its number in the plan: from 1, through the routes and then their offsets. */
  ferry: z.int().min(1),
  /** Where it is at time 0. */
  from: placeSchema.omit({ id: true }),
  /** `arrive` counts from time 0, with no offset. They end before the ferry's route begins. */
  stops: z.array(stopSchema),
});

/** What an export is made from. */
export const exportSourceSchema = z.object({
  /** The mission that the plan was made for. */
  mission: missionSchema,
  plan: planSchema,
  catchUps: z.array(catchUpSchema).optional(),
  /** What operators call each of the plan's ferries, where that is not 1, 2, 3…, as once one is lost. */
  ferryNumbers: z.array(z.int().min(1)).optional(),
});

export type ExportSource = z.infer<typeof exportSourceSchema>;
