import { z } from 'zod';

export const LIMITS = { sites: 20_000, sitesWithDistances: 1_000, ferries: 100, fileBytes: 64_000_000 } as const;

const amount = z.number().min(0);
const positive = z.number().positive();
const matrix = z.array(z.array(amount));

export const placeSchema = z.object({
  id: z.string().min(1),
  lat: z.number().min(-90).max(90),
  lon: z.number().min(-180).max(180),
});

const singleSiteSchema = placeSchema.extend({
  rate: amount,
  inboundRate: amount.optional(),
  capacity: positive.optional(),
  overhead: amount.optional(),
  level: amount.optional(),
  profile: z.array(amount).min(1).optional(),
});

export const siteSchema = singleSiteSchema.extend({
  /** On a radio group: the original sites that it stands for, its gateway among them. */
  members: z.array(singleSiteSchema).optional(),
});

export const fleetSchema = z.object({
  count: z.int().min(1).max(LIMITS.ferries),
  speed: positive,
  linkRate: positive.optional(),
  duplex: z.enum(['half', 'full']).optional(),
  headroom: amount.optional(),
  endurance: positive.optional(),
  storage: positive.optional(),
  turnaround: amount.optional(),
});

/** Everything in a mission but its sites. */
export const settingsSchema = z.object({
  name: z.string(),
  fleet: fleetSchema,
  base: placeSchema.optional(),
  distances: matrix.optional(),
  objective: z.enum(['bytes', 'fill']).optional(),
  /** Present while sites are merged into radio groups. `ids` and `distances` keep what ungrouping restores. */
  radio: z.object({ range: amount, ids: z.array(z.string()), distances: matrix.optional() }).optional(),
});

/** The shape alone. `parseMission` also checks the rules that span fields. */
export const missionSchema = z.object({
  format: z.literal('ferrydeck-mission'),
  version: z.literal(1),
  ...settingsSchema.shape,
  sites: z.array(siteSchema).max(LIMITS.sites),
});

export type Place = z.infer<typeof placeSchema>;
export type Site = z.infer<typeof siteSchema>;
export type Fleet = z.infer<typeof fleetSchema>;
export type MissionSettings = z.infer<typeof settingsSchema>;
export type Mission = z.infer<typeof missionSchema>;
