import { formatCount } from '../../../common/format';
import { listSome, quote } from '../../../common/text';
import type { CoordinateSystem } from '../../../geo/systems/system';
import type { Row } from '../delimited';
import type { Findings } from '../findings';
import { NeedsAnswer } from '../options';
import type { SystemOfRow } from './stated-system';
import { inCell, type PositionReader, type Table } from './table';

interface Source {
  /** The column that a fault names. */
  column: number;
  /** The easting or longitude, then the northing or latitude. Nothing for a row with no position. */
  coordinatesOf(row: Row): number[] | undefined;
  systemOf: SystemOfRow;
  /** False under headers such as X and Y: in much of the world, a surveyor's X is the northing. */
  isOrderKnown: boolean;
}

interface Point {
  system: CoordinateSystem;
  x: number;
  y: number;
}

const SAMPLE_ROWS = 200;
const DATUM_WARNINGS = {
  modern: undefined,
  shifted: 'is shifted to WGS84 by a formula, so sites may be metres or tens of metres out',
  rough: 'has a shift to WGS84 that fits only part of its area, so sites may be some hundreds of metres out',
  unknown: 'has no known shift to WGS84, so sites may be some hundreds of metres out',
};

function fits(system: CoordinateSystem, x: number, y: number): boolean {
  const position = system.toLatLon(x, y);
  return position !== undefined && system.covers(position);
}

/** Whether to swap the coordinates, judged by where the sites then lie. Warns of what is in doubt. */
function chooseSwap(points: Point[], isOrderKnown: boolean, findings: Findings): boolean {
  const fitting = points.filter(({ system, x, y }) => fits(system, x, y)).length;
  const fittingSwapped = points.filter(({ system, x, y }) => fits(system, y, x)).length;
  const half = points.length / 2;
  if (fitting > half) {
    if (!isOrderKnown && fittingSwapped > half && points[0].system.isProjected)
      findings.warn(
        'The first coordinate, or X, was read as the easting. Some surveys put the northing there.',
        'swap',
      );
    return false;
  }
  const area = `the area of ${quote(points[0].system.name)}`;
  if (fittingSwapped <= half) findings.warn(`The sites lie outside ${area}. Check that this is their system.`, 'crs');
  else if (isOrderKnown) findings.warn(`The sites lie outside ${area}. Their coordinates may be swapped.`, 'swap');
  else findings.warn(`The first coordinate, or X, was read as the northing, which puts the sites in ${area}.`);
  return fittingSwapped > half && !isOrderKnown;
}

function noteSystems(points: Point[], findings: Findings): void {
  const used = new Map(points.map(({ system }) => [system.name, system]));
  findings.guesses.system = used.size > 2 ? formatCount(used.size, 'system') : listSome([...used.keys()]);
  for (const { name, datum } of used.values()) {
    const doubt = DATUM_WARNINGS[datum];
    if (doubt) findings.warn(`The datum of ${quote(name)} ${doubt}.`);
  }
}

/** Converts each row's coordinates from its system to WGS84. */
export function systemReader(table: Table, source: Source, findings: Findings): PositionReader {
  const pointOf = (row: Row): Point | undefined => {
    const coordinates = source.coordinatesOf(row);
    return coordinates && { system: source.systemOf(row), x: coordinates[0], y: coordinates[1] };
  };
  const sample = table.rows.slice(0, SAMPLE_ROWS).flatMap((row) => pointOf(row) ?? []);
  noteSystems(sample, findings);
  const isSwapped = sample.length > 0 && chooseSwap(sample, source.isOrderKnown, findings);
  return (row) => {
    const point = pointOf(row);
    if (!point) return undefined;
    const { system, x, y } = point;
    return inCell(table, row, source.column, () => {
      const position = isSwapped ? system.toLatLon(y, x) : system.toLatLon(x, y);
      if (position) return position;
      throw new NeedsAnswer(`${x}, ${y} is no place in ${quote(system.name)}.`, fits(system, y, x) ? 'swap' : 'crs');
    });
  };
}
