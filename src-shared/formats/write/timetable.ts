import { formatCount } from '../../common/format';
import { geodesicMetres } from '../../geo/distance';
import { csvLines, type Cell } from './csv';
import { datingOf, instantOf, type Dating } from './dates/days';
import { callsOf, countCalls, type ExportCall, type ExportPlan } from './export-plan';
import { listedLaps } from './laps';
import type { ExportOptions } from './options';
import type { Export } from './output';
import { stayListingWarnings } from './stays';
import { degrees, utcTime } from './text';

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
/** For a mission that may have zones or reach. */
const PATH_COLUMNS = ['from_site_m', 'next_leg_wkt'];
const CLOCK_COLUMNS = ['arrive_utc', 'depart_utc'];
const LOCAL_COLUMNS = ['arrive_local', 'depart_local'];

/** The rows of a sheet in Excel and LibreOffice, less the header. */
const SPREADSHEET_ROWS = 1_048_575;

function pathCells({ place, point, leg }: ExportCall): Cell[] {
  const line = leg.path.map(({ lat, lon }) => `${degrees(lon)} ${degrees(lat)}`);
  return [Math.round(geodesicMetres(place, point) * 1000) / 1000, `LINESTRING (${line.join(', ')})`];
}

/** 2027-03-01 08:00:00, which a spreadsheet reads as a date. */
function localTime(dating: Dating, seconds: number): string {
  const instant = instantOf(dating, seconds);
  return utcTime(instant + dating.zone.offsetAt(instant), 0)
    .replace('T', ' ')
    .replace('Z', '');
}

function* rows(
  { mission, plan, exportFerries, range }: ExportPlan,
  laps: number,
  options: ExportOptions,
): Generator<Cell[]> {
  const { start } = options;
  const hasPaths = mission.version > 1 || plan.version > 1;
  const crew = start !== undefined && (range ?? mission.timeZone) ? datingOf(mission, options) : undefined;
  yield [
    ...COLUMNS,
    ...(start === undefined ? [] : CLOCK_COLUMNS),
    ...(hasPaths ? PATH_COLUMNS : []),
    ...(crew ? LOCAL_COLUMNS : []),
    ...(range ? ['sortie'] : []),
  ];
  for (const exportFerry of exportFerries) {
    for (const call of callsOf(exportFerry, laps)) {
      const { lap, number, place, point, site, arrive, overhead, dwell, depart, leg } = call;
      const figures = [arrive, overhead, dwell, depart, leg.metres].map((figure) => Math.round(figure * 1000) / 1000);
      const clock = start === undefined ? [] : [utcTime(start, arrive), utcTime(start, depart)];
      yield [
        exportFerry.ferry,
        lap,
        number,
        place.id,
        site ? 'site' : 'base',
        point.lat,
        point.lon,
        ...figures,
        ...clock,
        ...(hasPaths ? pathCells(call) : []),
        ...(crew ? [arrive, depart].map((seconds) => localTime(crew, seconds)) : []),
        ...(range ? [call.sortie] : []),
      ];
    }
  }
}

/** The CSV timetable: a row for each call, ferry by ferry. */
export function timetableExport(exportPlan: ExportPlan, options: ExportOptions): Export {
  const laps = listedLaps(exportPlan, options);
  const calls = countCalls(exportPlan.exportFerries, laps);
  const text = (): Iterable<string> => csvLines(rows(exportPlan, laps, options));
  const tooLong = `The timetable has ${formatCount(calls, 'row')}, more than a spreadsheet shows.`;
  return {
    files: [{ name: 'timetable.csv', summary: formatCount(calls, 'call'), text }],
    warnings: [...(calls > SPREADSHEET_ROWS ? [tooLong] : []), ...stayListingWarnings(exportPlan.exportFerries, laps)],
  };
}
