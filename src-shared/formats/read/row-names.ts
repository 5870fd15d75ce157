import type { Row } from './delimited';
import { HEADER_SCORERS, wordsOf } from './table/header-words';
import { mostly, valuesOf } from './table/table';

const DECIMAL = /^-?\d+[.,]\d+$/;

/**
 * Whether each row starts with a name that has no header, as R's `write.table` and `print` have it. A separator inside
 * a value or an unnamed last column also makes rows one cell too long, so this takes more than the width.
 */
export function hasRowNames(text: string, headers: string[], rows: Row[]): boolean {
  if (rows.length === 0 || rows.some(({ cells }) => cells.length !== headers.length + 1)) return false;
  const names = rows.map(({ cells }) => cells[0]);
  if (new Set(names).size < names.length || !rows.some(({ cells }) => cells.at(-1))) return false;
  const coordinates = [HEADER_SCORERS.lat, HEADER_SCORERS.lon].map((score) => {
    const scores = headers.map((header) => score(wordsOf(header)));
    return scores.some(Boolean) ? scores.indexOf(Math.max(...scores)) : NaN;
  });
  const fitsShiftedBy = (shift: number): boolean =>
    coordinates.every((column) => mostly(valuesOf(rows, column + shift), (cell) => DECIMAL.test(cell)));
  if (!fitsShiftedBy(1)) return false;

  // R quotes names, even those that are numbers, and leaves numbers bare.
  const lines = text.split('\n');
  const areQuoted = rows.every(
    ({ line, cells }) => lines[line - 1].startsWith('"') && !lines[line - 1].includes(`"${cells[coordinates[0] + 1]}"`),
  );
  const areNumbers = names.every((name) => /^\d+$/.test(name));
  return fitsShiftedBy(0) ? areQuoted && areNumbers : areQuoted || areNumbers || coordinates.includes(0);
}
