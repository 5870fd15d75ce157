import { formatCount } from '../../common/format';
import { listSome } from '../../common/text';
import type { Row } from './delimited';
import type { Findings } from './findings';

/** MapSource and BaseCamp save several tables in one file, and begin each row with what it is. */
export function isGarminText(text: string): boolean {
  return /^\s*Grid\t.*\nDatum\t/.test(text.slice(0, 500));
}

/** The datum, the waypoints' header and the waypoints. A route's points only repeat their names. */
export function waypointRows(rows: Row[], findings: Findings): Row[] {
  const countOf = (kind: string): number => rows.filter(({ cells }) => cells[0] === kind).length;
  const others = ['Route', 'Track']
    .filter((kind) => countOf(kind) > 0)
    .map((kind) => formatCount(countOf(kind), kind.toLowerCase()));
  if (others.length > 0) findings.warn(`Only waypoints are sites. Skipped ${listSome(others)}.`);
  const header = rows.find(
    ({ cells }) => cells[0] === 'Header' && cells.includes('Name') && cells.includes('Position'),
  );
  return (
    rows
      .filter((row) => row === header || row.cells[0] === 'Datum' || row.cells[0] === 'Waypoint')
      // Trailing columns are left out when they are empty.
      .map((row) =>
        row.cells[0] === 'Waypoint'
          ? { ...row, cells: header?.cells.map((_, at) => row.cells[at] ?? '') ?? row.cells }
          : row,
      )
  );
}
