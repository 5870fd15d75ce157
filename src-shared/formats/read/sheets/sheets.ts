import { InputError } from '../../../common/errors';
import { listSome, quote } from '../../../common/text';
import type { Row } from '../delimited';
import type { Findings } from '../findings';
import { findNamed } from '../named';
import { NeedsAnswer, type ReadOptions } from '../options';
import { findNamedHeader, hasPositions, splitHeader } from '../table/header-row';
import type { Table } from '../table/table';

export interface Sheet {
  name: string;
  isHidden: boolean;
  /** At most `most` rows, from the top. */
  rows(most?: number): SheetRow[];
}

export type SheetRow = Row & { isHidden: boolean };

export const MOST_COLUMNS = 1100;
export const MOST_SHEETS = 200;
const PEEKED_ROWS = 40;

/** The sheet that was asked for, or else the first visible one that looks like a site list. */
function chooseSheet(sheets: Sheet[], wanted: string | undefined, findings: Findings): Sheet {
  if (wanted !== undefined) return findNamed(sheets, wanted, 'sheet');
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

export function tableFromSheets(sheets: Sheet[], options: ReadOptions, findings: Findings): Table {
  if (sheets.length === 0) throw new InputError('The workbook has no sheets.');
  findings.guesses.sheets = sheets.map(({ name }) => name);
  const sheet = chooseSheet(sheets, options.sheet, findings);
  findings.guesses.sheet = sheet.name;
  const rows = sheet.rows();
  if (rows.length === 0) throw new NeedsAnswer(`The sheet ${quote(sheet.name)} is empty.`, 'sheet');
  const hidden = rows.filter(({ isHidden }) => isHidden).map(({ line }) => `row ${line}`);
  findings.warnAbout(hidden, 'row', (count) => `Also read ${count} that the sheet hides or filters out`);
  return { ...splitHeader(rows, options.headerLine, findings), rowNoun: 'row', favoursPoint: true };
}
