import { InputError } from '../../common/errors';
import { readNumber } from '../../common/numbers';
import type { Row } from './delimited';
import type { Findings } from './findings';
import { isGarminText, waypointRows } from './garmin-text';
import { chooseDelimiter, cutRows } from './layout/choose';
import type { ReadOptions } from './options';
import { hasRowNames } from './row-names';
import { splitHeader } from './table/header-row';
import type { Table } from './table/table';

/** Undoes the guards that keep text from becoming a formula or a number in a spreadsheet. */
export function unguard(cell: string): string {
  if (cell[0] === '=') return /^="([^"]*)"$/.exec(cell)?.[1] ?? cell;
  return cell[0] === "'" && /^'+\s*[=+\-@]/.test(cell) ? cell.slice(1) : cell;
}

/** A separator inside a value shifts the rest of its row, and the shifted numbers may well pass for coordinates. */
function checkWidths(headers: string[], rows: Row[], findings: Findings): void {
  const width = headers.length > 0 ? headers.length : rows[0].cells.length;
  const filled = ({ cells }: Row): number => cells.findLastIndex(Boolean) + 1;
  const data = rows.filter(({ cells }) => !/^(?:#|\/\/)\D/.test(cells[0]) && cells.filter(Boolean).length > 1);
  const long = data.filter((row) => filled(row) > width);
  const shifted = long.find(({ cells }) =>
    cells.slice(width - 1).some((cell) => readNumber(cell.replace(/ ?[a-z/]+$/i, '')) !== undefined),
  );
  if (shifted) {
    throw new InputError(
      `Line ${shifted.line} has ${filled(shifted)} values, but the ${headers.length > 0 ? 'header' : 'first row'} has ${width} columns. A name or a number may contain the separator: put it in quotation marks.`,
    );
  }
  const lines = (some: Row[]): string[] => some.map(({ line }) => `line ${line}`);
  findings.warnAbout(lines(long), 'row', (count) => `Left out the text past the last column of ${count}`);
  const namedWidth = headers.findLastIndex(Boolean) + 1;
  findings.warnAbout(
    lines(data.filter(({ cells }) => cells.length < namedWidth)),
    'row',
    (count) => `There are fewer values than columns in ${count}`,
  );
}

/** Excel wraps each whole line in quotes when a file was opened with the wrong separator and saved again. */
function unwrapLines(text: string): string {
  const lines = text.slice(0, 5000).split('\n').slice(0, 5).filter(Boolean);
  const wrapped = /^"((?:[^"\n]|""){1,5000})"[,;]*$/gm;
  const isWrapped =
    lines.length > 1 && lines.every((line) => /[,;\t].*[,;\t]/.test(line) && line.replace(wrapped, '') === '');
  return isWrapped ? text.replace(wrapped, (_, line: string) => line.replaceAll('""', '"')) : text;
}

export function tableFromText(source: string, options: ReadOptions, findings: Findings): Table {
  const text = unwrapLines(source);
  const isGarmin = isGarminText(text);
  const delimiter = options.delimiter ?? (isGarmin ? 'tab' : chooseDelimiter(text, options.headerLine));
  findings.guesses.delimiter = delimiter;
  const cut = cutRows(text, delimiter, options);
  const all = isGarmin ? waypointRows(cut, findings) : cut;
  if (all.length === 0) throw new InputError('The file is empty.');
  for (const row of all) row.cells = row.cells.map(unguard);
  const { headers, rows, title } = splitHeader(all, options.headerLine, findings);
  if (hasRowNames(text, headers, rows)) {
    headers.unshift('');
    findings.warn(
      'The header is one column short, so the first value of each row was read as its name, as R writes them.',
    );
  }
  checkWidths(headers, rows, findings);
  return { headers, rows, title, rowNoun: 'line', favoursPoint: delimiter === 'comma' };
}
