import { isPair } from '../../../geo/pairs';
import type { Findings } from '../findings';
import type { ColumnPicker, RankedColumn } from './column-picker';
import { guessPositionColumns } from './position-values';
import { EVIDENCE } from './spellings';
import { mostly, nameColumn } from './table';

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
  const guess = guessPositionColumns(table.rows, picker.freeColumns());
  if (!guess) return;
  const [first, second] = guess.columns;
  if (guess.columns.length === 1) {
    if (!picker.isOpen('position')) return;
    columns.position = first;
    findings.warn(`No header names the position. It was taken from ${nameColumn(table, first)}.`, 'columns');
    return;
  }
  // Under headers that say something else, only values that look like nothing but coordinates will do.
  if (table.headers.some(Boolean) && guess.evidence <= EVIDENCE.fewDecimals) return;
  columns.lat = first;
  columns.lon = second;
  findings.warn(
    `No header names the coordinates. Latitude was taken from ${nameColumn(table, first)}, and longitude from ${nameColumn(table, second)}.`,
    'columns',
  );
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
