import { csvText, type Cell } from '../../formats/write/csv';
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

/** The whole log in order of time, in UTC, bytes and seconds. `readLogCsv` reads it back. */
export function logCsv(operation: Pick<Operation, 'start' | 'log'>): string {
  const timeOf = (seconds: number): string => new Date(instantAt(operation, seconds)).toISOString().replace('.000', '');
  const rows = operation.log
    .toSorted((a, b) => a.event.at - b.event.at)
    .map(({ event, note, source, struck, original }): Cell[] => {
      const { site, ferry, bytes, level, rate, seconds }: Record<string, Cell> = event;
      const until = event.type === 'site-down' ? timeOf(event.until) : undefined;
      const status = struck ? 'struck out' : original && 'corrected';
      return [timeOf(event.at), event.type, site, ferry, bytes, level, rate, seconds, until, note, source, status];
    });
  return csvText([HEADER, ...rows]);
}
