import { showNumber } from '../xlsx-cells';
import { childOf, readXml, textInOrder, type XmlElement } from '../xml';
import { MOST_SHEETS, type Sheet, type SheetRow } from './sheets';
import { type Cell, countIn, emptyRow, putCell, StoredSheet } from './stored-sheet';

function richText(element: XmlElement): string {
  return textInOrder(element, richText);
}

function cellOf(data: XmlElement): Cell {
  const text = richText(data).trim();
  const type = data.attributes.get('type');
  if (type === 'DateTime') return { text: text.slice(0, 10).replaceAll('-', '/'), isNumber: false };
  const isNumber = type === 'Number' && text !== '' && Number.isFinite(Number(text));
  return { text: isNumber && !/^\d+$/.test(text) ? showNumber(Number(text), { kind: 'plain' }) : text, isNumber };
}

function rowOf({ attributes, children }: XmlElement, line: number): SheetRow {
  const row = emptyRow(line, attributes.get('hidden') === '1');
  let column = 0;
  for (const cell of children) {
    column = countIn(cell.attributes.get('index'), column + 1);
    const data = childOf(cell, 'data');
    if (data) putCell(row, column - 1, cellOf(data));
    column += countIn(cell.attributes.get('mergeacross'), 0);
  }
  return row;
}

/** The XML of Excel 2003, which many web services hand out as .xls. */
export function excelXmlSheets(xml: string): Sheet[] {
  const sheets: StoredSheet[] = [];
  const cells = { count: 0 };
  let line = 0;
  readXml(
    xml,
    ['row'],
    (element) => {
      line = countIn(element.attributes.get('index'), line + 1);
      sheets.at(-1)?.add(rowOf(element, line));
      return sheets.length > MOST_SHEETS ? 'stop' : undefined;
    },
    ({ name, attributes }) => {
      if (name !== 'worksheet' || sheets.length > MOST_SHEETS) return;
      sheets.push(new StoredSheet(attributes.get('name') ?? `Sheet ${sheets.length + 1}`, cells));
      line = 0;
    },
  );
  return sheets.slice(0, MOST_SHEETS);
}
