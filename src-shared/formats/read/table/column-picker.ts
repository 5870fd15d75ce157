import { listSome, quote } from '../../../common/text';
import { type Field, FIELDS, NeedsAnswer, type ReadOptions } from '../options';
import { HEADER_SCORERS, wordsOf } from './header-words';
import { type Table, valuesOf } from './table';

export type Columns = Partial<Record<Field, number>>;

export interface RankedColumn {
  column: number;
  score: number;
}

function findColumn({ headers }: Table, wanted: string | number): number {
  if (typeof wanted === 'number') return wanted;
  const loosely = (header: string): string => wordsOf(header).join('');
  const matches = [
    headers.indexOf(wanted),
    headers.findIndex((header) => header && loosely(header) === loosely(wanted)),
  ];
  const column = matches.find((index) => index >= 0) ?? (/^[1-9]\d*$/.test(wanted) ? Number(wanted) - 1 : Infinity);
  if (column < headers.length) return column;
  throw new NeedsAnswer(`There is no column ${quote(wanted)}. ${describeHeaders(headers)}`, 'columns');
}

export function describeHeaders(headers: string[]): string {
  const named = headers.filter(Boolean).map(quote);
  return named.length > 0
    ? `The columns are ${listSome(named, 12)}.`
    : `The columns have no names, and are numbered 1 to ${headers.length}.`;
}

/** The columns that one table's fields have so far, starting with those chosen or fixed. None gets two jobs. */
export class ColumnPicker {
  readonly columns: Columns = {};
  /** Each header's words. */
  readonly words: string[][];
  private readonly decided = new Set<Field>();

  constructor(
    readonly table: Table,
    chosen: ReadOptions['columns'],
  ) {
    this.words = table.headers.map(wordsOf);
    for (const field of FIELDS) {
      const wanted = chosen?.[field] === undefined ? table.fixed?.[field] : chosen[field];
      if (wanted !== undefined) this.decided.add(field);
      if (wanted !== undefined && wanted !== null) this.columns[field] = findColumn(table, wanted);
    }
  }

  freeColumns(): number[] {
    const taken = new Set(Object.values(this.columns));
    return [...this.table.headers.keys()].filter((column) => !taken.has(column));
  }

  /** Whether the field is left to a guess. */
  isOpen(field: Field): boolean {
    return !this.decided.has(field);
  }

  values(column: number): string[] {
    return valuesOf(this.table.rows, column);
  }

  /** Free columns whose header fits, best first. `weight` scales a header's score by what the column holds. */
  ranked(field: keyof typeof HEADER_SCORERS, weight: (column: number) => number = () => 1): RankedColumn[] {
    if (!this.isOpen(field)) return [];
    return this.freeColumns()
      .map((column) => ({ column, score: HEADER_SCORERS[field](this.words[column]) }))
      .map(({ column, score }) => ({ column, score: score && score * weight(column) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score);
  }
}
