import { InputError } from '../../../common/errors';
import { checkCellCount, MOST_ROWS, tooManyRows } from '../limits';
import { MOST_COLUMNS, type Sheet, type SheetRow } from './sheets';

export interface Cell {
  text: string;
  isNumber: boolean;
}

export function emptyRow(line: number, isHidden = false): Required<SheetRow> {
  return { line, cells: [], isNumber: [], isHidden };
}

/** An empty cell takes no room, however far out it is. */
export function putCell(row: Required<SheetRow>, column: number, { text, isNumber }: Cell): void {
  if (!text) return;
  if (column >= MOST_COLUMNS)
    throw new InputError(`Row ${row.line} has a value past column ${MOST_COLUMNS}, which is the limit.`);
  while (row.cells.length < column) row.cells.push('');
  row.cells[column] = text;
  row.isNumber[column] = isNumber;
}

/** A count or an index in an attribute. */
export function countIn(text: string | undefined, otherwise = 1): number {
  return /^[1-9]\d{0,8}$/.test(text ?? '') ? Number(text) : otherwise;
}

/** A sheet of a file that is read in one pass. One with too many rows is refused only if it is chosen. */
export class StoredSheet implements Sheet {
  private readonly runs: { row: SheetRow; repeats: number }[] = [];
  private rowCount = 0;

  /** `cells` counts what all the file's sheets hold. */
  constructor(
    readonly name: string,
    private readonly cells: { count: number },
    readonly isHidden = false,
  ) {}

  add(row: SheetRow, repeats = 1): void {
    if (row.cells.length === 0 || this.rowCount > MOST_ROWS) return;
    this.runs.push({ row, repeats });
    this.rowCount += repeats;
    this.cells.count += row.cells.length;
    checkCellCount(this.cells.count);
  }

  rows(most = Infinity): SheetRow[] {
    if (Math.min(most, this.rowCount) > MOST_ROWS) throw tooManyRows();
    const rows: SheetRow[] = [];
    let cellCount = 0;
    for (const { row, repeats } of this.runs) {
      for (let repeat = 0; repeat < repeats && rows.length < most; repeat++) {
        cellCount += row.cells.length;
        checkCellCount(cellCount);
        rows.push({ ...row, line: row.line + repeat, cells: [...row.cells] });
      }
    }
    return rows;
  }
}
