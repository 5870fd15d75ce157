import { readAngle } from '../../../geo/angles';
import { isPair } from '../../../geo/pairs';
import { listSome, quote } from '../../../mission/quote';
import type { Findings } from '../findings';
import { type Field, FIELDS, NeedsAnswer, type ReadOptions } from '../options';
import { HEADER_SCORERS, namesEquipment, wordsOf } from './header-words';
import { guessQuantityColumns } from './quantity-columns';
import { cellOf, mostly, nameColumn, type Table, valuesOf } from './table';

export type Columns = Partial<Record<Field, number>>;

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

function describeHeaders(headers: string[]): string {
  const named = headers.filter(Boolean).map(quote);
  return named.length > 0
    ? `The columns are ${listSome(named, 12)}.`
    : `The columns have no names, and are numbered 1 to ${headers.length}.`;
}

function isBothCoordinates(cell: string): boolean {
  return isPair(cell) && (!readAngle(cell) || /^\S+\.\d+ \S+\.\d+$/.test(cell));
}

/** Picks columns for one table, giving none two jobs. */
class ColumnPicker {
  readonly columns: Columns = {};
  /** The coordinate that no column was found for. */
  missing?: string;
  private readonly decided = new Set<Field>();
  private readonly words: string[][];

  constructor(
    private readonly table: Table,
    private readonly findings: Findings,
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

  isOpen(field: Field): boolean {
    return !this.decided.has(field);
  }

  private values(column: number): string[] {
    return valuesOf(this.table.rows, column);
  }

  /** Free columns whose header fits, best first. `weight` scales a header's score by what the column holds. */
  private ranked(
    field: keyof typeof HEADER_SCORERS,
    weight: (column: number) => number,
  ): { column: number; score: number }[] {
    if (!this.isOpen(field)) return [];
    return this.freeColumns()
      .map((column) => ({ column, score: HEADER_SCORERS[field](this.words[column]) }))
      .map(({ column, score }) => ({ column, score: score && score * weight(column) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score);
  }

  pickSimple(field: 'zone' | 'kind'): void {
    this.columns[field] ??= this.ranked(field, () => 1)[0]?.column;
  }

  pickPosition(): void {
    const { columns, table } = this;
    if (columns.position !== undefined && this.isOpen('lat') && this.isOpen('lon')) return;
    const weight = (column: number): number => (mostly(this.values(column), (cell) => /\d/.test(cell)) ? 1 : 0.01);
    const [lats, lons] = [this.ranked('lat', weight), this.ranked('lon', weight)];
    const pair = this.ranked('position', (column) => Number(mostly(this.values(column), isPair)))[0]?.column;
    const hasBoth = (columns.lat ?? lats[0]) !== undefined && (columns.lon ?? lons[0]) !== undefined;
    const areWeak = this.isOpen('lat') && this.isOpen('lon') && (!hasBoth || lats[0].score <= 1);
    if (pair !== undefined && areWeak) columns.position = pair;
    else if (hasBoth) {
      columns.lat ??= lats[0].column;
      columns.lon ??= this.partnerOf(columns.lat, lons);
      if (lats[1]?.score >= 4) {
        const [used, rival] = [lats[0], lats[1]].map(({ column }) => nameColumn(table, column));
        this.findings.warn(
          `There is more than one position in each row. Used ${used} and its longitude, not ${rival}.`,
          'columns',
        );
      }
    } else if (
      columns.position === undefined &&
      lats.length + lons.length === 0 &&
      this.isOpen('lat') &&
      this.isOpen('lon')
    )
      this.pickPositionByValues();
    if (columns.lat !== undefined && columns.lon !== undefined) delete columns.position;
    else if (columns.position === undefined)
      this.missing =
        (columns.lat ?? lats[0]) !== undefined
          ? 'longitude'
          : (columns.lon ?? lons[0]) !== undefined
            ? 'latitude'
            : 'latitude and longitude';
  }

  /** The longitude that goes with a latitude: `deploy_long` with `deploy_lat`, and never `recover_long`. */
  private partnerOf(lat: number, lons: { column: number; score: number }[]): number {
    const shared = (column: number): number =>
      this.words[column].filter((word) => this.words[lat].includes(word)).length;
    const unshared = (column: number): number => this.words[column].length - shared(column);
    return lons
      .filter(({ score }) => score >= Math.min(4, lons[0].score))
      .sort((a, b) => unshared(a.column) - unshared(b.column) || shared(b.column) - shared(a.column))[0].column;
  }

  private pickPositionByValues(): void {
    const { columns, table } = this;
    const free = this.freeColumns().slice(0, 200);
    const angles = free.filter((column) =>
      mostly(this.values(column), (cell) => Math.abs(readAngle(cell)?.degrees ?? NaN) <= 360),
    );
    // Under headers that say something else, only values that look like nothing but coordinates will do.
    const signs = table.headers.some(Boolean) ? [/[.,]\d{3}|[°ºNSEW]/] : [/[.,]\d{3}|[°ºNSEW]/, /[.,]\d/, /\d/];
    const found = signs
      .map((sign) => angles.filter((column) => mostly(this.values(column), (cell) => sign.test(cell))))
      .find(({ length }) => length >= 2);
    const pair = this.isOpen('position')
      ? free.find((column) => mostly(this.values(column), isBothCoordinates))
      : undefined;
    if (pair !== undefined) {
      columns.position = pair;
      this.findings.warn(`No header names the position. It was taken from ${nameColumn(table, pair)}.`, 'columns');
    } else if (found) {
      const [first, second] = found;
      [columns.lat, columns.lon] = readAngle(this.values(first)[0])?.axis === 'lon' ? [second, first] : [first, second];
      this.findings.warn(
        `No header names the coordinates. Latitude was taken from ${nameColumn(table, columns.lat)}, and longitude from ${nameColumn(table, columns.lon)}.`,
        'columns',
      );
    }
  }

  /** Returns the runner-up, which names the rows that have no id. */
  pickId(): number | undefined {
    const { columns, table } = this;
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
      if (this.values(column).every((cell) => cell === '0') && (distinct(column) === 0 || positions > 1)) return 0.01;
      if (namesEquipment(this.words[column]) && changesAtASpot(column)) return 0.4;
      const isShared = positions >= 4 && 3 * distinct(column) <= positions;
      return isShared && !(table.fixed && table.headers[column] === 'name') ? 0.4 : 1;
    };
    const [best, next] = this.ranked('id', weight).map(({ column }) => column);
    if (!this.isOpen('id')) return undefined;
    columns.id = best;
    if (best === undefined && !table.fixed) {
      const unique = this.freeColumns()
        .slice(0, 200)
        .filter((column) => 2 * distinct(column) > positions);
      columns.id =
        unique.find((column) =>
          mostly(this.values(column), (cell) => /\p{L}/u.test(cell) && !/^\d+[-/.]\d+[-/.]\d/.test(cell)),
        ) ?? unique.find((column) => column === 0);
      if (columns.id !== undefined)
        this.findings.warn(
          `No header names the ids. They were taken from ${nameColumn(table, columns.id)}.`,
          'columns',
        );
    }
    return next;
  }
}

/** The column of each field: as chosen, or else as the format, the headers and the values suggest. */
export function chooseColumns(
  table: Table,
  options: ReadOptions,
  findings: Findings,
): { columns: Columns; spareId?: number } {
  const picker = new ColumnPicker(table, findings, options.columns);
  const { columns } = picker;
  findings.guesses.columns = columns;
  picker.pickPosition();
  picker.pickSimple('zone');
  picker.pickSimple('kind');
  Object.assign(
    columns,
    guessQuantityColumns(table, picker.freeColumns(), (field) => picker.isOpen(field), findings),
  );
  const spareId = picker.pickId();
  if (picker.missing)
    throw new NeedsAnswer(`Found no column for the ${picker.missing}. ${describeHeaders(table.headers)}`, 'columns');
  return { columns, spareId };
}
