export type Cell = string | number | undefined;

/** Lets a spreadsheet know that the file is UTF-8. */
const BYTE_ORDER_MARK = '\uFEFF';

/** A spreadsheet reads these as the start of a formula, even after white space. */
const FORMULA = /^(?:[\t\r]|'*\s*[=+\-@])/;

function csvCell(cell: Cell): string {
  if (typeof cell !== 'string') return cell === undefined ? '' : String(cell);
  const text = FORMULA.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Rows as CSV. A string stays text in a spreadsheet, behind an apostrophe if need be; a number stays a number. */
export function* csvLines(rows: Iterable<readonly Cell[]>): Generator<string> {
  yield BYTE_ORDER_MARK;
  for (const row of rows) yield `${row.map(csvCell).join(',')}\r\n`;
}

export function csvText(rows: Iterable<readonly Cell[]>): string {
  return [...csvLines(rows)].join('');
}
