import { formatCount } from '../../common/format';
import { csvLines, type Cell } from './csv';
import { listedLaps } from './laps';
import type { ExportOptions } from './options';
import type { Export } from './output';
import { callsOf, countCalls, type Schedule } from './schedule';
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

function* rows({ itineraries }: Schedule, laps: number, start: number | undefined): Generator<Cell[]> {
  yield start === undefined ? COLUMNS : [...COLUMNS, ...CLOCK_COLUMNS];
  for (const itinerary of itineraries) {
    for (const { lap, number, place, site, arrive, overhead, dwell, depart, legMetres } of callsOf(itinerary, laps)) {
      const figures = [arrive, overhead, dwell, depart, legMetres].map((figure) => Math.round(figure * 1000) / 1000);
      const clock = start === undefined ? [] : [utcTime(start, arrive), utcTime(start, depart)];
      yield [
        itinerary.ferry,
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
export function timetableExport(schedule: Schedule, options: ExportOptions): Export {
  const laps = listedLaps(schedule, options);
  const calls = countCalls(schedule.itineraries, laps);
  const text = (): Iterable<string> => csvLines(rows(schedule, laps, options.start));
  const tooLong = `The timetable has ${formatCount(calls, 'row')}, more than a spreadsheet shows.`;
  return {
    files: [{ name: 'timetable.csv', summary: formatCount(calls, 'call'), text }],
    warnings: calls > SPREADSHEET_ROWS ? [tooLong] : [],
  };
}
