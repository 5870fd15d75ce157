import { InputError } from '../../../common/errors';
import { quote } from '../../../common/text';
import type { LatLon } from '../../../geo/distance';
import type { Row } from '../delimited';
import { type Field, NeedsAnswer } from '../options';

/** Every format is read into this shape, so that ids, units and repeats mean the same in all of them. */
export interface Table {
  /** Empty for a column that has no header. */
  headers: string[];
  rows: Row[];
  /** What a row's `line` counts. */
  rowNoun: 'line' | 'row' | 'feature' | 'item';
  /** Columns that the format itself defines. */
  fixed?: Partial<Record<Field, number>>;
  /** The lines above the header, which may name the coordinate system. */
  title?: string[];
  /** The coordinate system that the format declares: a code, or well-known text. */
  system?: string;
  /** Whether 1.250 is a decimal when nothing else in the file says. */
  favoursPoint: boolean;
}

/** Gives nothing for a row that has no position. */
export type PositionReader = (row: Row) => LatLon | undefined;

/** What scientific data sets write for a missing value. */
export const NO_DATA = /^-?9{3,}(?:[.,][09]+)?$/;
const NO_VALUE = /^(?:[-–—?.]{0,3}|#?n\/?a|n\.a\.|nan|null|nil|none|\\N|tb[acd]|unknown|missing|no data|undefined)$/i;

export function cellOf(row: Row, column: number | undefined): string {
  return column === undefined ? '' : (row.cells[column] ?? '');
}

/** Empty, or one of the ways in which people and programs write "no value". */
export function isBlank(cell: string): boolean {
  return cell.length < 10 && NO_VALUE.test(cell);
}

/** Up to `most` of a column's values, from the top. */
export function valuesOf(rows: readonly Row[], column: number, most = 200): string[] {
  const values: string[] = [];
  for (let at = 0; at < rows.length && values.length < most; at++) {
    if (!isBlank(cellOf(rows[at], column))) values.push(rows[at].cells[column]);
  }
  return values;
}

export function mostly(values: readonly string[], test: (value: string) => unknown): boolean {
  return values.filter(test).length > values.length / 2;
}

export function nameColumn({ headers }: Table, column: number): string {
  return `column ${headers[column] ? quote(headers[column]) : column + 1}`;
}

export function nameCell(table: Table, row: Row, column: number): string {
  return `${table.rowNoun[0].toUpperCase()}${table.rowNoun.slice(1)} ${row.line}, ${nameColumn(table, column)}`;
}

/** Puts a cell's line and column before the message of an `InputError`. */
export function inCell<Value>(table: Table, row: Row, column: number, read: (cell: string) => Value): Value {
  try {
    return read(cellOf(row, column));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message = `${nameCell(table, row, column)}: ${error.message}`;
    throw error instanceof NeedsAnswer ? new NeedsAnswer(message, error.remedy) : new InputError(message);
  }
}
