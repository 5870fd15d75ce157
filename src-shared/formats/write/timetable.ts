import { formatCount } from '../../common/format';
import { csvLines, type Cell } from './csv';
import { callsOf, countCalls, type ExportPlan } from './export-plan';
import { listedLaps } from './laps';
import type { ExportOptions } from './options';
import type { Export } from './output';
import { stayListingWarnings } from './stays';
import { utcTime } from './text';

const COLUMNS = [
  'ferry',
  'lap',
  'call',
  'site',
  'kind',
  'lat',
  'lon',
  'arrive_s',
  'overhead_s',
  'dwell_s',
  'depart_s',
  'next_leg_m',
];
const CLOCK_COLUMNS = ['arrive_utc', 'depart_utc'];

/** The rows of a sheet in Excel and LibreOffice, less the header. */
const SPREADSHEET_ROWS = 1_048_575;

function* rows({ exportFerries }: ExportPlan, laps: number, start: number | undefined): Generator<Cell[]> {
  yield start === undefined ? COLUMNS : [...COLUMNS, ...CLOCK_COLUMNS];
  for (const exportFerry of exportFerries) {
    for (const { lap, number, place, site, arrive, overhead, dwell, depart, leg } of callsOf(exportFerry, laps)) {
      const figures = [arrive, overhead, dwell, depart, leg.metres].map((figure) => Math.round(figure * 1000) / 1000);
      const clock = start === undefined ? [] : [utcTime(start, arrive), utcTime(start, depart)];
      yield [
        exportFerry.ferry,
        lap,
        number,
        place.id,
        site ? 'site' : 'base',
        place.lat,
        place.lon,
        ...figures,
        ...clock,
      ];
    }
  }
}

/** The CSV timetable: a row for each call, ferry by ferry. */
export function timetableExport(exportPlan: ExportPlan, options: ExportOptions): Export {
  const laps = listedLaps(exportPlan, options);
  const calls = countCalls(exportPlan.exportFerries, laps);
  const text = (): Iterable<string> => csvLines(rows(exportPlan, laps, options.start));
  const tooLong = `The timetable has ${formatCount(calls, 'row')}, more than a spreadsheet shows.`;
  return {
    files: [{ name: 'timetable.csv', summary: formatCount(calls, 'call'), text }],
    warnings: [...(calls > SPREADSHEET_ROWS ? [tooLong] : []), ...stayListingWarnings(exportPlan.exportFerries, laps)],
  };
}
