import { InputError } from '../../common/errors';
import { formatCount, formatNumber } from '../../common/format';
import { LIMITS } from '../../mission/schema';

export const MOST_ROWS = 100_000;
/** Levels of nesting. */
export const DEEPEST = 100;
/** As many as a spreadsheet has. */
export const MOST_COLUMNS = 16_384;
const MOST_CELLS = 12_000_000;

export function checkFileSize(bytes: number, subject = 'The file is'): void {
  if (bytes > LIMITS.fileBytes)
    throw new InputError(`${subject} larger than the limit of ${LIMITS.fileBytes / 1e6} MB.`);
}

export function tooManyRows(most = MOST_ROWS): InputError {
  return new InputError(`The file has more than ${formatNumber(most)} rows or points, which is past the limit.`);
}

export function tooManyColumns(line: number): InputError {
  return new InputError(`Line ${line} has more than ${formatNumber(MOST_COLUMNS)} columns, which is past the limit.`);
}

export function checkCellCount(count: number): void {
  if (count > MOST_CELLS)
    throw new InputError(`The table has more than ${formatNumber(MOST_CELLS)} cells, which is past the limit.`);
}

export function tooManySites(): InputError {
  return new InputError(
    `The file has more than ${formatCount(LIMITS.sites, 'site')}, which is the limit for a mission.`,
  );
}

/** Lets a map file that is past the limits be refused before all of it is read. */
export function checkPointCount(points: number, distinctPositions: number): void {
  if (points > MOST_ROWS) throw tooManyRows();
  // The base, and a point with no position, may each come on top of the sites.
  if (distinctPositions > LIMITS.sites + 2) throw tooManySites();
}
