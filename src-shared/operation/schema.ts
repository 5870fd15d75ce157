import { z } from 'zod';
import { eventSchema } from '../forecast/events';
import { Forecast } from '../forecast/forecast';
import type { KnownWays } from '../forecast/known-ways';
import { stageSchema } from '../forecast/stage';
import type { Mission } from '../mission/schema';
import { withSites } from '../mission/with-sites';
import { hasZones } from '../mission/zones';
import { routeSchema, type Plan } from '../plan/schema';

/** Milliseconds since 1970, up to the year 9999. */
export const instantSchema = z.int().min(0).max(253_402_300_799_000);

export const settingsSchema = z.object({
  /** The fill, as a fraction, past which a buffer raises an alert. */
  threshold: z.number().positive().max(1),
  /** Seconds after a call by which its report is due. Absent where reports are not expected. */
  reportWithin: z.number().min(0).optional(),
});

export const newEntrySchema = z.object({
  /** Its times are seconds from the operation's start. */
  event: eventSchema,
  source: z.enum(['operator', 'csv', 'track']),
  note: z.string().optional(),
});

/**
 * New routes that the operator accepted, with the bytes then expected to be lost within `horizon` seconds. One with a
 * `revision` carries the operation on with the operator's own edits.
 */
export const recoverySchema = stageSchema.extend({
  planner: z.string(),
  objective: z.number().min(0),
  horizon: z.number().positive(),
  lostWithout: z.number().min(0),
  lostWith: z.number().min(0),
  /** With a revision: its plan's routes, before they were fitted to where the ferries were. */
  plannedRoutes: z.array(routeSchema).optional(),
});

/** An alert that the operator has seen, and how grave it was then. */
export const acknowledgementSchema = z.object({ key: z.string(), rank: z.number(), stake: z.number() });

export type OperationSettings = z.infer<typeof settingsSchema>;
export type NewEntry = z.infer<typeof newEntrySchema>;
export type Recovery = z.infer<typeof recoverySchema>;
export type Acknowledgement = z.infer<typeof acknowledgementSchema>;

export interface LogEntry extends NewEntry {
  id: number;
  /** A struck entry stays in the log, and counts for nothing. */
  struck?: boolean;
  /** What it said at first, if it has been corrected. */
  original?: NewEntry['event'];
}

/** Times are milliseconds since 1970. */
export interface OperationSummary {
  id: number;
  missionId: number;
  start: number;
  end?: number;
}

/** A plan started at a date and time. It keeps its own copy of the mission, which only a revision replaces. */
export interface Operation extends OperationSummary {
  mission: Mission;
  plan: Plan;
  /** What each site held at the start, where that was taken over from an earlier operation. */
  levels?: number[];
  settings: OperationSettings;
  /** In the order of entry. */
  log: LogEntry[];
  recoveries: Recovery[];
}

export function forecastOf({ mission, plan, levels, start, log, recoveries }: Operation, ways?: KnownWays): Forecast {
  const events = log.filter(({ struck }) => !struck).map(({ event }) => event);
  const atStart = levels ? withSites(mission, (_, site) => ({ level: levels[site] })) : mission;
  return new Forecast(atStart, plan, { events, start, stages: recoveries, ways });
}

/** Whether its forecast may have to search among zones: for a ferry's way back from where it was reported to be. */
export function needsWays({ mission, log, recoveries }: Operation): boolean {
  const missions = [mission, ...recoveries.flatMap(({ revision }) => revision?.mission ?? [])];
  return missions.some(hasZones) && log.some(({ event }) => event.type === 'ferry-up' && event.position);
}

/** The mission as it stands after some of an operation's recoveries: by default, all. */
export function missionOf(
  { mission, recoveries }: Pick<Operation, 'mission' | 'recoveries'>,
  last?: Recovery,
): Mission {
  const taken = last ? recoveries.slice(0, recoveries.indexOf(last) + 1) : recoveries;
  return taken.findLast(({ revision }) => revision)?.revision?.mission ?? mission;
}

/** Seconds from the start: negative before it, and standing still once the operation has ended. */
export function elapsedAt({ start, end = Infinity }: Pick<OperationSummary, 'start' | 'end'>, instant: number): number {
  return (Math.min(instant, end) - start) / 1000;
}

export function instantAt({ start }: Pick<OperationSummary, 'start'>, seconds: number): number {
  return start + Math.round(seconds * 1000);
}

/** A change to an operation. `entries` are new, or replace those with the same ids. */
export type Amendment = Partial<Pick<Operation, 'end' | 'settings' | 'recoveries'>> & { entries?: LogEntry[] };

export function amended(operation: Operation, { entries, ...fields }: Amendment): Operation {
  if (!entries) return { ...operation, ...fields };
  const changed = new Map(entries.map((entry) => [entry.id, entry]));
  const log = operation.log.map((entry) => changed.get(entry.id) ?? entry);
  const newest = log.at(-1)?.id ?? 0;
  return { ...operation, ...fields, log: log.concat(entries.filter(({ id }) => id > newest)) };
}
