import { InputError } from '../../errors';
import { listSome, quote } from '../../mission/quote';
import { MOST_ROWS, type Row, tooManyRows } from './delimited';
import type { Findings } from './findings';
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

function openSheets(archive: Archive): Sheet[] {
  const each = (path: RegExp | string, name: string, visit: (element: XmlElement) => unknown): void => {
    const found = [...archive].find(([file]) =>
      typeof path === 'string' ? file.toLowerCase().endsWith(path.toLowerCase()) : path.test(file),
    );
    if (found) readXml(decodeText(found[1]()).text, [name], visit);
  };
  const [targets, formats] = [new Map<string | undefined, string>(), new Map<number, string>()];
  const [strings, styles, sheets]: [string[], NumberStyle[], Sheet[]] = [[], [], []];
  each(
    /workbook\d*\.xml\.rels$/i,
    'relationship',
    ({ attributes }) => void targets.set(attributes.get('id'), attributes.get('target') ?? ''),
  );
  each(/sharedStrings\.xml$/i, 'si', (item) => void strings.push(richText(item)));
  each(/(?:^|\/)styles\.xml$/i, 'numfmts', ({ children }) => {
    for (const { attributes } of children)
      formats.set(Number(attributes.get('numfmtid')), attributes.get('formatcode') ?? '');
  });
  each(/(?:^|\/)styles\.xml$/i, 'cellxfs', ({ children }) => {
    for (const { attributes } of children) styles.push(numberStyleOf(Number(attributes.get('numfmtid')), formats));
  });
  each(WORKBOOK, 'sheet', ({ attributes }) => {
    const target = targets.get(attributes.get('id'))?.replace(/^[./]+/, '');
    targets.delete(attributes.get('id'));
    if (!target) return;
    const rows = (most = Infinity): SheetRow[] => {
      const found: SheetRow[] = [];
      let line = 0;
      each(target, 'row', (element) => {
        const row = readRow(element, (line = Number(element.attributes.get('r')) || line + 1), strings, styles);
        if (row.cells.length > 0 && found.push(row) > MOST_ROWS) throw tooManyRows(MOST_ROWS);
        return found.length >= most ? 'stop' : undefined;
      });
      return found;
    };
    sheets.push({ name: attributes.get('name') ?? '', isHidden: /hidden/i.test(attributes.get('state') ?? ''), rows });
  });
  if (sheets.length === 0) throw new InputError('The workbook has no sheets.');
  return sheets.slice(0, MOST_SHEETS);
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
