import { InputError } from '../../common/errors';
import { formatCount } from '../../common/format';
import { append } from '../../common/lists';
import { listSome, quote } from '../../common/text';
import type { Row } from './delimited';
import type { Findings } from './findings';
import { checkPointCount } from './limits';
import type { Table } from './table/table';

export type Properties = Iterable<readonly [name: string, value: unknown]>;

const MOST_PROPERTIES = 300;
/** The kinds of point, other than places, that Ferrydeck's own exports hold. */
const ROUTE_MARKS = new Map<unknown, string>([
  ['call-point', 'call point'],
  ['turning-point', 'turning point'],
]);

/** Builds a table from the points of a map format, and keeps count of what else the file holds. */
export class PointTable {
  private readonly columns = new Map<string, number>();
  private readonly rows: Row[] = [];
  private readonly positions = new Set<string>();
  private readonly others = new Map<string, string[]>();

  constructor(private readonly rowNoun: Table['rowNoun']) {}

  add(line: number, lat: unknown, lon: unknown, given: Properties): void {
    const properties = [...given];
    const mark = ROUTE_MARKS.get(properties.find(([name]) => name === 'kind')?.[1]);
    if (mark) {
      this.skip(mark, '');
      return;
    }
    const row = {
      line,
      cells: [lat, lon].map((value) =>
        typeof value === 'number' || typeof value === 'string' ? String(value).trim() : '',
      ),
      isNumber: [typeof lat === 'number', typeof lon === 'number'],
    };
    for (const [name, value] of properties) {
      if (value === '' || (typeof value !== 'string' && typeof value !== 'number')) continue;
      const column = this.columns.get(name) ?? this.columns.size + 2;
      if (column >= MOST_PROPERTIES) continue;
      this.columns.set(name, column);
      while (row.cells.length < column) row.cells.push('');
      [row.cells[column], row.isNumber[column]] = [String(value).trim(), typeof value === 'number'];
    }
    checkPointCount(this.rows.push(row), this.positions.add(`${row.cells[0]} ${row.cells[1]}`).size);
  }

  /** Notes something that is not a point: a "track", say. */
  skip(noun: string, name: string): void {
    append(this.others, noun, name);
  }

  finish(findings: Findings): Table {
    const describe = (noun: string, mostNames: number): string => {
      const names = this.others.get(noun) ?? [];
      const named = names.filter(Boolean).map(quote);
      const count = formatCount(names.length, noun, noun.replace(/(?= with)|$/, 's'));
      return named.length > 0 ? `${count} (${listSome(named, mostNames)})` : count;
    };
    const others = [...this.others.keys()].map((noun) => describe(noun, 2));
    if (this.rows.length === 0)
      throw new InputError(
        `The file has no points to use as sites. It holds ${others.length > 0 ? `only ${listSome(others, 9)}` : 'nothing'}.`,
      );
    // These may have been meant as sites, so they get a warning of their own.
    const unplaced = [...this.others.keys()].find((noun) => noun.endsWith('no position'));
    if (unplaced) findings.warn(`Skipped ${describe(unplaced, 8)}.`);
    const rest = [...this.others.keys()].filter((noun) => noun !== unplaced).map((noun) => describe(noun, 2));
    if (rest.length > 0) findings.warn(`Only points are sites. Skipped ${listSome(rest, 9)}.`);
    return {
      headers: ['latitude', 'longitude', ...this.columns.keys()],
      rows: this.rows,
      rowNoun: this.rowNoun,
      fixed: { lat: 0, lon: 1 },
      favoursPoint: true,
    };
  }
}
