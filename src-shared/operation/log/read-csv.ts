import { InputError } from '../../common/errors';
import { formatCount } from '../../common/format';
import { decimalMarkOf, NUMERAL, type DecimalMark } from '../../common/numbers';
import { listSome, quote } from '../../common/text';
import type { Forecast } from '../../forecast/forecast';
import { longestPeriod } from '../../forecast/settled';
import { rankDelimiters, readDelimited, type Delimiter } from '../../formats/read/delimited';
import type { NewEntry } from '../schema';
import { AmbiguousDate, dateOrderOf, type TimeReading } from '../time/read';
import { layoutOf, type Field, type Layout } from './csv-columns';
import { RowReader } from './csv-row';
import { doubtsAbout } from './doubts';
import { entryChecker } from './entries';

interface CsvOptions extends TimeReading {
  /** The present and the operation's end, in milliseconds since 1970, where entries must not be later. */
  now?: number;
  end?: number;
  /** Set where the start has no date, so that only seconds from it can be read. */
  undated?: boolean;
}

const MOST_ROWS = 1_000_000;
const FAULTS_SHOWN = 5;

/** The entries in a CSV log. One bad row refuses the whole file, naming the first few by line. */
export function readLogCsv(
  text: string,
  forecast: Forecast,
  options: CsvOptions,
): { entries: NewEntry[]; warnings: string[] } {
  const { layout, delimiter } = tableOf(text);
  const { roster, start, stages } = forecast;
  const operation = { mission: roster.eras[0].mission, start, end: options.end, recoveries: stages };
  // A row may be from before a revision, and name a site that has gone since.
  const sites = new Map(roster.eras.flatMap(({ mission }) => mission.sites.map((site) => [site.id, site] as const)));
  const reader = new RowReader({
    operation: { ...operation, mission: { ...forecast.mission, sites: [...sites.values()] } },
    layout,
    zone: options.zone,
    undated: options.undated,
    order: options.order ?? dateOrderOf(cellsOf(layout, ['time', 'at', 'date', 'until'])),
    mark: markOf(layout) ?? (delimiter === 'semicolon' ? undefined : 'point'),
    ferryDue: (site, at) => ferryDue(forecast, site, at),
  });
  const faultOf = entryChecker(operation, options.now);

  const entries: NewEntry[] = [];
  const lines: number[] = [];
  const faults: string[] = [];
  const guesses: string[] = [];
  for (const { line, cells } of layout.rows) {
    try {
      const { events, note } = reader.read(cells);
      for (const guess of [...reader.guesses.values()].slice(guesses.length)) guesses.push(`Line ${line}: ${guess}`);
      for (const event of events) {
        const fault = faultOf(event);
        if (fault) throw new InputError(fault);
        entries.push({ event, source: 'csv', note });
        lines.push(line);
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (error instanceof AmbiguousDate) throw new AmbiguousDate(`Line ${line}: ${error.message}`);
      if (faults.push(`Line ${line}: ${error.message}`) > FAULTS_SHOWN) break;
    }
  }
  if (faults.length > 0)
    throw new InputError(faults.map((fault, index) => (index < FAULTS_SHOWN ? fault : 'There are more.')).join('\n'));
  const { ignored } = layout;
  const unread = `${formatCount(ignored.length, 'column was', 'columns were')} not read: ${listSome(ignored.map(quote))}.`;
  const events = entries.map(({ event }) => event);
  const doubts = doubtsAbout(events, forecast, (index) => `Line ${lines[index]}`);
  return { entries, warnings: [...(ignored.length > 0 ? [unread] : []), ...guesses, ...doubts] };
}

/** The likeliest separator that yields a header. */
function tableOf(text: string): { layout: Layout; delimiter: Delimiter } {
  let firstFault: unknown;
  for (const delimiter of rankDelimiters(text).slice(0, 3)) {
    try {
      return { layout: layoutOf(readDelimited(text, delimiter, MOST_ROWS)), delimiter };
    } catch (error) {
      firstFault ??= error;
    }
  }
  throw firstFault;
}

function* cellsOf({ columns, rows }: Layout, fields: Field[]): Generator<string> {
  for (const index of fields.flatMap((field) => columns.get(field)?.index ?? [])) {
    for (const { cells } of rows) if (cells[index]) yield cells[index];
  }
}

/** The decimal mark that the first unmistakable number has. */
function markOf(layout: Layout): DecimalMark | undefined {
  const numeral = new RegExp(NUMERAL);
  for (const cell of cellsOf(layout, ['bytes', 'level', 'rate', 'seconds', 'value'])) {
    const mark = /[.,]/.test(cell) && decimalMarkOf(numeral.exec(cell)?.[0] ?? '');
    if (mark && mark !== 'either') return mark;
  }
  return undefined;
}

/** The ferry whose planned call at a site is nearest to a moment. */
function ferryDue(forecast: Forecast, site: string, at: number): number | undefined {
  const period = longestPeriod(forecast.stageAt(at).routes);
  const distance = ({ end }: { end: number }): number => Math.abs(end - at);
  const calls = forecast
    .calls(at - period, at + 2 * period, { site, limit: 1000 })
    .filter(({ status }) => status !== 'down');
  return calls.sort((a, b) => distance(a) - distance(b)).at(0)?.ferry;
}
