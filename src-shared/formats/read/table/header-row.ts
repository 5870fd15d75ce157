import { quote } from '../../../common/text';
import { readAngle } from '../../../geo/angles';
import { isPair } from '../../../geo/pairs';
import type { Row } from '../delimited';
import type { Findings } from '../findings';
import { NeedsAnswer } from '../options';
import { HEADER_SCORERS, wordsOf } from './header-words';
import { cellOf, isBlank, type Table } from './table';

const SEARCHED_ROWS = 300;
const DEGREE_UNIT =
  /^[([]?(?:°|º|d|dd|deg|degs|degrees?|decimal|dec|dms|wgs ?84|m|metres|meters|float|double|number)(?![a-z])/i;

function isCoordinate(cell: string): boolean {
  return readAngle(cell) !== undefined;
}

function holdsPosition({ cells }: Row): boolean {
  const first = cells.slice(0, 200);
  return first.filter(isCoordinate).length >= 2 || first.some((cell) => !isCoordinate(cell) && isPair(cell));
}

function namesPosition(row: Row, below: Row[]): boolean {
  const words = row.cells.slice(0, 1000).map(wordsOf);
  const [lat, lon] = [HEADER_SCORERS.lat, HEADER_SCORERS.lon].map((score) =>
    words.findIndex((cell) => score(cell) > 0),
  );
  const hasBoth = lat >= 0 && lon >= 0;
  // Some headers are numbers, such as years. Then only the values below tell it from a row of data.
  if (holdsPosition(row))
    return hasBoth && below.some((next) => isCoordinate(cellOf(next, lat)) && isCoordinate(cellOf(next, lon)));
  if (hasBoth) return true;
  return words.some(
    (cell, column) =>
      HEADER_SCORERS.position(cell) &&
      below.some((next) => isPair(cellOf(next, column)) && !isCoordinate(cellOf(next, column))),
  );
}

/** The index of the row whose headers name a position, or −1. */
export function findNamedHeader(rows: Row[]): number {
  const found = rows.slice(0, SEARCHED_ROWS).findIndex((row, at) => namesPosition(row, rows.slice(at + 1, at + 8)));
  if (found < 0) return -1;
  // Units such as degrees_north would pass for a header of their own.
  const below = rows.at(found + 1);
  if (isUnitsRow(below, rows[found].cells) && !below.cells.some((cell) => HEADER_SCORERS.lat(wordsOf(cell)) > 1))
    return found;
  // A title such as "Stations: latitude, longitude" has the real header below it.
  const better = findNamedHeader(rows.slice(found + 1, found + 12));
  const isTitle = better >= 0 && !rows.slice(found + 1, found + 1 + better).some(holdsPosition);
  return isTitle ? found + 1 + better : found;
}

export function hasPositions(rows: Row[]): boolean {
  return rows.slice(0, SEARCHED_ROWS).some(holdsPosition);
}

function filledCount(row: Row | undefined): number {
  return row?.cells.filter(Boolean).length ?? 0;
}

/** With no known names, the header is the row above the first position, if it is about as wide. */
function guessHeader(rows: Row[]): { header: number; start: number } {
  const first = rows.slice(0, SEARCHED_ROWS).findIndex(holdsPosition);
  if (first < 0) {
    const widest = Math.max(...rows.slice(0, 10).map(filledCount));
    const header = rows.findIndex((row) => filledCount(row) === widest);
    return { header, start: header + 1 };
  }
  const isHeader = first > 0 && filledCount(rows[first - 1]) >= Math.max(2, filledCount(rows[first]) - 1);
  return { header: isHeader ? first - 1 : -1, start: first };
}

function isUnitsRow(row: Row | undefined, headers: string[]): row is Row {
  if (!row) return false;
  const coordinates = headers.flatMap((header, column) =>
    HEADER_SCORERS.lat(wordsOf(header)) || HEADER_SCORERS.lon(wordsOf(header)) ? [cellOf(row, column)] : [],
  );
  if (coordinates.some((cell) => DEGREE_UNIT.test(cell))) return !holdsPosition(row);
  return (
    coordinates.every((cell) => isBlank(cell) || /^(?:units?|[NSEW])$/i.test(cell)) &&
    row.cells.some((cell) => /^[([]?(?:[kMG]i?)?(?:B|b|bits?|bytes?)(?:\/\w+|ps)?[)\]]?$/.test(cell))
  );
}

/** Joins a header with the group names above it and the units below it, which merged cells leave half empty. */
function joinHeaders(header: Row, above: Row | undefined, units: Row | undefined): string[] {
  const groups = above && above.line === header.line - 1 && filledCount(above) > 1 ? above.cells : [];
  const names = header.cells.map(
    (cell, column) => (column === 0 ? cell.replace(/^(?:#+|\/\/|%) ?(?=.)/, '') : cell) || (groups[column] ?? ''),
  );
  if (!units) return names;
  let spanning = '';
  return Array.from({ length: Math.max(names.length, units.cells.length) }, (_, column) => {
    const unit = cellOf(units, column).replace(/^[([]|[)\]]$/g, '');
    spanning = names[column] || (unit && spanning);
    return unit && !isBlank(unit) ? `${spanning} (${unit})`.trim() : spanning;
  });
}

function chosenHeader(rows: Row[], headerLine: number): { header: number; start: number } {
  const header = rows.findIndex(({ line }) => line === headerLine);
  if (header < 0 && headerLine > 0)
    throw new NeedsAnswer(`Line ${headerLine} is empty, so it cannot be the header.`, 'headerLine');
  return { header, start: header + 1 };
}

/** Separates the header from the data, and from any title above it. */
export function splitHeader(
  rows: Row[],
  headerLine: number | undefined,
  findings: Findings,
): Pick<Table, 'headers' | 'rows'> {
  const named = headerLine === undefined ? findNamedHeader(rows) : -1;
  const { header, start } =
    headerLine !== undefined
      ? chosenHeader(rows, headerLine)
      : named >= 0
        ? { header: named, start: named + 1 }
        : guessHeader(rows);
  findings.guesses.headerLine = header < 0 ? 0 : rows[header].line;
  const above = rows.slice(0, header < 0 ? start : header);
  findings.warnAbout(
    above.map((row) => quote(row.cells.filter(Boolean).join(' '))),
    'line',
    (count) => `Skipped ${count} above the table`,
    'headerLine',
  );
  if (header < 0) return { headers: [], rows: rows.slice(start) };
  const units = isUnitsRow(rows[start], rows[header].cells) ? rows[start] : undefined;
  return { headers: joinHeaders(rows[header], above.at(-1), units), rows: rows.slice(units ? start + 1 : start) };
}
