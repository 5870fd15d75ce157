import { InputError } from '../../../common/errors';
import { decimalMarkOf, NUMERAL, readNumber, type DecimalMark } from '../../../common/numbers';
import { plainText, quote } from '../../../common/text';
import { LIMITS } from '../../../mission/schema';
import type { Row } from '../delimited';
import type { Findings } from '../findings';
import { FIELD_NOUNS, NeedsAnswer, type QuantityField, type ReadOptions } from '../options';
import type { Columns } from './column-picker';
import { hasOwnUnit, QUANTITY_KINDS, readQuantityHeader } from './quantity-headers';
import { cellOf, inCell, isBlank, nameCell, nameColumn, type Table } from './table';

const FIRST_NUMERAL = new RegExp(NUMERAL);
const LEADING_NUMBER = /^[^a-z]+(?:e[+-]?\d+\s*)?/i;
/** Only a link's speed is commonly given in bits, and a header may have lost its case. */
const DOUBTFUL_UNIT = /^[kKmMgGtT]i?b(?!ps|it|yte|\/s)|^[KMG]?BPS/;
const UNLIMITED = /^(?:unlimited|inf|infinite|infinity|∞|no limit)$/i;

function numeralIn(row: Row, column: number): string {
  const cell = cellOf(row, column);
  return row.isNumber?.[column] || !/[.,]/.test(cell)
    ? ''
    : (FIRST_NUMERAL.exec(plainText(cell.slice(0, 80)))?.[0] ?? '');
}

/** The decimal marks that some columns show. No angle has thousands, so there 47,376 shows a comma. */
function marksIn(table: Table, columns: (number | undefined)[], areAngles = false): Set<DecimalMark> {
  const marks = new Set<DecimalMark>();
  for (const column of columns.filter((index) => index !== undefined)) {
    for (const row of table.rows) {
      const numeral = numeralIn(row, column);
      const mark = numeral && decimalMarkOf(numeral);
      if (mark === 'point' || mark === 'comma') marks.add(mark);
      else if (mark && areAngles) marks.add(numeral.includes(',') ? 'comma' : 'point');
    }
  }
  return marks;
}

/** What settles 1,250: the rest of its column, or else the file's other numbers. */
function settleMark(table: Table, columns: Columns, column: number, numeral: string): DecimalMark | undefined {
  const { lat, lon, position, rate, inboundRate, capacity, overhead, level, reach } = columns;
  const own = marksIn(table, [column]);
  const marks =
    own.size > 0
      ? own
      : new Set([
          ...marksIn(table, [lat, lon], true),
          ...marksIn(table, [rate, inboundRate, capacity, overhead, level, reach]),
        ]);
  if (position !== undefined && own.size === 0 && table.rows.some((row) => /\d\.\d/.test(cellOf(row, position))))
    marks.add('point');
  if (marks.size === 0 && table.favoursPoint && numeral.includes('.')) return 'point';
  return marks.size === 1 ? [...marks][0] : undefined;
}

function chooseMark(table: Table, columns: Columns, column: number, findings: Findings): DecimalMark {
  const doubtful = table.rows.filter((row) => decimalMarkOf(numeralIn(row, column)) === 'either');
  const row = doubtful.find((other) => numeralIn(other, column).includes(',')) ?? doubtful.at(0);
  if (!row) return 'point';
  const numeral = numeralIn(row, column);
  const [whole, decimal] = [numeral.replace(/[.,]/, ''), Number(numeral.replace(',', '.'))];
  const mark = settleMark(table, columns, column, numeral);
  if (!mark) {
    throw new NeedsAnswer(
      `${nameCell(table, row, column)}: ${quote(numeral)} is ambiguous. It could be ${whole} or ${decimal}, and nothing else in the file shows the decimal mark.`,
      'decimal',
    );
  }
  findings.guesses.decimal = mark;
  if (readNumber(numeral, mark) !== decimal) {
    findings.warn(
      `${nameCell(table, row, column)}: ${quote(numeral)} was read as ${whole}, since the file's decimal mark is a ${mark}.`,
      'decimal',
    );
  }
  return mark;
}

/** A cell's own unit wins over the header's, so each spelling in the column is checked. */
function warnOfBits(
  headerUnit: string | undefined,
  cells: string[],
  field: QuantityField,
  name: string,
  findings: Findings,
): void {
  const spellings = new Set([headerUnit ?? '', ...cells.map((cell) => cell.replace(LEADING_NUMBER, ''))]);
  for (const spelled of spellings) {
    if (!DOUBTFUL_UNIT.test(spelled) || !hasOwnUnit(`1 ${spelled}`, field)) continue;
    findings.warn(
      `In ${name}, ${quote(spelled)} was read as ${spelled.includes('B') ? 'bytes' : 'bits'}: b is a bit, and B a byte.`,
      'units',
    );
  }
}

/** The unit of the column's bare numbers. There is none when every cell has its own. */
function chooseUnit(
  table: Table,
  columns: Columns,
  column: number,
  field: QuantityField,
  findings: Findings,
): string | undefined {
  const { bareUnit } = QUANTITY_KINDS[field];
  const { unit, partialUnit } = readQuantityHeader(table.headers[column], field);
  const name = nameColumn(table, column);
  const cells = table.rows.map((row) => cellOf(row, column)).filter((cell) => /[1-9]/.test(cell));
  warnOfBits(unit, cells, field, name, findings);
  if (unit) return unit;
  const bare = cells.find((cell) => /^[\d\s.,'e+]+$/i.test(cell));
  if (bare && partialUnit) {
    throw new NeedsAnswer(
      `The header of ${name} gives only half a unit, ${quote(partialUnit)}. A rate needs an amount and a time, such as MB/day.`,
      'units',
    );
  }
  // Ferrydeck's own exports use the names and units of a mission file, and always give a rate.
  const isOwnName =
    table.fixed && columns.rate !== undefined && table.headers[column].toLowerCase() === field.toLowerCase();
  if (bare && !isOwnName)
    findings.warn(
      `The ${FIELD_NOUNS[field]} in ${name} has no unit, so ${quote(bare)} was read as ${bare} ${bareUnit}.`,
      'units',
    );
  return bare ? bareUnit : undefined;
}

/** Reads one field from each row, in the units of a mission file. */
export function quantityReader(
  table: Table,
  columns: Columns,
  field: QuantityField,
  options: ReadOptions,
  findings: Findings,
): (row: Row) => number | undefined {
  const column = columns[field];
  if (column === undefined) return () => undefined;
  const unit = options.units?.[field] ?? chooseUnit(table, columns, column, field, findings);
  (findings.guesses.units ??= {})[field] = unit;
  const mark = options.decimal ?? chooseMark(table, columns, column, findings);
  const { parse } = QUANTITY_KINDS[field];
  return (row) =>
    inCell(table, row, column, (cell) => {
      if (isBlank(cell) || (field === 'capacity' && UNLIMITED.test(cell))) return undefined;
      const value = parse(cell, unit, row.isNumber?.[column] ? 'point' : mark);
      if (value < 0)
        throw new InputError(
          `${quote(cell)} is negative, and ${field === 'reach' ? 'a reach' : 'an overhead'} cannot be.`,
        );
      if (field === 'reach' && value > LIMITS.reach)
        throw new InputError(`${quote(cell)} is past the limit on reach, which is ${LIMITS.reach / 1000} km.`);
      return value;
    });
}
