import type { Findings } from '../findings';
import type { ColumnPicker } from './column-picker';
import { namesEquipment } from './header-words';
import { cellOf, mostly, nameColumn, valuesOf } from './table';

/** Picks the ids' column, and gives the runner-up, which names the rows that have no id. */
export function pickId(picker: ColumnPicker, findings: Findings): number | undefined {
  const { columns, table } = picker;
  const rows = table.rows.slice(0, 2000);
  const spots = rows.map((row) =>
    [columns.lat, columns.lon, columns.position].map((column) => cellOf(row, column)).join(),
  );
  const positions = new Set(spots).size;
  const changesAtASpot = (column: number): boolean =>
    new Set(rows.map((row, at) => `${spots[at]} ${cellOf(row, column)}`)).size > positions;
  const distinct = (column: number): number => new Set(valuesOf(rows, column, rows.length)).size;
  // A column that many positions share names a region or a kind, whatever its header says.
  const weight = (column: number): number => {
    // GIS programs give every feature of a new layer the id 0.
    if (picker.values(column).every((cell) => cell === '0') && (distinct(column) === 0 || positions > 1)) return 0.01;
    if (namesEquipment(picker.words[column]) && changesAtASpot(column)) return 0.4;
    const isShared = positions >= 4 && 3 * distinct(column) <= positions;
    return isShared && !(table.fixed && table.headers[column] === 'name') ? 0.4 : 1;
  };
  const [best, next] = picker.ranked('id', weight).map(({ column }) => column);
  if (!picker.isOpen('id')) return undefined;
  columns.id = best;
  if (best === undefined && !table.fixed) {
    const unique = picker
      .freeColumns()
      .slice(0, 200)
      .filter((column) => 2 * distinct(column) > positions);
    columns.id =
      unique.find((column) =>
        mostly(picker.values(column), (cell) => /\p{L}/u.test(cell) && !/^\d+[-/.]\d+[-/.]\d/.test(cell)),
      ) ?? unique.find((column) => column === 0);
    if (columns.id !== undefined)
      findings.warn(`No header names the ids. They were taken from ${nameColumn(table, columns.id)}.`, 'columns');
  }
  return next;
}
