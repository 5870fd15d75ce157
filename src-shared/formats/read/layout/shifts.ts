import type { Row } from '../delimited';
import { isPlaced, type Outline, usualWidth } from '../table/outline';
import { guessPositionColumns } from '../table/position-values';
import { isCoordinate, looksLikeValue } from '../table/spellings';
import { cellOf, isBlank, mostly, valuesOf } from '../table/table';
import { hasTwoMeasures, isMeasure } from './words';

const JUDGED_ROWS = 200;

/** What the columns of a table hold, going by most of its rows. */
export class ColumnKinds {
  readonly width: number;
  /** Columns up to the last that holds numbers. The rest are free text, which may be absent or run on. */
  readonly firmWidth: number;
  private readonly holdsValues: boolean[];
  private readonly afterPosition: number;
  private readonly isHeaderShifted: boolean;
  private readonly followsMeasures: boolean;

  constructor(
    placed: Row[],
    private readonly header: Row | undefined,
    private readonly columns: number[],
  ) {
    const judged = placed.slice(0, JUDGED_ROWS);
    this.width = header?.cells.length ?? usualWidth(judged);
    this.afterPosition = Math.max(...columns) + 1;
    this.holdsValues = Array.from({ length: Math.min(this.width, 1000) }, (_, column) => {
      const cells = judged.map((row) => cellOf(row, column)).filter((cell) => !isBlank(cell));
      return cells.length > 0 && 2 * cells.filter(looksLikeValue).length >= cells.length;
    });
    this.firmWidth = Math.max(this.holdsValues.lastIndexOf(true) + 1, this.afterPosition);
    this.followsMeasures = mostly(valuesOf(judged, Math.min(...columns) - 1), isMeasure);
    this.isHeaderShifted = this.headerIsShifted(judged);
  }

  /** Whether a row that was cut by counting could have its values in the wrong columns. */
  mayBeShifted({ cells }: Row): boolean {
    const first = Math.min(...this.columns);
    const before = cells.slice(0, first);
    if (this.isHeaderShifted) return true;
    if (before.some((cell, column) => isMeasure(cell) && !this.holdsValues[column])) return true;
    // A coordinate has moved left, and a count has taken the place of the other.
    const lacksMeasure = this.columns.some((column) => !isMeasure(cells[column]));
    if (lacksMeasure && isMeasure(before.at(-1) ?? '') && !this.followsMeasures) return true;
    if (cells.length === this.width) return false;
    if (cells.length >= this.firmWidth) {
      const isRunOn = !looksLikeValue(cells[this.firmWidth] ?? '');
      const hasValues = this.holdsValues.every(
        (holds, column) => !holds || looksLikeValue(cells[column]) || isBlank(cells[column]),
      );
      return !isRunOn || !hasValues;
    }
    // A row may stop at its position, if no number before that can have gone missing.
    const isSure =
      this.columns.every((column) => isMeasure(cells[column])) && !this.holdsValues.slice(1, first).includes(true);
    return !(cells.length === this.afterPosition && isSure);
  }

  /** A header of another width than its rows, over values that point to other columns than it does. */
  private headerIsShifted(judged: Row[]): boolean {
    const width = usualWidth(judged);
    if (!this.header || width === this.width) return false;
    const guess = guessPositionColumns(judged, [...Array(width).keys()]);
    return Math.min(...(guess?.columns ?? [])) !== Math.min(...this.columns);
  }
}

/** A row that has a position in its text, but not where the outline looks for it. Skipping it would lose a site. */
export function isMisplaced(row: Row, { columns }: Outline): boolean {
  if (isPlaced(row, columns) || /^(?:#|\/\/)/.test(row.cells[0])) return false;
  // A row that is a value short has one coordinate in the other's place.
  const isShort = columns.some((column) => column >= row.cells.length);
  const hasOneCoordinate = columns.some((column) => isCoordinate(cellOf(row, column)));
  if (isShort && hasOneCoordinate && isMeasure(row.cells[row.cells.length - 1])) return true;
  // A mistyped coordinate gets a better message from the reader of positions.
  if (columns.every((column) => looksLikeValue(cellOf(row, column)))) return false;
  // Where both are blank in a row as wide as the table, the measures are something else.
  if (columns.every((column) => column < row.cells.length && isBlank(row.cells[column]))) return false;
  return hasTwoMeasures(row.cells) || hasTwoMeasures(row.cells.join(' ').split(/\s+/));
}
