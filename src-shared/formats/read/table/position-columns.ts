import { readAngle } from '../../../geo/angles';
import { isPair } from '../../../geo/pairs';
import type { Findings } from '../findings';
import type { ColumnPicker, RankedColumn } from './column-picker';
import { mostly, nameColumn } from './table';

function isBothCoordinates(cell: string): boolean {
  return isPair(cell) && (!readAngle(cell) || /^\S+\.\d+ \S+\.\d+$/.test(cell));
}

/** The longitude that goes with a latitude: `deploy_long` with `deploy_lat`, and never `recover_long`. */
function partnerOf({ words }: ColumnPicker, lat: number, lons: RankedColumn[]): number {
  const shared = (column: number): number => words[column].filter((word) => words[lat].includes(word)).length;
  const unshared = (column: number): number => words[column].length - shared(column);
  return lons
    .filter(({ score }) => score >= Math.min(4, lons[0].score))
    .sort((a, b) => unshared(a.column) - unshared(b.column) || shared(b.column) - shared(a.column))[0].column;
}

function pickByValues(picker: ColumnPicker, findings: Findings): void {
  const { columns, table } = picker;
  const free = picker.freeColumns().slice(0, 200);
  const angles = free.filter((column) =>
    mostly(picker.values(column), (cell) => Math.abs(readAngle(cell)?.degrees ?? NaN) <= 360),
  );
  // Under headers that say something else, only values that look like nothing but coordinates will do.
  const signs = table.headers.some(Boolean) ? [/[.,]\d{3}|[°ºNSEW]/] : [/[.,]\d{3}|[°ºNSEW]/, /[.,]\d/, /\d/];
  const found = signs
    .map((sign) => angles.filter((column) => mostly(picker.values(column), (cell) => sign.test(cell))))
    .find(({ length }) => length >= 2);
  const pair = picker.isOpen('position')
    ? free.find((column) => mostly(picker.values(column), isBothCoordinates))
    : undefined;
  if (pair !== undefined) {
    columns.position = pair;
    findings.warn(`No header names the position. It was taken from ${nameColumn(table, pair)}.`, 'columns');
  } else if (found) {
    const [first, second] = found;
    [columns.lat, columns.lon] = readAngle(picker.values(first)[0])?.axis === 'lon' ? [second, first] : [first, second];
    findings.warn(
      `No header names the coordinates. Latitude was taken from ${nameColumn(table, columns.lat)}, and longitude from ${nameColumn(table, columns.lon)}.`,
      'columns',
    );
  }
}

/** Picks the coordinates' columns, or one for both. Gives the name of what it could not find, if anything. */
export function pickPosition(picker: ColumnPicker, findings: Findings): string | undefined {
  const { columns, table } = picker;
  const areOpen = picker.isOpen('lat') && picker.isOpen('lon');
  if (columns.position !== undefined && areOpen) return undefined;
  const weight = (column: number): number => (mostly(picker.values(column), (cell) => /\d/.test(cell)) ? 1 : 0.01);
  const [lats, lons] = [picker.ranked('lat', weight), picker.ranked('lon', weight)];
  const pair = picker.ranked('position', (column) => Number(mostly(picker.values(column), isPair)))[0]?.column;
  const [hasLat, hasLon] = [columns.lat ?? lats[0], columns.lon ?? lons[0]].map((found) => found !== undefined);
  if (pair !== undefined && areOpen && (!hasLat || !hasLon || lats[0].score <= 1)) columns.position = pair;
  else if (hasLat && hasLon) {
    columns.lat ??= lats[0].column;
    columns.lon ??= partnerOf(picker, columns.lat, lons);
    if (lats[1]?.score >= 4) {
      const [used, rival] = [lats[0], lats[1]].map(({ column }) => nameColumn(table, column));
      findings.warn(
        `There is more than one position in each row. Used ${used} and its longitude, not ${rival}.`,
        'columns',
      );
    }
  } else if (areOpen && !hasLat && !hasLon) pickByValues(picker, findings);

  if (columns.lat !== undefined && columns.lon !== undefined) delete columns.position;
  else if (columns.position === undefined) return hasLat ? 'longitude' : hasLon ? 'latitude' : 'latitude and longitude';
  return undefined;
}
