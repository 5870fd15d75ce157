import { z } from 'zod';
import { shownUnitOf, type UnitKind } from '../../common/shown-units';
import { isTimeZone } from '../../common/time/zones';
import { COORDINATE_STYLES } from '../../geo/coordinates';

export const FORMAT_NAMES = [
  'qgc',
  'waypoints',
  'gpx',
  'kml',
  'geojson',
  'csv',
  'briefing',
  'ics',
  'ion',
  'one',
] as const;
export const FIRMWARES = ['ardupilot', 'px4'] as const;
export const VEHICLES = ['multicopter', 'plane', 'rover', 'boat'] as const;
export const UNIT_SYSTEMS = ['metric', 'nautical', 'imperial'] as const;

export const DEFAULTS = { firmware: 'ardupilot', vehicle: 'multicopter', altitude: 50, loiterRadius: 80 } as const;

/** ArduPilot counts a polygon's corners in one byte. */
export const MOST_FENCE_POINTS = 255;

function shownUnit(kind: UnitKind, example: string): z.ZodString {
  return z.string().refine((unit) => shownUnitOf(kind, unit) === unit, `Expected a unit such as ${example}`);
}

export function isExportDate(text: string): boolean {
  return z.iso.date().safeParse(text).success && text > '1970-01-01' && text < '9999';
}

const date = z.string().refine(isExportDate, 'Expected a date such as 2027-03-01');

/** Each format reads the options that apply to it. Lengths are in metres. */
export const exportOptionsSchema = z.object({
  format: z.enum(FORMAT_NAMES),
  laps: z.union([z.int().min(1), z.literal('forever')]).optional(),
  /** Time 0, in milliseconds since 1970. */
  start: z.number().optional(),
  /** In place of laps, the first and the last date on which sorties leave, on the clocks of `timeZone`. */
  from: date.optional(),
  to: date.optional(),

  firmware: z.enum(FIRMWARES).optional(),
  vehicle: z.enum(VEHICLES).optional(),
  /** Above home. */
  altitude: z.number().positive().optional(),
  /** How much higher each ferry flies than the one before it. */
  altitudeStep: z.number().min(0).optional(),
  loiterRadius: z.number().positive().optional(),
  maxItems: z.int().min(1).optional(),
  /** What the vehicle's fence holds, or 0 for no fence. */
  fencePoints: z.int().min(0).max(MOST_FENCE_POINTS).optional(),

  shortNames: z.boolean().optional(),
  /** A longer GPX route is split into parts. */
  routePoints: z.int().min(2).optional(),

  units: z.enum(UNIT_SYSTEMS).optional(),
  /** For the fleet's speed, in place of the one that `units` gives. */
  speedUnit: shownUnit('speed', 'km/h').optional(),
  linkUnit: shownUnit('rate', 'Mbit/s').optional(),
  coordinates: z.enum(COORDINATE_STYLES).optional(),
  /** Without it, the mission's, or else UTC. */
  timeZone: z.string().refine(isTimeZone, 'Expected a time zone such as Europe/Athens').optional(),

  /** Seconds between two positions of a movement trace. */
  step: z.number().min(0.001).optional(),
});

export type ExportOptions = z.infer<typeof exportOptionsSchema>;
export type FormatName = ExportOptions['format'];
export type Firmware = (typeof FIRMWARES)[number];
export type Vehicle = (typeof VEHICLES)[number];
