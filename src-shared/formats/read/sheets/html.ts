import { Parser } from 'htmlparser2';
import { InputError } from '../../../common/errors';
import { DEEPEST } from '../limits';
import { MOST_COLUMNS, MOST_SHEETS, type Sheet } from './sheets';
import { countIn, emptyRow, putCell, StoredSheet } from './stored-sheet';

type Attributes = Record<string, string | undefined>;

const BREAKS = new Set(['br', 'p', 'div', 'li']);
const UNSHOWN = new Set(['script', 'style']);

/** Lays one table's cells out in rows and columns, round those that span several. */
class OpenTable {
  private row = emptyRow(1);
  private column = 0;
  /** For each column, the last row that a cell from above covers. */
  private readonly coveredTo: number[] = [];
  private cell: { attributes: Attributes; text: string } | undefined;

  constructor(private readonly sheet: StoredSheet) {}

  openCell(attributes: Attributes): void {
    this.closeCell();
    this.cell = { attributes, text: '' };
  }

  write(text: string): void {
    if (this.cell) this.cell.text += text;
  }

  closeCell(): void {
    if (!this.cell) return;
    const { attributes, text } = this.cell;
    this.cell = undefined;
    while (this.coveredTo[this.column] >= this.row.line) this.column++;
    // Excel shows a number rounded, and keeps the whole of it here.
    const number = attributes['x:num'];
    putCell(this.row, this.column, { text: number || text.replace(/\s+/g, ' ').trim(), isNumber: Boolean(number) });
    const end = this.column + countIn(attributes.colspan);
    const rows = countIn(attributes.rowspan);
    for (let at = this.column; rows > 1 && at < Math.min(end, MOST_COLUMNS); at++)
      this.coveredTo[at] = this.row.line + rows - 1;
    this.column = end;
  }

  closeRow(): void {
    this.closeCell();
    this.sheet.add(this.row);
    this.row = emptyRow(this.row.line + 1);
    this.column = 0;
  }
}

/** Each table of a web page as a sheet. Many web services hand out such a page as .xls. */
export function htmlSheets(html: string): Sheet[] {
  const sheets: StoredSheet[] = [];
  const cells = { count: 0 };
  const open: OpenTable[] = [];
  let depth = 0;
  let isShown = true;
  const parser = new Parser({
    onopentag(name, attributes) {
      if (++depth > DEEPEST) throw new InputError(`The HTML is nested more than ${DEEPEST} levels deep.`);
      isShown = !UNSHOWN.has(name);
      if (name === 'td' || name === 'th') open.at(-1)?.openCell(attributes);
      if (BREAKS.has(name)) open.at(-1)?.write(' ');
      if (name !== 'table') return;
      const sheet = new StoredSheet(`Table ${sheets.length + 1}`, cells);
      if (sheets.length < MOST_SHEETS) sheets.push(sheet);
      open.push(new OpenTable(sheet));
    },
    ontext(text) {
      if (isShown) open.at(-1)?.write(text);
    },
    onclosetag(name, isImplied) {
      depth--;
      isShown = true;
      if (name === 'td' || name === 'th') open.at(-1)?.closeCell();
      if (name === 'tr') open.at(-1)?.closeRow();
      if (name !== 'table') return;
      if (isImplied && !/<\/(?:body|html)/i.test(html.slice(-200)))
        throw new InputError('The HTML ends inside a table. Was the file cut short?');
      open.pop()?.closeRow();
    },
  });
  parser.end(html);
  if (sheets.length === 0) throw new InputError('This is a web page with no table in it. Save the sites as CSV.');
  return sheets;
}
