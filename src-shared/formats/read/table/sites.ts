import { InputError } from '../../../common/errors';
import { formatCount } from '../../../common/format';
import { quote } from '../../../common/text';
import type { Place } from '../../../mission/schema';
import type { Row } from '../delimited';
import type { Findings } from '../findings';
import { QUANTITY_FIELDS, type ReadOptions } from '../options';
import type { Columns } from './column-picker';
import { chooseColumns } from './columns';
import { warnOfDoubtfulPositions } from './doubts';
import { withHeadedSignsInPairs } from './headed-signs';
import { aliasColumnsOf } from './id-column';
import { positionReader } from './positions';
import { quantityReader } from './quantities';
import { type ListedSite, SiteGatherer } from './repeats';
import { cellOf, type Table } from './table';
import { withUnitsInCells } from './unit-columns';

export interface SiteList {
  sites: ListedSite[];
  base?: Place;
  /** The ids that were made up, and so say nothing of which site is which. */
  madeUpIds?: Set<string>;
  /** Each site's other ids and names, by which a mission made from the same list may know it. */
  aliases?: Map<string, string[]>;
}

const SAMPLE_ROWS = 50;
/** A spreadsheet's errors, such as #REF!, are no comments. */
const COMMENT = /^(?:#(?![A-Z/0]+[!?]|N\/A)|\/\/)/;
const SUMMARY = /^(?:(?:grand |sub-?)?totals?|sum|summe|gesamt|average|mean|count):?$/i;

/** One spelling for text that looks the same, so that a newer list finds its sites again. */
function cleanId(cell: string): string {
  if (!/[^ -~]/.test(cell)) return cell;
  return cell
    .replace(/\p{Cc}\[[\d;]*m/gu, '')
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/[\p{Cc}\u00a0\u202f]+/gu, ' ')
    .trim()
    .normalize('NFC');
}

/** Comments, footnotes, a header that came again when files were joined, and a spreadsheet's totals. */
function isAside(table: Table, row: Row, columns: Columns, lastPlaced: Row | undefined): boolean {
  if (table.fixed) return false;
  const column = columns.lat ?? columns.position ?? 0;
  const [first = '', coordinate] = [row.cells.find(Boolean), cellOf(row, column)];
  if (/^\p{L}/u.test(coordinate) && table.headers[column].split(' (')[0] === coordinate.split(' (')[0]) return true;
  if (
    lastPlaced &&
    row.line > lastPlaced.line &&
    row.cells.length !== lastPlaced.cells.length &&
    /: |^\*| \S+ /.test(first) &&
    !/\d/.test(coordinate)
  )
    return true;
  if (COMMENT.test(row.cells[0]) && (column === 0 || !/\d/.test(coordinate))) return true;
  return (
    row === table.rows.at(-1) &&
    table.rows.length > 1 &&
    row.cells.some((cell) => SUMMARY.test(cell)) &&
    (SUMMARY.test(first) || SUMMARY.test(cellOf(row, columns.id)))
  );
}

export function sitesFromTable(written: Table, options: ReadOptions, findings: Findings): SiteList {
  const table = withUnitsInCells(written);
  Object.assign(findings.guesses, {
    headers: table.headers,
    sample: written.rows.slice(0, SAMPLE_ROWS).map(({ cells }) => cells),
    hasFixedPositions: Boolean(table.fixed),
  });
  const { columns, spareId } = chooseColumns(table, options, findings);
  const lastPlaced = table.rows.findLast((row) => /\d/.test(cellOf(row, columns.lat ?? columns.position)));
  const asides = new Set(table.rows.filter((row) => isAside(table, row, columns, lastPlaced)));
  const listed = { ...table, rows: table.rows.filter((row) => !asides.has(row)) };
  const data = columns.position === undefined ? listed : withHeadedSignsInPairs(listed, columns.position, findings);
  if (data.rows.length === 0) throw new InputError('The table has a header, but no sites below it.');
  const positionOf = positionReader(data, columns, options, findings);
  const quantities = QUANTITY_FIELDS.filter((field) => columns[field] !== undefined).map((field) => ({
    field,
    read: quantityReader(data, columns, field, options, findings),
  }));

  const aliasColumns = aliasColumnsOf(data, columns);
  const gatherer = new SiteGatherer();
  const nameRow = (row: Row, name: string): string =>
    name ? `${quote(name)} (${table.rowNoun} ${row.line})` : `${table.rowNoun} ${row.line}`;
  const [unplaced, zeroCapacity, otherBases]: string[][] = [[], [], []];
  let base: Place | undefined;
  for (const row of data.rows) {
    const id = cleanId(cellOf(row, columns.id)) || cleanId(cellOf(row, spareId));
    const position = positionOf(row);
    if (!position) {
      unplaced.push(nameRow(row, id || (table.fixed ? '' : (row.cells.find(Boolean) ?? ''))));
      continue;
    }
    const site: ListedSite = { id, ...position };
    if (/^base$/i.test(cellOf(row, columns.kind))) {
      const reach = quantities.find(({ field }) => field === 'reach')?.read(row);
      base ??= { ...position, id: id || 'Base', ...(reach !== undefined && { reach }) };
      if (base.lat === site.lat && base.lon === site.lon) continue;
      otherBases.push(nameRow(row, id));
    }
    for (const { field, read } of quantities) {
      const value = read(row);
      if (field === 'capacity' && value === 0) zeroCapacity.push(nameRow(row, id));
      else if (value !== undefined) site[field] = value;
    }
    gatherer.add(site, aliasColumns.map((column) => cleanId(cellOf(row, column))).filter(Boolean));
  }

  findings.warnAbout(
    [...asides].map((row) => nameRow(row, row.cells.find(Boolean) ?? '')),
    'row',
    (count) => `Skipped ${count} of notes, headers or totals`,
  );
  findings.warnAbout(unplaced, table.fixed ? 'point' : 'row', (count) => `Skipped ${count} with no position`);
  findings.warnAbout(zeroCapacity, 'site', (count) => `Read a capacity of 0 as unlimited for ${count}`);
  findings.warnAbout(otherBases, 'other', (count) => `A mission has one base, so ${count} became sites`);
  const commented = data.rows.filter(({ cells }) => /^(?:#(?!\d)|\/\/)/.test(cells[0]));
  findings.warnAbout(
    commented.map((row) => nameRow(row, row.cells[0])),
    'row',
    (count) => `Also read ${count} that may be commented out`,
  );
  const { sites, madeUpIds, aliases } = gatherer.finish(findings, base?.id);
  if (sites.length === 0)
    throw new InputError(
      base
        ? 'The file has a base, but no sites.'
        : `None of the file's ${formatCount(data.rows.length, 'row')} has a position.`,
    );
  warnOfDoubtfulPositions(data, sites, findings);
  return { sites, base, madeUpIds, aliases };
}
