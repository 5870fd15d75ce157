import { InputError } from '../../../common/errors';
import { checkMissionRules } from '../../../mission/rules';
import { type Mission, missionSchema, type Zone } from '../../../mission/schema';
import { guardOf } from '../../../travel/zones/charts';
import { bytesOf } from '../test-support';
import { inspectZones, type ZoneAnswers } from './inspect';
import { withZoneImport } from './zone-import';

export type Corner = [lon: number, lat: number];

export function missionAt(...corners: Corner[]): Mission {
  const sites = corners.map(([lon, lat], index) => ({ id: `S${index + 1}`, lat, lon, rate: 1 }));
  return { format: 'ferrydeck-mission', version: 1, name: 'Bay', fleet: { count: 1, speed: 10 }, sites };
}

export function square(west: number, south: number, side = 0.01): Corner[] {
  const [east, north] = [west + side, south + side].map((degrees) => Number(degrees.toFixed(9)));
  return [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
}

export function feature(name: string, ...coordinates: Corner[][]): object {
  return { type: 'Feature', properties: { name }, geometry: { type: 'Polygon', coordinates } };
}

export function collection(...features: unknown[]): string {
  return JSON.stringify({ type: 'FeatureCollection', features });
}

interface Imported {
  mission: Mission;
  zones: Zone[];
  format?: string;
  said: string;
  /** Whether a ferry may not be there. */
  bars(lon: number, lat: number): boolean;
}

/** Imports a file into a mission, which must stay valid. A fault is thrown. */
export function imported(
  file: string | Uint8Array,
  given: ZoneAnswers & { into?: Mission; name?: string } = {},
): Imported {
  const { into = missionAt([7, 46]), name = 'zones', ...answers } = given;
  const { zoneImport, fault, warnings, guesses } = inspectZones({ name, bytes: bytesOf(file) }, into, answers);
  if (!zoneImport) throw new InputError(fault?.message);
  const mission = withZoneImport(into, zoneImport);
  checkMissionRules(missionSchema.parse(mission));
  return {
    mission,
    zones: zoneImport.zones,
    format: guesses.format,
    said: warnings.map(({ message }) => message).join('\n'),
    bars: (lon, lat) => guardOf(mission).zoneHolding({ lat, lon }) !== undefined,
  };
}
