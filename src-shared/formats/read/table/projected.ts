import { InputError } from '../../../common/errors';
import { decimalMarkOf, readNumber } from '../../../common/numbers';
import { quote } from '../../../common/text';
import { readAngle } from '../../../geo/angles';
import type { Row } from '../delimited';
import type { Findings } from '../findings';
import type { ReadOptions } from '../options';
import { angleTextReaders } from './angle-parts';
import { statedSystems } from './stated-system';
import { systemReader } from './system-positions';
import { cellOf, inCell, isBlank, mostly, NO_DATA, type PositionReader, type Table, valuesOf } from './table';
import { readMetres } from './utm';

const GRID_PAIR =
  /^(?:SRID=\d+; ?)?(?:(?:MULTI)?POINT ?(?:ZM?|M)? ?)?[([]{0,2} ?(-?\d+(?:\.\d+)?)(?: ?[,;/] ?| )(-?\d+(?:\.\d+)?)(?:,? -?[\d.]+){0,2} ?[)\]]{0,2}$/i;

function gridPairOf(text: string): number[] | undefined {
  return GRID_PAIR.exec(text.slice(0, 200))?.slice(1).map(Number);
}

/** A national grid's numbers may be small, so 451.230 is a decimal wherever its column has others that must be. */
function gridNumberReader(table: Table, columns: number[], options: ReadOptions): (text: string) => number | undefined {
  const values = columns.flatMap((column) => valuesOf(table.rows, column));
  const shown = values.map(decimalMarkOf).find((mark) => mark === 'point' || mark === 'comma');
  const mark = options.decimal ?? shown;
  return (text) => {
    const numeral = text.replace(/ ?(?:ft|feet)$/i, '');
    return (mark && readNumber(numeral, mark)) ?? readMetres(numeral);
  };
}

/** A column of both coordinates, such as `POINT (451230 206410)`, in a system that is stated. */
export function projectedPairReader(
  table: Table,
  column: number,
  options: ReadOptions,
  findings: Findings,
): PositionReader | undefined {
  if (!mostly(valuesOf(table.rows, column), (cell) => gridPairOf(cell)?.some((number) => Math.abs(number) > 360)))
    return undefined;
  const systemOf = statedSystems(table, { columns: [column], isProjected: true }, options, findings);
  if (!systemOf) return undefined;
  const isNorthingFirst = /^(?:(?!east).)*north.*east|\by\W*x\b/i.test(table.headers[column]) !== Boolean(options.swap);
  const coordinatesOf = (row: Row): number[] | undefined =>
    inCell(table, row, column, (text) => {
      if (isBlank(text)) return undefined;
      const pair = gridPairOf(text);
      if (!pair) throw new InputError(`${quote(text)} is not an easting and a northing.`);
      return isNorthingFirst ? pair.toReversed() : pair;
    });
  const isOrderKnown = Boolean(options.swap) || mostly(valuesOf(table.rows, column), (cell) => /point/i.test(cell));
  return systemReader(table, { column, coordinatesOf, systemOf, isOrderKnown }, findings);
}

/** Two columns in a system that is stated. */
export function projectedColumnsReader(
  table: Table,
  [north, east]: number[],
  isProjected: boolean,
  options: ReadOptions,
  findings: Findings,
): PositionReader | undefined {
  const systemOf = statedSystems(table, { columns: [north, east], isProjected }, options, findings);
  if (!systemOf) return undefined;
  const [northText, eastText] = isProjected
    ? [north, east].map((column) => (row: Row) => cellOf(row, column))
    : angleTextReaders(table, north, east, findings);
  const readGridNumber = gridNumberReader(table, [north, east], options);
  const numberIn = (row: Row, column: number, text: string): number =>
    inCell(table, row, column, () => {
      const written = isProjected ? readGridNumber(text) : readAngle(text)?.degrees;
      const number = row.isNumber?.[column] && Number.isFinite(Number(text)) ? Number(text) : written;
      if (number === undefined) throw new InputError(`${quote(text)} is not a coordinate.`);
      return number;
    });
  const coordinatesOf = (row: Row): number[] | undefined => {
    const [x, y] = [eastText(row), northText(row)];
    if ([x, y].some(isBlank) || [x, y].every((text) => NO_DATA.test(text))) return undefined;
    return [numberIn(row, east, x), numberIn(row, north, y)];
  };
  const isOrderKnown =
    Boolean(table.fixed || options.swap) || /east|lon|ost|rechts|este|\be\b/i.test(table.headers[east]);
  return systemReader(table, { column: east, coordinatesOf, systemOf, isOrderKnown }, findings);
}
