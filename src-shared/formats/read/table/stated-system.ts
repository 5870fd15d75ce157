import { InputError } from '../../../common/errors';
import { OnDemand } from '../../../common/on-demand';
import { quote } from '../../../common/text';
import { codeIn, codeOf, isPlainDegrees } from '../../../geo/systems/codes';
import type { CoordinateSystem } from '../../../geo/systems/system';
import type { Row } from '../delimited';
import type { Findings } from '../findings';
import { NeedsAnswer, type ReadOptions } from '../options';
import { wordsOf } from './header-words';
import { cellOf, inCell, isBlank, type Table, valuesOf } from './table';

export const systems = new OnDemand(() => import('../../../geo/systems/system'));

export type SystemOfRow = (row: Row) => CoordinateSystem;

interface Coordinates {
  columns: number[];
  /** Whether the numbers are too large for degrees. */
  isProjected: boolean;
}

const SYSTEM_HEADER =
  /^(?:(?:horizontal|geodetic|map|source) )?(?:crs|srs|srid|epsg|wkid|kbs|datum|projection|grid|(?:coord\w* |spatial )?(?:ref\w*|sys\w*|ref\w* sys\w*)|koordinat\w*system)(?: (?:code|id|name|epsg))?$/;
const MOST_SYSTEMS = 200;
const LONGEST_TITLE = 2000;

/** A system that is not known can be replaced by one that is. */
export function knownSystem(text: string): CoordinateSystem {
  try {
    return systems.get().parseSystem(text);
  } catch (error) {
    throw error instanceof InputError ? new NeedsAnswer(error.message, 'crs') : error;
  }
}

/** What free text states: a code, or for projected numbers also a grid's name. */
function systemIn(text: string, isProjected: boolean): CoordinateSystem | undefined {
  const code = codeIn(text);
  const coded = code === undefined || isPlainDegrees(String(code)) ? undefined : knownSystem(`EPSG:${code}`);
  if (coded?.isProjected === isProjected) return coded;
  // Beside WGS84, a zone is left to the reader of UTM, which knows that its letter may be a band.
  const namesGrid = isProjected && /\p{L}/u.test(text) && !(/wgs/i.test(text) && /utm/i.test(text));
  return namesGrid ? systems.get().gridIn(text) : undefined;
}

/** A column may give each row a system of its own. A row that gives none has the one that all the others have. */
function systemsInColumn(table: Table, column: number, isProjected: boolean): SystemOfRow | undefined {
  const header = wordsOf(table.headers[column]).join(' ');
  const takesBareCodes = /crs|srs|srid|epsg|wkid/.test(header);
  const textOf = (cell: string): string => /^SRID=\d+/i.exec(cell)?.[0] ?? cell;
  const texts = new Set(valuesOf(table.rows, column, Infinity).map(textOf));
  if (texts.size > MOST_SYSTEMS) return undefined;
  const spelt = (text: string): string => (takesBareCodes && codeOf(text) ? `EPSG:${codeOf(text)}` : text);
  const known = new Map<string, CoordinateSystem | undefined>();
  for (const row of table.rows) {
    const text = textOf(cellOf(row, column));
    if (isBlank(text) || known.has(text)) continue;
    known.set(
      text,
      inCell(table, row, column, () => systemIn(spelt(text), isProjected)),
    );
  }
  const [first] = [...known.values()].filter(Boolean);
  if (!first) return undefined;
  const resolve = (text: string): CoordinateSystem => {
    if (isBlank(text) && known.size === 1) return first;
    if (isBlank(text)) throw new NeedsAnswer('This row does not say which coordinate system it is in.', 'crs');
    const system =
      known.get(text) ?? knownSystem(/^wgs/i.test(text) && isPlainDegrees(text) ? 'EPSG:4326' : spelt(text));
    known.set(text, system);
    return system;
  };
  return (row) => inCell(table, row, column, (cell) => resolve(textOf(cell)));
}

function statedInTable(table: Table, { columns, isProjected }: Coordinates): SystemOfRow | undefined {
  const named = [...table.headers.keys()].filter((column) =>
    SYSTEM_HEADER.test(wordsOf(table.headers[column]).join(' ')),
  );
  const prefixed = columns.filter((column) => /^SRID=/i.test(valuesOf(table.rows, column, 1)[0] ?? ''));
  for (const column of [...prefixed, ...named]) {
    const systemOf = systemsInColumn(table, column, isProjected);
    if (systemOf) return systemOf;
  }
  const headers = columns.map((column) => table.headers[column]).join(' ');
  const title = (table.title ?? []).join('\n').slice(0, LONGEST_TITLE);
  const system = systemIn(headers, isProjected) ?? systemIn(title, isProjected);
  return system && (() => system);
}

function chosenSystem(table: Table, text: string, isProjected: boolean, findings: Findings): SystemOfRow | undefined {
  const system = knownSystem(text);
  if (system.isProjected && !isProjected && (!table.system || isPlainDegrees(table.system))) {
    findings.warn(`The coordinates are in degrees, so ${quote(system.name)} was not used.`, 'crs');
    return undefined;
  }
  if (table.system) findings.warn(`Used ${quote(system.name)} in place of the system that the file states.`, 'crs');
  return () => system;
}

/**
 * The coordinate system that the operator chose, or else the one in the format, a column, the coordinates' headers or
 * the title. Gives nothing for WGS84 degrees, and for UTM that is stated by its zone alone.
 */
export function statedSystems(
  table: Table,
  coordinates: Coordinates,
  options: ReadOptions,
  findings: Findings,
): SystemOfRow | undefined {
  const { isProjected } = coordinates;
  if (options.crs)
    return isPlainDegrees(options.crs) ? undefined : chosenSystem(table, options.crs, isProjected, findings);
  if (options.utmZone && isProjected) return undefined;
  if (table.system) {
    if (isPlainDegrees(table.system)) return undefined;
    const system = knownSystem(table.system);
    return () => system;
  }
  // Beside a map format's degrees, a property that names a system is about other properties.
  return table.fixed && !isProjected ? undefined : statedInTable(table, coordinates);
}
