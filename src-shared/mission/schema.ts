import { z } from 'zod';
import { SECONDS_PER } from '../common/format';
import { isTimeZone } from '../common/time/zones';

export const LIMITS = {
  sites: 20_000,
  sitesWithDistances: 1_000,
  ferries: 100,
  fileBytes: 64_000_000,
  /** In all zones together. `vertexCount` says what a circle counts for. */
  zoneVertices: 200_000,
  /** With zones, the metres that a place may be from the middle of them all. */
  zonedRadius: 500_000,
  circleRadius: 2_000_000,
  clearance: 20_000,
  reach: 200_000,
  /** The metres that the built-in land may stretch each way from its centre. */
  landReach: 900_000,
  channelPoints: 1_000,
  channelWidth: 50_000,
} as const;

export const MEDIA = ['air', 'water', 'road'] as const;

const amount = z.number().min(0);
const positive = z.number().positive();
const matrix = z.array(z.array(amount));

const reach = amount.max(LIMITS.reach);
const latitude = z.number().min(-90).max(90);
const longitude = z.number().min(-180).max(180);

export const positionSchema = z.object({ lat: latitude, lon: longitude });

export const placeSchema = z.object({
  id: z.string().min(1),
  ...positionSchema.shape,
  /** Metres from which it can be served. */
  reach: reach.optional(),
});

/** Either a `polygon`, or a `centre` and a `radius`. */
export const zoneSchema = z.object({
  id: z.string().min(1),
  kind: z.enum(['keep-out', 'keep-in']),
  /** Closed rings of longitude and latitude, joined by geodesics: the outline, and then its holes. */
  polygon: z
    .array(z.array(z.tuple([longitude, latitude])).min(4))
    .min(1)
    .optional(),
  centre: positionSchema.optional(),
  radius: positive.max(LIMITS.circleRadius).optional(),
  /** Kept, but not obeyed. */
  off: z.boolean().optional(),
  /** On a zone that was found to be above the ferries: the least height above the ground at which it can begin. */
  floor: amount.optional(),
  land: z.boolean().optional(),
  /** On land that Ferrydeck added: a piece of its coast, or the frame round the area that they cover. */
  builtIn: z.enum(['coast', 'edge']).optional(),
});

/** A strip that is cut out of the land zones. They hold its effect; this is kept for cutting new land, and for undoing. */
const channelSchema = z.object({
  id: z.string().min(1),
  line: z.array(positionSchema).min(2).max(LIMITS.channelPoints),
  width: z.number().min(1).max(LIMITS.channelWidth),
  /** The land that it took away. */
  removed: z.array(zoneSchema),
});

const metresOut = z.number().min(-LIMITS.landReach).max(LIMITS.landReach);

/** A rectangle on the plane that touches the Earth at `centre`, in metres east and north of it. */
const landAreaSchema = z.object({
  centre: positionSchema,
  west: metresOut,
  south: metresOut,
  east: metresOut,
  north: metresOut,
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

/** When ferries may be away from the base, in seconds after 00:00 UTC. `to` may be on the next day. */
const hoursSchema = z.object({
  from: amount.lt(SECONDS_PER.day),
  to: amount.max(2 * SECONDS_PER.day),
  /** The UTC weekdays on which a shift starts. Monday is 1. */
  days: z.array(z.int().min(1).max(7)).min(1).optional(),
  /** The seconds by which the crew's clocks were ahead of UTC when the hours were set. It shows a change of clocks. */
  utcOffset: z.number().min(-SECONDS_PER.day).max(SECONDS_PER.day).optional(),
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
  medium: z.enum(MEDIA).optional(),
  /** Metres that a ferry keeps from every zone's edge. */
  clearance: amount.max(LIMITS.clearance).optional(),
  /** The reach of a site that has none of its own. */
  reach: reach.optional(),
  hours: hoursSchema.optional(),
});

/** Everything in a mission but its sites and zones. */
export const settingsSchema = z.object({
  name: z.string(),
  fleet: fleetSchema,
  base: placeSchema.optional(),
  distances: matrix.optional(),
  objective: z.enum(['bytes', 'fill']).optional(),
  /** With this, a plan keeps every buffer at or below this fill, and travels as little as it can. */
  fillLimit: positive.max(1).optional(),
  timeZone: z.string().refine(isTimeZone, 'Expected a time zone such as Europe/Athens').optional(),
  /** Present while sites are merged into radio groups. `ids` and `distances` keep what ungrouping restores. */
  radio: z.object({ range: amount, ids: z.array(z.string()), distances: matrix.optional() }).optional(),
  /** Present while the built-in land follows the places. `area` is what its zones cover so far. */
  builtInLand: z.object({ area: landAreaSchema.optional() }).optional(),
  channels: z.array(channelSchema).optional(),
});

/** The shape alone. `parseMission` also checks the rules that span fields. */
export const missionSchema = z.object({
  format: z.literal('ferrydeck-mission'),
  /** `withVersion` sets it. */
  version: z.literal([1, 2]),
  ...settingsSchema.shape,
  sites: z.array(siteSchema).max(LIMITS.sites),
  zones: z.array(zoneSchema).optional(),
});

export type Place = z.infer<typeof placeSchema>;
export type Site = z.infer<typeof siteSchema>;
export type Zone = z.infer<typeof zoneSchema>;
export type Ring = NonNullable<Zone['polygon']>[number];
export type Channel = z.infer<typeof channelSchema>;
export type LandArea = z.infer<typeof landAreaSchema>;
export type Medium = (typeof MEDIA)[number];
export type Hours = z.infer<typeof hoursSchema>;
export type Fleet = z.infer<typeof fleetSchema>;
export type MissionSettings = z.infer<typeof settingsSchema>;
export type Mission = z.infer<typeof missionSchema>;
