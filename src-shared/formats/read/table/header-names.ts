import type { Row } from '../delimited';
import { HEADER_SCORERS, wordsOf } from './header-words';
import { namesHemisphere } from './hemisphere-words';
import { isCoordinate } from './spellings';
import { cellOf, isBlank } from './table';

const DEGREE_UNIT =
  /^[([]?(?:°|º|(?:d|dd|deg|degs|degrees?|decimal|dec|dms|wgs ?84|m|metres|meters|float|double|number)(?![a-z]))/i;
const DATA_UNIT = /^[([]?(?:[kMG]i?)?(?:B|b|bits?|bytes?)(?:\/\w+|ps)?[)\]]?$/;

export function filledCount(row: Row | undefined): number {
  return row?.cells.filter(Boolean).length ?? 0;
}

/** Whether a row gives the units of the header above it, or the hemispheres of its coordinates. */
export function isUnitsRow(row: Row | undefined, headers: string[]): row is Row {
  if (!row) return false;
  const coordinates = headers.flatMap((header, column) =>
    HEADER_SCORERS.lat(wordsOf(header)) || HEADER_SCORERS.lon(wordsOf(header)) ? [cellOf(row, column)] : [],
  );
  if (coordinates.some((cell) => isCoordinate(cell) || HEADER_SCORERS.lat(wordsOf(cell)) > 1)) return false;
  if (coordinates.some((cell) => DEGREE_UNIT.test(cell))) return true;
  if (coordinates.length > 1 && coordinates.every(namesHemisphere)) return true;
  return (
    coordinates.every((cell) => isBlank(cell) || /^units?$/i.test(cell) || namesHemisphere(cell)) &&
    row.cells.some((cell) => DATA_UNIT.test(cell))
  );
}

/** Joins a header with the group names above it and the units below it, which merged cells leave half empty. */
export function joinHeaders(header: Row, above: Row | undefined, units: Row | undefined): string[] {
  const groups = above && above.line === header.line - 1 && filledCount(above) > 1 ? above.cells : [];
  const names = header.cells.map(
    (cell, column) => (column === 0 ? cell.replace(/^(?:#+|\/\/|%) ?(?=.)/, '') : cell) || (groups[column] ?? ''),
  );
  if (!units) return names;
  let spanning = '';
  return Array.from({ length: Math.max(names.length, units.cells.length) }, (_, column) => {
    const unit = cellOf(units, column).replace(/^[([]|[)\]]$/g, '');
    spanning = names[column] || (unit && spanning);
    // A row of units may be marked as a comment, as its header is.
    const isUnit = !isBlank(unit) && !(column === 0 && unit.startsWith('#'));
    return isUnit ? `${spanning} (${unit})`.trim() : spanning;
  });
}
