import { z } from 'zod';
import { placeSchema } from '../mission/schema';

const amount = z.number().min(0);
/** A time before the start has the right shape: whatever takes events in refuses it, in words of its own. */
const at = z.number();
const site = z.string();
const ferry = z.int().min(1);
const position = placeSchema.omit({ id: true });

export const eventSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('reading'), at, site, level: amount }),
  z.object({ type: z.literal('rate'), at, site, rate: amount }),
  z.object({ type: z.literal('delay'), at, ferry, seconds: amount }),
  z.object({ type: z.literal('ferry-down'), at, ferry }),
  z.object({ type: z.literal('ferry-up'), at, ferry, position: position.optional() }),
  z.object({ type: z.literal('call'), at, ferry, site, bytes: amount.optional() }),
  z.object({ type: z.literal('missed'), at, ferry, site }),
  z.object({ type: z.literal('site-down'), at, site, until: at }),
  z.object({ type: z.literal('weather'), at, until: at.optional() }),
]);

/** Times are seconds from the start of the forecast. */
export type ForecastEvent = z.infer<typeof eventSchema>;
export type EventType = ForecastEvent['type'];
export type EventOf<Type extends EventType> = Extract<ForecastEvent, { type: Type }>;

/** By time; ties keep their order. */
export function inTimeOrder<Event extends { at: number }>(events: readonly Event[]): Event[] {
  return events.toSorted((a, b) => a.at - b.at);
}
