import { InputError } from '../../../common/errors';
import { decimalMarkOf, readNumber } from '../../../common/numbers';
import { plainText, quote } from '../../../common/text';
import type { LatLon } from '../../../geo/distance';
import { fitsBandS, fromUtm, parseUtmZone, type UtmZone } from '../../../geo/grid';
import { zoneBeside } from '../../../geo/pairs';
import type { Row } from '../delimited';
import type { Findings } from '../findings';
import { NeedsAnswer, type ReadOptions } from '../options';
import { cellOf, inCell, isBlank, mostly, type Table, valuesOf } from './table';

/** An easting or northing. It has at least six digits, so 500,000 is no decimal. */
export function readMetres(text: string): number | undefined {
  const numeral = plainText(text.slice(0, 40)).replace(/^[EN] ?| ?m? ?[EN]?$/gi, '');
  return readNumber(decimalMarkOf(numeral) === 'either' ? numeral.replace(/[.,]/, '') : numeral);
}

/** Says once that an S in a zone could mean either the south or the band S. */
export function zoneWatcher(findings: Findings): (zone: UtmZone, northing?: number) => void {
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

function zoneIn(texts: string[]): string | undefined {
  return /(?:utm|zone)[ _]?(?:zone)?[ _:]{0,2}(\d{1,2} ?(?:north|south|[C-X]))(?![a-z])/i.exec(texts.join(' '))?.[1];
}

/** The zone in the coordinates' headers, or else in the title. Other grids have zones too, so a title must say UTM. */
function statedZone({ headers, title = [] }: Table, columns: number[]): string | undefined {
  return zoneIn(columns.map((column) => headers[column])) ?? zoneIn(title.filter((line) => /utm/i.test(line)));
}

export function hasZoneColumn(table: Table, column: number | undefined): boolean {
  return column !== undefined && mostly(valuesOf(table.rows, column), (cell) => /^\d\d? ?[a-z]*$/i.test(cell));
}

/** Reads northings and eastings, if an option, a header, a column or the title gives their zone. */
export function utmReader(
  table: Table,
  [north, east]: number[],
  zoneColumn: number | undefined,
  options: ReadOptions,
  findings: Findings,
): ((row: Row) => LatLon | undefined) | undefined {
  const written = options.utmZone ?? statedZone(table, [north, east]);
  const common = written ? parseUtmZone(written) : undefined;
  const perRow = hasZoneColumn(table, zoneColumn) ? zoneColumn : undefined;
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
