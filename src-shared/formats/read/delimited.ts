import Papa from 'papaparse';
import { InputError } from '../../common/errors';
import { formatNumber } from '../../common/format';
import { checkCellCount, MOST_COLUMNS, MOST_ROWS, tooManyColumns, tooManyRows } from './limits';

/** In order of preference: a file with semicolons may have decimal commas too. */
const DELIMITERS = { tab: '\t', semicolon: ';', pipe: '|', comma: ',', space: ' ' } as const;
export type Delimiter = keyof typeof DELIMITERS;

export interface Row {
  /** Where it starts in the file, from 1. */
  line: number;
  /** Trimmed. */
  cells: string[];
  /** Which cells the file stores as numbers, so that their decimal mark is beyond doubt. */
  isNumber?: boolean[];
}

interface Parsed {
  rows: Row[];
  /** Whether some cell has a line break in it. */
  spansLines: boolean;
  fault?: string;
}

const LONGEST_LINE = 2_000_000;
const SAMPLE_CHARS = 30_000;
const SEP_LINE = /^"?sep=(.)"?[,;\t]*(?=\n|$)/i;
const DITTO = /(?:^|[,;|])"(?:[,;|]|$)/m;
/** The fences and rules of a table copied from Markdown or a database shell. */
const DECORATION = /^(?:```\w*|[+:=-]{3,}|:-+:?|-+:)$/;

function checkLineLengths(text: string): void {
  for (let at = 0; at + LONGEST_LINE < text.length;) {
    const next = text.lastIndexOf('\n', at + LONGEST_LINE) + 1;
    if (next <= at)
      throw new InputError(`A line is longer than ${formatNumber(LONGEST_LINE)} characters, which is past the limit.`);
    at = next;
  }
}

/** Counting is far quicker than parsing. It leaves out lines with no digit, and those that end inside quotes. */
function checkRowCount(text: string, mostRows: number): void {
  let [count, hasDigit, isQuoted] = [0, false, false];
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') isQuoted = !isQuoted;
    else if (char >= '0' && char <= '9') hasDigit = true;
    else if (char === '\n' && hasDigit && !isQuoted) {
      if (++count > mostRows) throw tooManyRows(mostRows);
      hasDigit = false;
    }
  }
}

/** Refuses a text that is past the limits, before any of it is cut into cells. */
export function checkTextLimits(text: string, mostRows = MOST_ROWS): void {
  checkLineLengths(text);
  checkRowCount(text, mostRows);
}

function inQuotes(cell: string): string {
  return `"${cell.replaceAll('"', '""')}"`;
}

/**
 * A ditto mark, or a quote in a file that never quotes, would swallow the rows up to the next one. It shows by this:
 * each line with an odd mark is a whole row as it stands. Gives the text with those marks made plain.
 */
function withStrayQuotesPlain(text: string, mark: string, width: number): string | undefined {
  const lines = text.split('\n');
  for (const [at, line] of lines.entries()) {
    if (line.split('"').length % 2 === 1) continue;
    const cells = line.split(mark);
    if (cells.length !== width || cells.filter((cell) => /\d/.test(cell)).length < 2) return undefined;
    lines[at] = cells.map((cell) => (/^"[^"]*"$/.test(cell) ? cell : inQuotes(cell))).join(mark);
  }
  return lines.join('\n');
}

/** Columns lined up with spaces become tabs. Where the gaps are wide, a single space is part of a cell. */
function spacesToTabs(text: string): string {
  const lines = text
    .slice(0, SAMPLE_CHARS)
    .split('\n')
    .filter((line) => line.trim());
  const hasWideGaps = lines.filter((line) => line.trim().split(/\s{2,}/).length > 2).length > 0.8 * lines.length;
  const gap = hasWideGaps ? /(?<!\S)"[^"\n]*"|([ \t]{2,}|\t)/g : /(?<!\S)"[^"\n]*"|([ \t]+)/g;
  return text.replace(/^[ \t]+/gm, '').replace(gap, (quoted, spaces?: string) => (spaces ? '\t' : quoted));
}

function parse(text: string, delimiter: string, mostRows: number): Parsed {
  const rows: Row[] = [];
  let [line, nextBreak, cellCount] = [1, text.indexOf('\n'), 0];
  let fault: string | undefined;
  let spansLines = false;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    fastMode: false,
    step: ({ data, errors, meta }, parser) => {
      const hasBreak = data.some((cell) => cell.includes('\n'));
      spansLines ||= hasBreak;
      // A seconds mark inside quotes is harmless, so long as the value ends on its own line.
      if (errors.some(({ code }) => code !== 'InvalidQuotes' || hasBreak)) {
        fault = `Line ${line}: a quotation mark opens a value, and none closes it before the next separator.`;
        return parser.abort();
      }
      const cells = data.map((cell) => cell.trim());
      if (cells.some((cell) => cell && !DECORATION.test(cell))) rows.push({ line, cells });
      if (rows.length > mostRows || line > 12 * Math.max(mostRows, MOST_ROWS)) throw tooManyRows(mostRows);
      cellCount += cells.length;
      checkCellCount(cellCount);
      if (cells.length > MOST_COLUMNS) {
        fault = tooManyColumns(line).message;
        rows.length = 0;
        return parser.abort();
      }
      for (; nextBreak >= 0 && nextBreak < meta.cursor; line++) nextBreak = text.indexOf('\n', nextBreak + 1);
    },
  });
  return { rows, spansLines, fault };
}

function split(source: string, delimiter: Delimiter, mostRows: number): Parsed {
  const text = source.replace(SEP_LINE, '');
  if (delimiter === 'space') return parse(spacesToTabs(text), '\t', mostRows);
  const mark = DELIMITERS[delimiter];
  if (!text.includes('"')) return parse(text, mark, mostRows);
  // People type a space after the separator, which would hide the quotes that follow it.
  const spaceBeforeQuote = new RegExp(String.raw`([${mark}]) {1,40}(?="[^"\n]{1,500}" *(?:[${mark}]|$))`, 'gm');
  const tidied = text.replace(spaceBeforeQuote, '$1');
  // In `"Big" rock`, which copied cells and typed lists have, the marks are part of the name.
  const quoted = String.raw`"(?:[^"]|""){0,5000}" *`;
  const halfQuoted = String.raw`"[^"\n${mark}]{0,200}"[^"\n${mark}]{1,200}`;
  const cells = new RegExp(`(?<=^|[${mark}])(?:(${quoted})|${halfQuoted})(?=[${mark}]|$)`, 'gm');
  const requoted = tidied.replace(cells, (cell, whole?: string) => whole ?? inQuotes(cell));
  const parsed = parse(requoted, mark, mostRows);
  // Between tabs it is usual not to quote. Elsewhere, a quote left open is more likely a slip.
  if (parsed.fault ? delimiter !== 'tab' && !DITTO.test(text) : !parsed.spansLines) return parsed;
  const width = Math.max(...parsed.rows.slice(0, 20).map((row) => row.cells.length));
  const plain = withStrayQuotesPlain(requoted, mark, width);
  return plain === undefined ? parsed : parse(plain, mark, mostRows);
}

/** The first whole lines. */
export function sampleOf(text: string): string {
  if (text.length <= SAMPLE_CHARS) return text;
  return text.slice(0, text.lastIndexOf('\n', SAMPLE_CHARS) + 1 || SAMPLE_CHARS);
}

/** The first rows, leaving out any that are cut short or malformed. */
export function sampleRows(text: string, delimiter: Delimiter): Row[] {
  const { rows } = split(text.slice(0, SAMPLE_CHARS), delimiter, SAMPLE_CHARS);
  return text.length > SAMPLE_CHARS && rows.length > 1 ? rows.slice(0, -1) : rows;
}

/** The separators, likeliest first: by how many rows each cuts into the same number of cells. */
export function rankDelimiters(text: string): Delimiter[] {
  const names = Object.keys(DELIMITERS) as Delimiter[];
  const declared = names.find((name) => DELIMITERS[name] === SEP_LINE.exec(text)?.[1]);
  if (declared) return [declared];
  const scored = names.map((name) => {
    const counts = new Map<number, number>();
    for (const { cells } of sampleRows(text, name))
      if (cells.length > 1) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
    // Spaces occur in every kind of file, so they count only when nothing else does.
    return { name, score: name === 'space' ? 0.5 : Math.max(0, ...counts.values()) };
  });
  return scored.sort((a, b) => b.score - a.score).map(({ name }) => name);
}

/** The rows of text from `decodeText`, without blank ones. */
export function readDelimited(
  text: string,
  delimiter: Delimiter = rankDelimiters(text)[0],
  mostRows = MOST_ROWS,
): Row[] {
  checkTextLimits(text, mostRows);
  const { rows, fault } = split(text, delimiter, mostRows);
  if (fault) throw new InputError(fault);
  return rows;
}
