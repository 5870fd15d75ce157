import type { Findings } from '../findings';
import { NeedsAnswer, type ReadOptions } from '../options';
import { ColumnPicker, type Columns, describeHeaders } from './column-picker';
import { pickId } from './id-column';
import { pickPosition } from './position-columns';
import { guessQuantityColumns } from './quantity-columns';
import type { Table } from './table';

/** The column of each field: as chosen, or else as the format, the headers and the values suggest. */
export function chooseColumns(
  table: Table,
  options: ReadOptions,
  findings: Findings,
): { columns: Columns; spareId?: number } {
  const picker = new ColumnPicker(table, options.columns);
  const { columns } = picker;
  findings.guesses.columns = columns;
  const missing = pickPosition(picker, findings);
  for (const field of ['zone', 'kind'] as const) columns[field] ??= picker.ranked(field)[0]?.column;
  Object.assign(
    columns,
    guessQuantityColumns(table, picker.freeColumns(), (field) => picker.isOpen(field), findings),
  );
  const spareId = pickId(picker, findings);
  if (missing)
    throw new NeedsAnswer(`Found no column for the ${missing}. ${describeHeaders(table.headers)}`, 'columns');
  return { columns, spareId };
}
