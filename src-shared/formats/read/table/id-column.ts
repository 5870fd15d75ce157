import type { Findings } from '../findings';
import type { ColumnPicker, Columns } from './column-picker';
import { namesEquipment, namesSomeId, wordsOf } from './header-words';
import { cellOf, mostly, nameColumn, type Table, valuesOf } from './table';

const UUID = /^[{(]?(?:urn:uuid:)?[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}[)}]?$/i;
/** Letters and digits by turns, as chance mixes them. A code such as AB000123 keeps them apart. */
const HASH = /^(?=.*\d[a-f])(?=.*[a-f]\d)[\da-f]{8,}$/i;
const LINK = /^(?:https?:\/\/|urn:)/i;

/** A key that a program made up, by which nobody could know a site on a map. */
export function isOpaque(id: string): boolean {
  return UUID.test(id) || HASH.test(id) || LINK.test(id);
}

/** Text that is not a date, a hemisphere or a remark. */
function isName(cell: string): boolean {
  return /\p{L}/u.test(cell) && !/^\d+[-/.]\d+[-/.]\d|^[NSEW]$|(?<!\S)\p{Ll}+ \p{Ll}+ \p{Ll}/u.test(cell);
}

const MOST_ALIASES = 8;

/** The other columns from which a site's id could have been taken. */
export function aliasColumnsOf({ headers, rows }: Table, columns: Columns): number[] {
  const used = new Set(Object.values(columns));
  return [...headers.slice(0, 200).keys()]
    .filter((column) => !used.has(column))
    .filter(
      (column) =>
        namesSomeId(wordsOf(headers[column])) || mostly(valuesOf(rows, column, 5), headers[column] ? isOpaque : isName),
    )
    .slice(0, MOST_ALIASES);
}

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
    // Any name that tells the sites apart is better, and a count of the rows is not.
    if (mostly(picker.values(column), isOpaque)) return 0.2;
    if (namesEquipment(picker.words[column]) && changesAtASpot(column)) return 0.4;
    const isShared = positions >= 4 && 3 * distinct(column) <= positions;
    if (isShared && !(table.fixed && table.headers[column] === 'name')) return 0.4;
    // Between headers of one rank, the column that tells more sites apart wins.
    return 1 + Math.min(1, distinct(column) / positions) / 100;
  };
  const [best, next] = picker.ranked('id', weight).map(({ column }) => column);
  if (!picker.isOpen('id')) return undefined;
  columns.id = best;
  if (best === undefined && !table.fixed) {
    const unique = picker
      .freeColumns()
      .slice(0, 200)
      .filter((column) => 2 * distinct(column) > positions);
    const names = unique.filter((column) => mostly(picker.values(column), isName));
    columns.id =
      names.find((column) => !mostly(picker.values(column), isOpaque)) ??
      names.at(0) ??
      unique.find((column) => column === 0);
    if (columns.id !== undefined)
      findings.warn(`No header names the ids. They were taken from ${nameColumn(table, columns.id)}.`, 'columns');
  }
  return next;
}
