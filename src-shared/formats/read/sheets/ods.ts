import { damaged } from '../bytes';
import { readXml, textInOrder, type XmlElement } from '../xml';
import { asClock, showNumber } from '../xlsx-cells';
import { MOST_SHEETS, type Sheet, type SheetRow } from './sheets';
import { type Cell, countIn, emptyRow, putCell, StoredSheet } from './stored-sheet';

const DURATION = /^(-?)P(?:(\d+)D)?T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/;
const MOST_SPACES = 100;

/** A paragraph's text, with its spans, links and counted spaces in their places. */
function shownText(element: XmlElement): string {
  if (element.name === 's') return ' '.repeat(Math.min(MOST_SPACES, countIn(element.attributes.get('c'))));
  if (element.name === 'tab' || element.name === 'line-break') return ' ';
  return element.name === 'annotation' ? '' : textInOrder(element, shownText);
}

/** A number is taken at its full precision, with the leading zeros or the unit that only its format shows. */
function numberText(value: number, shown: string): string {
  if (/^0\d+$/.test(shown) && Number(shown) === value) return shown;
  const suffix = /^[-−]?\d[\d.,' ]*([a-z°][^\d]*)$/i.exec(shown.slice(0, 80))?.[1];
  // A format may show a negative number as a positive one with a hemisphere.
  const size = /^\d/.test(shown) && /[SW]$/.test(suffix ?? '') ? Math.abs(value) : value;
  return showNumber(size, suffix && /[a-z]/i.test(suffix) ? { kind: 'suffixed', suffix } : { kind: 'plain' });
}

function clockText(duration: string): string {
  const [, sign, ...parts] = DURATION.exec(duration) ?? [];
  if (sign === undefined) return duration;
  const [days, hours, minutes, seconds] = parts.map((part) => Number(part ?? 0));
  return sign + asClock(days + hours / 24 + minutes / 1440 + seconds / 86_400);
}

function cellOf({ attributes, children }: XmlElement): Cell {
  const paragraphs = children.filter(({ name }) => name === 'p');
  const shown = paragraphs.map(shownText).join('\n').trim();
  const type = attributes.get('value-type') ?? '';
  const value = attributes.get('value') ?? '';
  if (/^\d{16,}$/.test(value)) return { text: value, isNumber: true };
  if (/^(?:float|currency|percentage)$/.test(type) && value !== '' && Number.isFinite(Number(value)))
    return { text: numberText(Number(value), shown), isNumber: true };
  if (type === 'time') return { text: clockText(attributes.get('time-value') ?? shown), isNumber: true };
  // With hyphens, a date would pass for degrees, minutes and seconds.
  const date = attributes.get('date-value')?.slice(0, 10).replaceAll('-', '/');
  const stored = attributes.get('string-value') ?? attributes.get('boolean-value')?.toUpperCase();
  return { text: date ?? (shown || (stored ?? '').trim()), isNumber: false };
}

function rowOf({ attributes, children }: XmlElement, line: number): SheetRow {
  const row = emptyRow(line, /collapse|filter/.test(attributes.get('visibility') ?? ''));
  let column = 0;
  for (const element of children.filter(({ name }) => name.endsWith('table-cell'))) {
    const cell = cellOf(element);
    const end = column + countIn(element.attributes.get('number-columns-repeated'));
    for (let at = column; cell.text && at < end; at++) putCell(row, at, cell);
    column = end;
  }
  return row;
}

/** The parser passes over an end tag that closes nothing. Between two rows, such a broken tag makes them one. */
function hasStrayEndTag(xml: string): boolean {
  const opened = new Set<string>();
  for (const [, end, start] of xml.matchAll(/<!\[CDATA\[[^]*?(?:\]\]>|$)|<\/([^>]*)|<([^\s<>/]+)/g)) {
    if (start) opened.add(start);
    else if (end !== undefined && !opened.has(end.trimEnd())) return true;
  }
  return false;
}

/** The sheets in an OpenDocument spreadsheet's `content.xml`, or in the flat form of the file. */
export function odsSheets(xml: string): Sheet[] {
  if (hasStrayEndTag(xml)) throw damaged('spreadsheet');
  const sheets: StoredSheet[] = [];
  const cells = { count: 0 };
  const hiddenStyles = new Set<string | undefined>();
  let style: string | undefined;
  let line = 1;
  readXml(
    xml,
    ['table-row', 'table-cell'],
    (element) => {
      // A row that has lost one of its tags leaves its cells, the next row or the rest of a tag out of place.
      const holdsStrays = element.text.trim() !== '' || element.children.some(({ name }) => name === 'table-row');
      if (element.name === 'table-cell' || holdsStrays) throw damaged('spreadsheet');
      const repeats = countIn(element.attributes.get('number-rows-repeated'));
      sheets.at(-1)?.add(rowOf(element, line), repeats);
      line += repeats;
      return sheets.length > MOST_SHEETS ? 'stop' : undefined;
    },
    ({ name, attributes }) => {
      if (name === 'style') style = attributes.get('name');
      if (name === 'table-properties' && attributes.get('display') === 'false') hiddenStyles.add(style ?? '');
      if (name !== 'table' || sheets.length > MOST_SHEETS) return;
      const title = attributes.get('name') ?? `Sheet ${sheets.length + 1}`;
      sheets.push(new StoredSheet(title, cells, hiddenStyles.has(attributes.get('style-name'))));
      line = 1;
    },
  );
  return sheets.slice(0, MOST_SHEETS);
}
