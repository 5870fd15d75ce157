import { type CellObject, read, set_cptable, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { InputError } from '../../../common/errors';
import { damaged } from '../bytes';
import { dosCodePages } from '../dos-code-pages';
import { numberStyleOf, showNumber } from '../xlsx-cells';
import { compoundStream } from './compound-file';
import { MOST_SHEETS, type Sheet } from './sheets';
import { type Cell, emptyRow, putCell, StoredSheet } from './stored-sheet';
import { hasPassword, withValuesOnly } from './xls-records';

const FIRST_RECORD = 0x09;
/** The version in the first record of Excel 97 and later, whose text is Unicode. */
const UNICODE_VERSION = 6;

function workbookStream(bytes: Uint8Array): Uint8Array {
  // Before Excel 5, a file was the stream alone.
  if (bytes[0] === FIRST_RECORD) return bytes;
  const stream = compoundStream(bytes, ['Workbook', 'Book']);
  if (stream) return stream;
  if (compoundStream(bytes, ['EncryptedPackage'])) throw hasPassword();
  throw new InputError('This is an Office document, but not a workbook. Save the sites as CSV.');
}

function parse(stream: Uint8Array): WorkBook {
  if (stream[5] !== UNICODE_VERSION) set_cptable(dosCodePages.get());
  try {
    return read(stream, { type: 'array', dense: true, cellNF: true, cellText: false, cellFormula: false });
  } catch {
    throw damaged('workbook');
  }
}

function cellOf({ t: type, v: value, z: format }: CellObject): Cell {
  if (type === 'e') return { text: '#VALUE!', isNumber: false };
  if (typeof value === 'boolean') return { text: value ? 'TRUE' : 'FALSE', isNumber: false };
  if (typeof value !== 'number') return { text: String(value ?? '').trim(), isNumber: false };
  if (!Number.isFinite(value)) return { text: '#NUM!', isNumber: false };
  return { text: showNumber(value, numberStyleOf(String(format ?? ''))), isNumber: true };
}

function fill(sheet: StoredSheet, source: WorkSheet | undefined): StoredSheet {
  const data: CellObject[][] = source?.['!data'] ?? [];
  // Both lists have holes, which `forEach` passes over.
  data.forEach((cells, index) => {
    const row = emptyRow(index + 1, Boolean(source?.['!rows']?.[index]?.hidden));
    cells.forEach((cell, column) => putCell(row, column, cellOf(cell)));
    sheet.add(row);
  });
  return sheet;
}

/** The sheets of a binary Excel workbook, from Excel 2 to Excel 2003. */
export function xlsSheets(bytes: Uint8Array): Sheet[] {
  const { SheetNames: names, Sheets: sources, Workbook: details } = parse(withValuesOnly(workbookStream(bytes)));
  const cells = { count: 0 };
  return names.slice(0, MOST_SHEETS).map((name, index) => {
    const isHidden = Boolean(details?.Sheets?.[index]?.Hidden);
    return fill(new StoredSheet(name, cells, isHidden), sources[name]);
  });
}
