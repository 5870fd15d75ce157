import { quote } from '../../../common/text';
import type { Row } from '../delimited';
import type { Findings } from '../findings';
import { NeedsAnswer } from '../options';
import { joinHeaders } from './header-names';
import { holdsPosition, isPlaced, type Outline, outlineOf } from './outline';
import { cellOf, type Table } from './table';

const PEEKED_ROWS = 300;

/** The index of the row whose headers name a position, or −1. */
export function findNamedHeader(rows: Row[]): number {
  const { header, isNamed } = outlineOf(rows);
  return isNamed ? header : -1;
}

export function hasPositions(rows: Row[]): boolean {
  return rows.slice(0, PEEKED_ROWS).some(holdsPosition);
}

function textOf({ cells }: Row): string {
  return cells.filter(Boolean).join(' ');
}

function chosenHeader(rows: Row[], headerLine: number): number {
  const header = rows.findIndex(({ line }) => line === headerLine);
  if (header < 0 && headerLine > 0)
    throw new NeedsAnswer(`Line ${headerLine} is empty, so it cannot be the header.`, 'headerLine');
  return header;
}

/** Where notes or another table begin: after the last position and a blank line, with words in place of coordinates. */
function endOf(rows: Row[], { columns }: Outline): number {
  const lastPlaced = rows.findLastIndex((row) => isPlaced(row, columns));
  if (lastPlaced < 0) return rows.length;
  const end = rows.findIndex((row, at) => {
    if (at <= lastPlaced || row.line === rows[at - 1].line + 1) return false;
    const coordinates = columns.map((column) => cellOf(row, column)).join('');
    return (
      !/\d/.test(coordinates) && (row.cells.length !== rows[lastPlaced].cells.length || /\p{L}{4}/u.test(coordinates))
    );
  });
  return end < 0 ? rows.length : end;
}

/** Separates the header from the data, and both from any title above and notes below. */
export function splitHeader(
  rows: Row[],
  headerLine: number | undefined,
  findings: Findings,
): Pick<Table, 'headers' | 'rows' | 'title'> {
  const outline = outlineOf(rows, headerLine === undefined ? undefined : chosenHeader(rows, headerLine));
  const { header, start } = outline;
  findings.guesses.headerLine = header < 0 ? 0 : rows[header].line;
  const above = rows.slice(0, header < 0 ? start : header);
  const end = endOf(rows, outline);
  const title = above.map(textOf);
  findings.warnAbout(title.map(quote), 'line', (count) => `Skipped ${count} above the table`, 'headerLine');
  findings.warnAbout(rows.slice(end).map(textOf).map(quote), 'line', (count) => `Skipped ${count} below the table`);
  if (header < 0) return { headers: [], rows: rows.slice(start, end), title };
  // What was taken for a header in an unknown language may be a title.
  if (!outline.isNamed) title.push(textOf(rows[header]));
  const units = start > header + 1 ? rows[header + 1] : undefined;
  return { headers: joinHeaders(rows[header], above.at(-1), units), rows: rows.slice(start, end), title };
}
