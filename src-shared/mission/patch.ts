import { z } from 'zod';
import { settingsSchema, siteSchema } from './schema';

/** One edit to a mission. Its parts apply in the order given here. */
export const patchSchema = z.object({
  /** Ids of sites to delete. */
  remove: z.array(z.string()).optional(),
  /** Sites to change in place; `site.id` may differ from `id`, which renames it. */
  replace: z.array(z.object({ id: z.string(), site: siteSchema })).optional(),
  /** New sites, by rising `index`: the place that each has in the edited list. */
  insert: z.array(z.object({ index: z.int().min(0), site: siteSchema })).optional(),
  /** Replaces all of the settings. */
  settings: settingsSchema.optional(),
});

export type MissionPatch = z.infer<typeof patchSchema>;
