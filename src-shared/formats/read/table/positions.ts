import { InputError } from '../../../common/errors';
import { quote } from '../../../common/text';
import { type Angle, type Axis, readAngle } from '../../../geo/angles';
import { wrapLongitude } from '../../../geo/distance';
import { fromUtm, parseUtmZone } from '../../../geo/grid';
import { readPair } from '../../../geo/pairs';
import type { Findings } from '../findings';
import { FIELD_NOUNS, NeedsAnswer, type ReadOptions } from '../options';
import { LETTER_O } from './angle-notations';
import { angleTextReaders } from './angle-parts';
import type { Columns } from './column-picker';
import { coordinateUnitOf, isGridHeader, namesLongitudeFirst } from './header-words';
import { projectedColumnsReader, projectedPairReader } from './projected';
import { warnOfSwappedAxes } from './swapped-axes';
import { inCell, isBlank, mostly, nameColumn, NO_DATA, type PositionReader, type Table, valuesOf } from './table';
import { hasZoneColumn, readMetres, utmReader, zoneWatcher } from './utm';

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
      `${quote(text)} is too large for a ${noun} in degrees. If the coordinates are projected, name their system: the same numbers are another place in each national grid and zone. Or a spreadsheet may have lost the decimal mark.`,
      'crs',
    );
  if (axis === 'lat' && size > 90)
    throw new NeedsAnswer(`${quote(text)} has a latitude past 90°. ${SWAP_HINT}`, 'swap');
  return size > 180 ? Number(wrapLongitude(angle.degrees).toFixed(11)) : angle.degrees;
}

function pairReader(table: Table, column: number, options: ReadOptions, findings: Findings): PositionReader {
  const isReversed = namesLongitudeFirst(table.headers[column]) !== Boolean(options.swap);
  const chosenZone = options.utmZone ? parseUtmZone(options.utmZone) : undefined;
  const fromSystem = projectedPairReader(table, column, options, findings);
  if (fromSystem) return fromSystem;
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

function isPastDegrees(cell: string): boolean {
  return Math.abs(readAngle(cell)?.degrees ?? readMetres(cell) ?? 0) > 360;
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
  if (table.fixed) warnOfSwappedAxes(table, [north, east], findings);
  const isProjected =
    mostly(valuesOf(table.rows, east), (cell) => isPastDegrees(cell) || /^\d{3},000$/.test(cell)) ||
    mostly(valuesOf(table.rows, north), isPastDegrees);
  const hasOwnZones = isProjected && !options.crs && hasZoneColumn(table, columns.zone);
  const fromSystem = hasOwnZones
    ? undefined
    : projectedColumnsReader(table, [north, east], isProjected, options, findings);
  if (fromSystem) {
    delete columns.zone;
    return fromSystem;
  }
  const fromGrid = isProjected ? utmReader(table, [north, east], columns.zone, options, findings) : undefined;
  if (fromGrid) return fromGrid;
  delete columns.zone;
  if (!isProjected && [north, east].every((column) => coordinateUnitOf(table.headers[column]) === 'length'))
    throw new NeedsAnswer(
      `The values in ${nameColumn(table, east)} and ${nameColumn(table, north)} are metres on a local grid, which says nothing of where on Earth they are. Give degrees, or a national grid, UTM or MGRS.`,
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
