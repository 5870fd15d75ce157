import { InputError } from '../../../common/errors';
import { type Axis, readAngle } from '../../../geo/angles';
import { readPair } from '../../../geo/pairs';
import type { Findings } from '../findings';
import type { TextReader } from './angle-notations';
import { namesLongitudeFirst } from './header-words';
import { signInHeader, signInTitle } from './hemisphere-words';
import { cellOf, nameColumn, type Table } from './table';

const MINUS = /^[−–-] ?/;
const NO_DATA = /^-?9{3,}(?:[.,][09]+)?$/;
const SIDES = { lat: ['south', 'north'], lon: ['west', 'east'] };

/** Whether a value leaves its hemisphere to its sign. */
function isBareAngle(text: string): boolean {
  const angle = readAngle(text);
  return angle !== undefined && !angle.axis && !NO_DATA.test(text);
}

function negated(text: string): string {
  return MINUS.test(text) ? text.replace(MINUS, '') : `-${text.replace(/^\+ ?/, '')}`;
}

/** Reads a coordinate with its sign reversed, if its header or the title says that the numbers count south or west. */
export function withHeadedSign(
  table: Table,
  column: number,
  axis: Axis,
  read: TextReader,
  findings: Findings,
): TextReader {
  const inHeader = signInHeader(table.headers[column], axis);
  const sign = inHeader ?? table.title?.map((line) => signInTitle(line, axis)).find(Boolean);
  if (!sign) return read;
  const bare = table.rows.map(read).filter(isBareAngle);
  const hasPositive = bare.some((text) => (readAngle(text)?.degrees ?? 0) > 0);
  // With a minus sign on each, the list says south or west twice.
  if (bare.length === 0 || (sign !== 'reversed' && !hasPositive)) return read;
  if (sign === 'unclear') {
    throw new InputError(
      `The header of ${nameColumn(table, column)} has an O, which is west in French and Spanish, but east in German and Dutch: write E or W.`,
    );
  }
  const [side, otherSide] = SIDES[axis];
  const others = bare.some((text) => MINUS.test(text)) ? `, and the negative ones as ${otherSide}` : '';
  findings.warn(
    `The values in ${nameColumn(table, column)} were read as ${side}, as ${inHeader ? 'its header' : 'the title'} says${others}.`,
  );
  return (row) => {
    const text = read(row);
    return isBareAngle(text) ? negated(text) : text;
  };
}

/** The same for one column of both coordinates, such as "Position (°N, °W)". Gives the table with those cells respelt. */
export function withHeadedSignsInPairs(table: Table, column: number, findings: Findings): Table {
  const header = table.headers[column];
  if (!signInHeader(header, 'lat') && !signInHeader(header, 'lon')) return table;
  const halves = new Map(
    table.rows.flatMap((row) => {
      const angles = /[A-DF-Z]/i.test(cellOf(row, column)) ? undefined : readPair(cellOf(row, column))?.angles;
      return angles ? [[row, angles.map(({ degrees }) => degrees.toFixed(11))] as const] : [];
    }),
  );
  const axes: Axis[] = namesLongitudeFirst(header) ? ['lon', 'lat'] : ['lat', 'lon'];
  const readers = axes.map((axis, half) =>
    withHeadedSign(table, column, axis, (row) => halves.get(row)?.[half] ?? '', findings),
  );
  const rows = table.rows.map((row) =>
    halves.has(row) ? { ...row, cells: row.cells.with(column, readers.map((read) => read(row)).join('; ')) } : row,
  );
  return { ...table, rows };
}
