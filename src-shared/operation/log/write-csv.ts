import { csvText, type Cell } from '../../formats/write/csv';
import type { LatLon } from '../../geo/distance';
import { instantAt, type Operation } from '../schema';

const HEADER = [
  'time',
  'type',
  'site',
  'ferry',
  'bytes',
  'level',
  'rate',
  'seconds',
  'until',
  'note',
  'source',
  'status',
];

type Figure = 'site' | 'ferry' | 'bytes' | 'level' | 'rate' | 'seconds';

/** To a centimetre, and with hemispheres, since a spreadsheet takes a leading minus for a formula. */
function positionText({ lat, lon }: LatLon): string {
  return `${Math.abs(lat).toFixed(7)}${lat < 0 ? 'S' : 'N'} ${Math.abs(lon).toFixed(7)}${lon < 0 ? 'W' : 'E'}`;
}

/** The whole log in order of time, in UTC, bytes and seconds. `readLogCsv` reads it back. */
export function logCsv(operation: Pick<Operation, 'start' | 'log'>): string {
  const timeOf = (seconds: number): string => new Date(instantAt(operation, seconds)).toISOString().replace('.000', '');
  const hasPositions = operation.log.some(({ event }) => event.type === 'ferry-up' && event.position);
  const rows = operation.log
    .toSorted((a, b) => a.event.at - b.event.at)
    .map(({ event, note, source, struck, original }): Cell[] => {
      const { site, ferry, bytes, level, rate, seconds }: Partial<Record<Figure, Cell>> & { type: string } = event;
      const until = 'until' in event && event.until !== undefined ? timeOf(event.until) : undefined;
      const status = struck ? 'struck out' : original && 'corrected';
      const position = event.type === 'ferry-up' && event.position ? positionText(event.position) : undefined;
      const figures = [site, ferry, bytes, level, rate, seconds, until];
      return [timeOf(event.at), event.type, ...figures, note, source, status, ...(hasPositions ? [position] : [])];
    });
  return csvText([hasPositions ? [...HEADER, 'return_position'] : HEADER, ...rows]);
}
