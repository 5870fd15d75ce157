import { InputError } from '../../common/errors';
import type { Row } from './delimited';
import { MOST_ROWS, tooManyRows } from './limits';
import { MOST_SHEETS, type Sheet, type SheetRow } from './sheets/sheets';
import { emptyRow, putCell } from './sheets/stored-sheet';
import { decodeText } from './text';
import { BUILT_IN_FORMATS, numberStyleOf, type NumberStyle, readCell, richText } from './xlsx-cells';
import { readXml, type XmlElement } from './xml';
import type { Archive } from './zip';

const WORKBOOK = /(?:^|\/)workbook\d*\.xml$/i;

export function isWorkbook(archive: Archive): boolean {
  return [...archive.keys()].some((name) => WORKBOOK.test(name));
}

function columnIndex(reference: string | undefined): number | undefined {
  const letters = reference && /^[A-Z]{1,3}/.exec(reference)?.[0];
  return letters ? [...letters].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1 : undefined;
}

function readRow(element: XmlElement, line: number, strings: string[], styles: NumberStyle[]): SheetRow {
  const row = emptyRow(line, /^(?:1|true)$/.test(element.attributes.get('hidden') ?? ''));
  let column = -1;
  for (const cell of element.children) {
    column = columnIndex(cell.attributes.get('r')) ?? column + 1;
    putCell(row, column, readCell(cell, strings, styles));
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
  const ids = entriesOf('cellxfs').map((style) => Number(style.get('numfmtid')));
  return ids.map((id) => numberStyleOf(formats.get(id) ?? BUILT_IN_FORMATS.get(id) ?? ''));
}

/** Counts without parsing, so that a sheet past the limit is refused at once. */
function checkRowCount(xml: string): void {
  const filledRowEnd = /c><\/(?:\w+:)?row>/g;
  for (let count = 1; filledRowEnd.test(xml); count++) if (count > MOST_ROWS) throw tooManyRows();
}

export function xlsxSheets(archive: Archive): Sheet[] {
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

/** The rows of a workbook's first sheet. */
export function firstSheetRows(archive: Archive): Row[] {
  const sheets = xlsxSheets(archive);
  return (sheets.find(({ isHidden }) => !isHidden) ?? sheets[0]).rows();
}
