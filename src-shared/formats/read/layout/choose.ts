import { InputError } from '../../../common/errors';
import { formatCount } from '../../../common/format';
import {
  checkTextLimits,
  type Delimiter,
  rankDelimiters,
  readDelimited,
  type Row,
  sampleOf,
  sampleRows,
} from '../delimited';
import type { ReadOptions } from '../options';
import { hasRowNames } from '../row-names';
import { isPlaced, outlineOf, usualWidth } from '../table/outline';
import { EVIDENCE } from '../table/spellings';
import { mostly } from '../table/table';
import { ColumnKinds, isMisplaced } from './shifts';
import { spacedLayouts } from './spaced';
import { isMeasure } from './words';

/** What a header is worth. A reading of a higher rank wins, however few of its rows read. */
const RANK = { nothing: 0, valuesAlone: 1, namedButUnread: 2, named: 3 };
/** The points of a row that is shorter or longer than its table, where one of the right width has 1. */
const RAGGED = 0.9;
/** Between spaces, one cell with both coordinates may be a whole line that was not cut. */
const UNCUT = 0.5;
/** A reading between spaces that may have shifted a value is kept only for its message. */
const FLAWED = 0.01;

/** How well a table reads when its lines are cut in one way. */
interface Fit {
  delimiter: Delimiter;
  rows: Row[];
  rank: number;
  points: number;
  evidence: number;
  /** Whether every row reads, so that no other way can do better. */
  isWhole: boolean;
  /** Between spaces, a row whose values cannot be matched with the columns. */
  flaw?: { row: Row; width: number };
}

/** Free text in the last column runs on over several cells, or is absent. */
function withTailsJoined(rows: Row[], { width, firmWidth }: ColumnKinds, hasHeader: boolean): void {
  const last = hasHeader ? Math.max(width - 1, firmWidth) : firmWidth;
  if (!rows.some(({ cells }) => cells.length > last)) return;
  for (const row of rows) {
    if (row.cells.length >= last) row.cells = [...row.cells.slice(0, last), row.cells.slice(last).join(' ')];
  }
}

function fitOf(
  text: string,
  uncut: Row[],
  delimiter: Delimiter,
  isAligned: boolean,
  headerLine: number | undefined,
): Fit {
  const rows = uncut.filter((row) => !declaresWidths(row));
  const chosen = headerLine === undefined ? undefined : rows.findIndex(({ line }) => line === headerLine);
  const outline = outlineOf(rows, chosen);
  const { isNamed, columns, evidence } = outline;
  const header: Row | undefined = rows[outline.header];
  const data = rows.slice(outline.start);
  const fit = { delimiter, rows, evidence, isWhole: false };
  // Rows count for more, the more their values look like coordinates.
  const weight = 2 + evidence;
  if (header && hasRowNames(text, header.cells, data))
    return { ...fit, rank: RANK.named, points: weight * data.length };
  const placed = data.filter((row) => isPlaced(row, columns));
  if (placed.length === 0) {
    const isOverTable = isNamed && (data.length === 0 || usualWidth(data) > Math.max(...columns));
    return { ...fit, rank: isOverTable ? RANK.namedButUnread : RANK.nothing, points: Number(isNamed) };
  }

  const kinds = new ColumnKinds(placed, isNamed || delimiter !== 'space' ? header : undefined, columns);
  const doubtful = isAligned ? [] : placed.filter((row) => kinds.mayBeShifted(row));
  const rank = isNamed ? RANK.named : RANK.valuesAlone;
  const isWhole = doubtful.length === 0 && placed.length === data.length;
  if (delimiter !== 'space') {
    return { ...fit, rank, isWhole, points: weight * (placed.length - (1 - RAGGED) * doubtful.length) };
  }
  const row = doubtful.at(0) ?? (isNamed ? data : rows).find((each) => isMisplaced(each, outline));
  if (row) return { ...fit, rank, points: weight * placed.length * FLAWED, flaw: { row, width: kinds.width } };
  if (!isAligned && !(header && !isNamed)) withTailsJoined(placed, kinds, isNamed);
  if (columns.length === 1) return { ...fit, rank, points: weight * placed.length * UNCUT };
  return { ...fit, rank, isWhole, points: weight * placed.length };
}

/** The USGS's RDB files give each column's width and type below the header, and 16s is no latitude. */
function declaresWidths({ cells }: Row): boolean {
  return cells.length > 3 && cells.every((cell) => /^\d+[snd]$/.test(cell));
}

/** The first of the best. */
function bestOf(fits: Fit[]): Fit {
  return fits.reduce((best, fit) => ((fit.rank - best.rank || fit.points - best.points) > 0 ? fit : best));
}

/** The best reading between spaces. */
function spacedFit(text: string, headerLine: number | undefined): Fit {
  const fits: Fit[] = [];
  let hasWideGaps = false;
  for (const { cut, cutAt } of spacedLayouts(text)) {
    // Where wide gaps part the values, a single space is inside one, even if cutting there makes the counts agree.
    if (cutAt === 'spaces' && hasWideGaps) break;
    const rows = cut();
    if (!rows) continue;
    const fit = fitOf(text, rows, 'space', cutAt === 'columns', headerLine);
    fits.push(fit);
    if (fit.isWhole && fit.rank === RANK.named) break;
    if (cutAt === 'wide gaps' && fit.rank === RANK.named)
      hasWideGaps = rows.every(({ cells }) => !cells.some(isUndercut));
  }
  return bestOf(fits);
}

/** Whether a cell holds a measure and something else, and so was not cut enough. */
function isUndercut(cell: string): boolean {
  return !isMeasure(cell) && cell.split(' ').some(isMeasure);
}

/** Any two numbers in a name or a note would pass for a position between spaces, in a file that has a separator. */
function rulesOutSpaces({ rows, delimiter }: Fit, spaced: Fit): boolean {
  if (spaced.rank !== RANK.valuesAlone || spaced.evidence >= EVIDENCE.manyDecimals || delimiter === 'tab') return false;
  const cuts = rows.filter(({ cells }) => cells.length > 1).map(({ cells }) => cells.join(','));
  const isDecimalComma = delimiter === 'comma' && mostly(cuts, (line) => /\d,\d+\S* +\S*\d,\d/.test(line));
  return cuts.length > 0.8 * rows.length && !isDecimalComma;
}

/** The separator under which the first part of the table reads best. */
export function chooseDelimiter(text: string, headerLine: number | undefined): Delimiter {
  const ranked = rankDelimiters(text);
  if (ranked.length === 1) return ranked[0];
  const marked = ranked
    .filter((delimiter) => delimiter !== 'space')
    .map((delimiter) => fitOf(text, sampleRows(text, delimiter), delimiter, false, headerLine))
    .filter(({ rows }) => rows.some(({ cells }) => cells.length > 1));
  if (marked.length === 0) return ranked[0];
  const best = bestOf(marked);
  if (best.isWhole && best.rank === RANK.named) return best.delimiter;
  const spaced = spacedFit(sampleOf(text), headerLine);
  if (marked.some((fit) => rulesOutSpaces(fit, spaced))) return best.delimiter;
  const chosen = bestOf([best, spaced]);
  return chosen.rank === RANK.nothing && chosen.points === 0 ? ranked[0] : chosen.delimiter;
}

/** A text's rows. Between spaces, they are cut in the way under which the whole table reads best. */
export function cutRows(text: string, delimiter: Delimiter, { headerLine }: ReadOptions): Row[] {
  if (delimiter !== 'space') return readDelimited(text, delimiter).filter((row) => !declaresWidths(row));
  checkTextLimits(text);
  const { rows, flaw } = spacedFit(text, headerLine);
  if (!flaw) return rows;
  throw new InputError(
    `Line ${flaw.row.line} has ${formatCount(flaw.row.cells.length, 'value')} between spaces, which cannot be matched with the table’s ${formatCount(flaw.width, 'column')}. Line the columns up, or separate them with commas or tabs.`,
  );
}
