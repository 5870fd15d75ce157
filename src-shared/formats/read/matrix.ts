import { InputError } from '../../common/errors';
import { formatCount, formatDistance } from '../../common/format';
import { decimalMarkOf, type DecimalMark } from '../../common/numbers';
import { listSome, plainText, quote } from '../../common/text';
import { metresIn } from '../../common/unit-names';
import { parseDistance } from '../../common/units';
import { LIMITS, type Place } from '../../mission/schema';
import { readDelimited, type Row } from './delimited';
import { Findings } from './findings';
import { checkFileSize } from './limits';
import { warnOfDoubtfulDistances } from './matrix-doubts';
import { type Entry, matrixEntries } from './matrix-layout';
import { NeedsAnswer, type Remark } from './options';
import { decodeText } from './text';
import { firstSheetRows, isWorkbook } from './xlsx';
import { isZip, openZip } from './zip';

export interface MatrixOptions {
  /** For cells that have none of their own. */
  unit?: string;
  decimal?: DecimalMark;
}

export interface MatrixReading {
  distances: number[][];
  unit: string;
  warnings: Remark[];
}

const MOST_PAIRS = (LIMITS.sitesWithDistances + 1) ** 2 + 10;

function rowsOf(bytes: Uint8Array): Row[] {
  checkFileSize(bytes.length);
  if (!isZip(bytes)) return readDelimited(decodeText(bytes).text, undefined, MOST_PAIRS);
  const archive = openZip(bytes);
  if (!isWorkbook(archive)) throw new InputError('Distances must be in a CSV file or a workbook.');
  return firstSheetRows(archive);
}

function nameEntry({ row, column }: Entry): string {
  return `Line ${row.line}, column ${column + 1}`;
}

function chooseMark(entries: Entry[]): DecimalMark {
  let doubtful: Entry | undefined;
  for (const entry of entries) {
    const cell = entry.row.cells[entry.column];
    if (entry.row.isNumber?.[entry.column] || !/[.,]/.test(cell)) continue;
    const mark = decimalMarkOf(plainText(cell.slice(0, 80)).replace(/ ?[a-z ]+$/i, ''));
    if (mark === 'either') doubtful ??= entry;
    else if (mark) return mark;
  }
  const cell = doubtful?.row.cells[doubtful.column];
  if (!doubtful || !cell?.includes(',')) return 'point';
  throw new NeedsAnswer(
    `${nameEntry(doubtful)}: ${quote(cell)} is ambiguous. It could be ${cell.replace(',', '')} or ${cell.replace(',', '.')}.`,
    'decimal',
  );
}

/** Fills each half from the other. Where the two ways differ, a plan must allow for the longer. */
function symmetrise(distances: number[][], ids: readonly string[], findings: Findings): void {
  const [missing, uneven]: string[][] = [[], []];
  for (const [i, row] of distances.entries()) {
    if (row[i] > 0)
      throw new InputError(
        `${quote(ids[i])} is ${formatDistance(row[i])} from itself. Are the rows and columns in the same order?`,
      );
    row[i] = 0;
    for (let j = 0; j < i; j++) {
      const known = [row[j], distances[j][i]].filter((metres) => !Number.isNaN(metres));
      if (known.length === 0 || known[0] !== known.at(-1))
        (known.length === 0 ? missing : uneven).push(`${quote(ids[j])} to ${quote(ids[i])}`);
      row[j] = distances[j][i] = Math.max(...known);
    }
  }
  if (missing.length > 0) throw new InputError(`There is no distance from ${listSome(missing)}.`);
  findings.warnAbout(uneven, 'pair', (count) => `Took the longer way for ${count} whose two directions differ`);
}

/** A symmetric matrix in metres, in the order of `places`, from a grid or from a list of pairs. */
export function readMatrix(bytes: Uint8Array, places: readonly Place[], options: MatrixOptions = {}): MatrixReading {
  const ids = places.map(({ id }) => id);
  if (ids.length > LIMITS.sitesWithDistances + 1)
    throw new InputError(
      `Only a mission of at most ${formatCount(LIMITS.sitesWithDistances, 'site')} can have distances.`,
    );
  const findings = new Findings();
  const { entries, caption } = matrixEntries(rowsOf(bytes), ids, findings);
  const written = caption
    .slice(0, 300)
    .replace(/nautical miles?/i, 'NM')
    .split(/[^a-z]+/i)
    .findLast((word) => metresIn(word));
  const unit = options.unit ?? written ?? 'm';
  if (
    !options.unit &&
    !written &&
    entries.some(({ row, column }) => /[1-9][\d.,]*$/.test(row.cells[column].slice(-20)))
  )
    findings.warn('The distances name no unit, and were read as metres.', 'units');
  const mark = options.decimal ?? chooseMark(entries);
  const distances = ids.map(() => ids.map(() => NaN));
  for (const entry of entries) {
    const { row, column, from, to } = entry;
    try {
      const metres = parseDistance(row.cells[column], unit, row.isNumber?.[column] ? 'point' : mark);
      if (distances[from][to] >= 0 && distances[from][to] !== metres)
        throw new InputError(`${quote(ids[from])} to ${quote(ids[to])} already has another distance.`);
      distances[from][to] = metres;
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${nameEntry(entry)}: ${error.message}`) : error;
    }
  }
  symmetrise(distances, ids, findings);
  warnOfDoubtfulDistances(distances, places, findings);
  return { distances, unit, warnings: findings.warnings };
}
