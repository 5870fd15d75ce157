import { InputError } from '../../common/errors';
import { listSome, quote } from '../../common/text';
import type { Row } from './delimited';
import type { Findings } from './findings';
import { MOST_ROWS, tooManyRows } from './limits';
import { NeedsAnswer, type ReadOptions } from './options';
import { findNamedHeader, hasPositions, splitHeader } from './table/header-row';
import type { Table } from './table/table';
import { decodeText } from './text';
import { numberStyleOf, type NumberStyle, readCell, richText } from './xlsx-cells';
import { readXml, type XmlElement } from './xml';
import type { Archive } from './zip';

interface Sheet {
  name: string;
  isHidden: boolean;
  /** At most `most` rows, from the top. */
  rows(most?: number): SheetRow[];
}

type SheetRow = Row & { isHidden: boolean };

const WORKBOOK = /(?:^|\/)workbook\d*\.xml$/i;
const MOST_COLUMNS = 1100;
const MOST_SHEETS = 200;
const PEEKED_ROWS = 40;

export function isWorkbook(archive: Archive): boolean {
  return [...archive.keys()].some((name) => WORKBOOK.test(name));
}

function columnIndex(reference: string | undefined): number | undefined {
  const letters = reference && /^[A-Z]{1,3}/.exec(reference)?.[0];
  return letters ? [...letters].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1 : undefined;
}

function readRow(element: XmlElement, line: number, strings: string[], styles: NumberStyle[]): SheetRow {
  const row = {
    line,
    cells: [] as string[],
    isNumber: [] as boolean[],
    isHidden: /^(?:1|true)$/.test(element.attributes.get('hidden') ?? ''),
  };
  let column = -1;
  for (const cell of element.children) {
    column = columnIndex(cell.attributes.get('r')) ?? column + 1;
    const { text, isNumber } = readCell(cell, strings, styles);
    if (!text) continue;
    if (column >= MOST_COLUMNS)
      throw new InputError(`Row ${line} has a value past column ${MOST_COLUMNS}, which is the limit.`);
    while (row.cells.length < column) row.cells.push('');
    [row.cells[column], row.isNumber[column]] = [text, isNumber];
  }
  return row;
}

/** The text of a part of the workbook, by a pattern or by the end of its path. A missing part is empty. */
function partText(archive: Archive, path: RegExp | string): string {
  const found = [...archive].find(([file]) =>
    typeof path === 'string' ? file.toLowerCase().endsWith(path.toLowerCase()) : path.test(file),
  );
  return found ? decodeText(found[1]()).text : '';
}

function collect<Item>(xml: string, name: string, read: (element: XmlElement) => Item): Item[] {
  const items: Item[] = [];
  readXml(xml, [name], (element) => void items.push(read(element)));
  return items;
}

function readStyles(xml: string): NumberStyle[] {
  const entriesOf = (list: string): Map<string, string>[] =>
    collect(xml, list, ({ children }) => children.map(({ attributes }) => attributes)).flat();
  const formats = new Map(
    entriesOf('numfmts').map((format) => [Number(format.get('numfmtid')), format.get('formatcode') ?? '']),
  );
  return entriesOf('cellxfs').map((style) => numberStyleOf(Number(style.get('numfmtid')), formats));
}

/** Counts without parsing, so that a sheet past the limit is refused at once. */
function checkRowCount(xml: string): void {
  const filledRowEnd = /c><\/(?:\w+:)?row>/g;
  for (let count = 1; filledRowEnd.test(xml); count++) if (count > MOST_ROWS) throw tooManyRows();
}

function openSheets(archive: Archive): Sheet[] {
  const styles = readStyles(partText(archive, /(?:^|\/)styles\.xml$/i));
  let strings: string[] | undefined;
  const rowsOf = (path: string, most = Infinity): SheetRow[] => {
    const xml = partText(archive, path);
    if (most > MOST_ROWS) checkRowCount(xml);
    strings ??= collect(partText(archive, /sharedStrings\.xml$/i), 'si', richText);
    const shared = strings;
    const rows: SheetRow[] = [];
    let line = 0;
    readXml(xml, ['row'], (element) => {
      line = Number(element.attributes.get('r')) || line + 1;
      const row = readRow(element, line, shared, styles);
      if (row.cells.length > 0 && rows.push(row) > MOST_ROWS) throw tooManyRows();
      return rows.length >= most ? 'stop' : undefined;
    });
    return rows;
  };
  const links = collect(partText(archive, /workbook\d*\.xml\.rels$/i), 'relationship', ({ attributes }) => attributes);
  const paths = new Map(links.map((link) => [link.get('id'), link.get('target')?.replace(/^[./]+/, '')]));
  const listed = collect(partText(archive, WORKBOOK), 'sheet', ({ attributes }) => attributes).slice(0, MOST_SHEETS);
  // By path, so that a workbook cannot have one large part unpacked many times over.
  const sheets = new Map<string, Sheet>();
  for (const sheet of listed) {
    const path = paths.get(sheet.get('id'));
    if (path)
      sheets.set(path, {
        name: sheet.get('name') ?? '',
        isHidden: /hidden/i.test(sheet.get('state') ?? ''),
        rows: (most) => rowsOf(path, most),
      });
  }
  if (sheets.size === 0) throw new InputError('The workbook has no sheets.');
  return [...sheets.values()];
}

/** The sheet that was asked for, or else the first visible one that looks like a site list. */
function chooseSheet(sheets: Sheet[], wanted: string | undefined, findings: Findings): Sheet {
  if (wanted !== undefined) {
    const sheet = sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase()) ?? sheets[Number(wanted) - 1];
    if (sheet) return sheet;
    throw new NeedsAnswer(
      `There is no sheet ${quote(wanted)}. The workbook has ${listSome(
        sheets.map(({ name }) => quote(name)),
        12,
      )}.`,
      'sheet',
    );
  }
  if (sheets.length === 1) return sheets[0];
  const peeked = sheets
    .toSorted((a, b) => Number(a.isHidden) - Number(b.isHidden))
    .map((sheet) => ({ sheet, rows: sheet.rows(PEEKED_ROWS) }))
    .filter(({ rows }) => rows.length > 0);
  const named = peeked.filter(({ rows }) => findNamedHeader(rows) >= 0);
  const sheet =
    (
      named.find(({ rows }) => hasPositions(rows)) ??
      named.at(0) ??
      peeked.find(({ rows }) => hasPositions(rows)) ??
      peeked.at(0)
    )?.sheet ?? sheets[0];
  const others = peeked.filter((other) => other.sheet !== sheet).map((other) => quote(other.sheet.name));
  if (others.length > 0) findings.warn(`Read the sheet ${quote(sheet.name)}, and not ${listSome(others)}.`, 'sheet');
  return sheet;
}

/** The rows of a workbook's first sheet. */
export function firstSheetRows(archive: Archive): Row[] {
  const sheets = openSheets(archive);
  return (sheets.find(({ isHidden }) => !isHidden) ?? sheets[0]).rows();
}

export function tableFromWorkbook(archive: Archive, options: ReadOptions, findings: Findings): Table {
  const sheets = openSheets(archive);
  findings.guesses.sheets = sheets.map(({ name }) => name);
  const sheet = chooseSheet(sheets, options.sheet, findings);
  findings.guesses.sheet = sheet.name;
  const rows = sheet.rows();
  if (rows.length === 0) throw new NeedsAnswer(`The sheet ${quote(sheet.name)} is empty.`, 'sheet');
  const hidden = rows.filter(({ isHidden }) => isHidden).map(({ line }) => `row ${line}`);
  findings.warnAbout(hidden, 'row', (count) => `Also read ${count} that the sheet hides or filters out`);
  return { ...splitHeader(rows, options.headerLine, findings), rowNoun: 'row', favoursPoint: true };
}
