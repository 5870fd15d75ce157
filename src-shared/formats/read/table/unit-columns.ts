import { wordsOf } from './header-words';
import { hasOwnUnit, quantityFieldOf } from './quantity-headers';
import { cellOf, mostly, type Table, valuesOf } from './table';

const BARE_NUMBER = /^[\d\s.,']+(?:e[+-]?\d+)?$/i;

function holdsUnits(table: Table, column: number): boolean {
  return (
    wordsOf(table.headers[column]).some((word) => /^(?:units?|uom|einheit|unite|unidad)$/.test(word)) &&
    mostly(valuesOf(table.rows, column, 20), (cell) =>
      (['rate', 'capacity', 'overhead'] as const).some((field) => hasOwnUnit(`1 ${cell}`, field)),
    )
  );
}

/** The column that `Rate unit` names, or else the one to its left. */
function ownerOf({ headers }: Table, column: number): number {
  const name = wordsOf(headers[column]).slice(0, -1).join();
  const named = name ? headers.findIndex((header) => wordsOf(header).join() === name) : -1;
  return named >= 0 ? named : column - 1;
}

/** Moves units that have a column of their own in beside their numbers. */
export function withUnitsInCells(table: Table): Table {
  const pairs = [...table.headers.slice(0, 500).keys()]
    .filter((column) => column > 0 && holdsUnits(table, column))
    .map((column) => [ownerOf(table, column), column])
    .filter(
      ([owner]) =>
        quantityFieldOf(table.headers[owner], false) !== undefined || /data|volume/i.test(table.headers[owner]),
    );
  if (pairs.length === 0) return table;
  const rows = table.rows.map((row) => {
    const cells = [...row.cells];
    for (const [owner, column] of pairs) {
      if (!cellOf(row, column) || !BARE_NUMBER.test(cellOf(row, owner))) continue;
      [cells[owner], cells[column]] = [`${cells[owner]} ${cells[column]}`, ''];
    }
    return { ...row, cells };
  });
  return { ...table, rows };
}
