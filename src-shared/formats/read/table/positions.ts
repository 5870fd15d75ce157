import { InputError } from '../../../errors';
import { type Angle, type Axis, readAngle } from '../../../geo/angles';
import { type LatLon, wrapLongitude } from '../../../geo/distance';
import { fitsBandS, fromUtm, parseUtmZone, type UtmZone } from '../../../geo/grid';
import { readPair, zoneBeside } from '../../../geo/pairs';
import { decimalMarkOf, plainText, readNumber } from '../../../mission/numbers';
import { quote } from '../../../mission/quote';
import type { Row } from '../delimited';
import type { Findings } from '../findings';
import { FIELD_NOUNS, NeedsAnswer, type ReadOptions } from '../options';
import { LETTER_O } from './angle-notations';
import { angleTextReaders } from './angle-parts';
import type { Columns } from './columns';
import { coordinateUnitOf, isGridHeader, namesLongitudeFirst } from './header-words';
import { cellOf, inCell, isBlank, mostly, nameColumn, type Table, valuesOf } from './table';

/** Gives nothing for a row that has no position. */
type PositionReader = (row: Row) => LatLon | undefined;

/** What scientific data sets write for a missing value. */
const NO_DATA = /^-?9{3,}(?:[.,][09]+)?$/;
const SWAP_HINT = 'Latitude and longitude may be swapped, or the coordinates projected.';

function checked(angle: Angle | undefined, axis: Axis, text: string): number {
  const noun = FIELD_NOUNS[axis];
  if (!angle) {
    if ((readMetres(text) ?? 0) > 360) return checked({ degrees: Infinity }, axis, text);
    const doubt =
      axis === 'lon' && LETTER_O.test(text)
        ? ' O is west in French and Spanish, but east in German and Dutch: write E or W.'
        : '';
    throw new InputError(`${quote(text)} is not a ${noun}.${doubt}`);
  }
  if (angle.axis && angle.axis !== axis)
    throw new NeedsAnswer(
      `${quote(text)} is a ${FIELD_NOUNS[angle.axis]}, not a ${noun}. The columns may be swapped.`,
      'swap',
    );
  const size = Math.abs(angle.degrees);
  if (size > 360)
    throw new NeedsAnswer(
      `${quote(text)} is too large for a ${noun} in degrees. If the coordinates are projected to UTM, the zone is needed. Or a spreadsheet may have lost the decimal mark.`,
      'utmZone',
    );
  if (axis === 'lat' && size > 90)
    throw new NeedsAnswer(`${quote(text)} has a latitude past 90°. ${SWAP_HINT}`, 'swap');
  return size > 180 ? Number(wrapLongitude(angle.degrees).toFixed(11)) : angle.degrees;
}

/** An easting or northing. It has at least six digits, so 500,000 is no decimal. */
function readMetres(text: string): number | undefined {
  const numeral = plainText(text.slice(0, 40)).replace(/^[EN] ?| ?m? ?[EN]?$/gi, '');
  return readNumber(decimalMarkOf(numeral) === 'either' ? numeral.replace(/[.,]/, '') : numeral);
}

/** Says once that an S in a zone could have meant the other thing. */
function zoneWatcher(findings: Findings): (zone: UtmZone, northing?: number) => void {
  let hasWarned = false;
  return ({ number, south, band }, northing = 0) => {
    if (hasWarned || !(band === 'S' || (south && !band && fitsBandS(northing)))) return;
    hasWarned = true;
    const [taken, other] = south
      ? ['the southern hemisphere', `the band S, north of the equator, give ${number}N`]
      : ['the band S, north of the equator', `the southern hemisphere, give ${number} south`];
    findings.warn(`The S of UTM zone ${number}S was read as ${taken}. For ${other} as the zone.`, 'utmZone');
  };
}

function pairReader(table: Table, column: number, options: ReadOptions, findings: Findings): PositionReader {
  const isReversed = namesLongitudeFirst(table.headers[column]) !== Boolean(options.swap);
  const chosenZone = options.utmZone ? parseUtmZone(options.utmZone) : undefined;
  const watchZone = zoneWatcher(findings);
  if (
    !/lat|\bx ?y\b/i.test(table.headers[column]) &&
    mostly(valuesOf(table.rows, column), (cell) => !/[a-z]/i.test(cell)) &&
    !options.swap
  ) {
    findings.warn(`In ${nameColumn(table, column)}, the first number was read as the latitude.`, 'swap');
  }
  return (row) =>
    inCell(table, row, column, (text) => {
      if (isBlank(text) || /^(?:\{.*")?(?:multi)?(?:line|polygon)|empty$/i.test(text)) return undefined;
      const pair = readPair(text, chosenZone);
      if (!pair) throw new InputError(`${quote(text)} is not a position.`);
      if (pair.zone && !chosenZone) watchZone(pair.zone);
      const [first] = pair.angles;
      const [lat, lon] = (pair.isGeometry ? options.swap : first.axis ? first.axis === 'lon' : isReversed)
        ? pair.angles.toReversed()
        : pair.angles;
      if (chosenZone && Math.abs(lon.degrees) > 360) {
        // Without names, an easting comes first.
        const [easting, northing] = first.axis || isReversed ? [lon, lat] : [lat, lon];
        return fromUtm(easting.degrees, northing.degrees, chosenZone);
      }
      return {
        lat: checked({ degrees: lat.degrees }, 'lat', text),
        lon: checked({ degrees: lon.degrees }, 'lon', text),
      };
    });
}

function zoneInHeaders(headers: string[]): string | undefined {
  return /(?:utm|zone)[ _]?(?:zone)?[ _]?(\d{1,2} ?[C-X])(?![a-z])|(EPSG:\d+)/i
    .exec(headers.join(' '))
    ?.slice(1)
    .find(Boolean);
}

function utmReader(
  table: Table,
  [north, east]: number[],
  zoneColumn: number | undefined,
  options: ReadOptions,
  findings: Findings,
): PositionReader | undefined {
  const written = options.utmZone ?? table.utmZone ?? zoneInHeaders([table.headers[north], table.headers[east]]);
  const common = written ? parseUtmZone(written) : undefined;
  const perRow =
    zoneColumn !== undefined && mostly(valuesOf(table.rows, zoneColumn), (cell) => /^\d\d? ?[a-z]*$/i.test(cell))
      ? zoneColumn
      : undefined;
  if (!common && perRow === undefined) return undefined;
  const watchZone = zoneWatcher(findings);
  const letterColumn = table.headers.findIndex((header) =>
    /^(?:utm|zone|lat\w*)?[ _-]?(?:band|letter|ch|hemisphere)$/i.test(header),
  );
  const zoneOf = (row: Row, northing: number): UtmZone =>
    inCell(table, row, perRow ?? east, (cell) => {
      if (common && (perRow === undefined || isBlank(cell) || parseInt(cell) === common.number)) return common;
      const text = /^\d+$/.test(cell)
        ? cell + (cellOf(row, letterColumn) || (common ? (common.south ? 'south' : 'N') : ''))
        : cell;
      if (/^\d*$/.test(text))
        throw new NeedsAnswer(`The UTM zone ${quote(cell)} does not say whether it is north or south.`, 'utmZone');
      return /hemisphere/i.test(table.headers[letterColumn] ?? '') ? parseUtmZone(text) : zoneBeside(text, northing);
    });
  return (row) => {
    if (isBlank(cellOf(row, north)) || isBlank(cellOf(row, east))) return undefined;
    const [northing, easting] = [north, east].map((column) =>
      inCell(table, row, column, (cell) => {
        const metres = row.isNumber?.[column] ? Number(cell) : readMetres(cell);
        if (metres === undefined) throw new InputError(`${quote(cell)} is not a UTM coordinate in metres.`);
        return metres;
      }),
    );
    const zone = zoneOf(row, northing);
    if (!/south|EPSG/i.test(written ?? '')) watchZone(zone, northing);
    return inCell(table, row, east, () => {
      if (easting > 900_000 && northing <= 900_000)
        throw new NeedsAnswer(`${easting} is too large for an easting. The columns may be swapped.`, 'swap');
      return fromUtm(easting, northing, zone);
    });
  };
}

export function positionReader(
  table: Table,
  columns: Columns,
  options: ReadOptions,
  findings: Findings,
): PositionReader {
  if (columns.lat === undefined || columns.lon === undefined)
    return pairReader(table, columns.position ?? 0, options, findings);
  const [north, east] = options.swap ? [columns.lon, columns.lat] : [columns.lat, columns.lon];
  const isProjected =
    mostly(
      valuesOf(table.rows, east),
      (cell) => Math.abs(readAngle(cell)?.degrees ?? readMetres(cell) ?? 0) > 360 || /^\d{3},000$/.test(cell),
    ) ||
    mostly(valuesOf(table.rows, north), (cell) => Math.abs(readAngle(cell)?.degrees ?? readMetres(cell) ?? 0) > 360);
  const fromGrid = isProjected ? utmReader(table, [north, east], columns.zone, options, findings) : undefined;
  if (fromGrid) return fromGrid;
  delete columns.zone;
  if (!isProjected && [north, east].every((column) => coordinateUnitOf(table.headers[column]) === 'length'))
    throw new NeedsAnswer(
      `The values in ${nameColumn(table, east)} and ${nameColumn(table, north)} are metres on a local grid, which says nothing of where on Earth they are. Give degrees, UTM or MGRS.`,
      'columns',
    );
  if (options.utmZone) findings.warn('The coordinates are in degrees, so the UTM zone was not used.', 'utmZone');
  if (!isProjected && !table.fixed && isGridHeader(table.headers[north]) && !options.swap) {
    findings.warn(
      `Read ${nameColumn(table, east)} as longitude and ${nameColumn(table, north)} as latitude, in degrees.`,
      'swap',
    );
  }
  const [latText, lonText] = angleTextReaders(table, north, east, findings);
  return (row) => {
    const [lat, lon] = [latText(row), lonText(row)];
    if ([lat, lon].some((text) => isBlank(text) || NO_DATA.test(text))) return undefined;
    return {
      lat: inCell(table, row, north, () => checked(readAngle(lat), 'lat', lat)),
      lon: inCell(table, row, east, () => checked(readAngle(lon), 'lon', lon)),
    };
  };
}
