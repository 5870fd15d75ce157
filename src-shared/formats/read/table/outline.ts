import type { Row } from '../delimited';
import { filledCount, isUnitsRow } from './header-names';
import { HEADER_SCORERS, wordsOf } from './header-words';
import { guessPositionColumns } from './position-values';
import { EVIDENCE, evidenceOfAngle, isBothCoordinates, isCoordinate, looksLikeValue } from './spellings';
import { cellOf, isBlank } from './table';

/** Where a table's header, data and positions are. Rows are given by their indexes. */
export interface Outline {
  /** −1 if there is none. */
  header: number;
  /** The first row of data, below any row of units. */
  start: number;
  /** Whether the header names the position. */
  isNamed: boolean;
  /** Two for the coordinates, one for both, or none if no position was found. */
  columns: number[];
  /** For columns that only their values point to. */
  evidence: number;
}

const SEARCHED_ROWS = 300;
/** Rows past the last searched one that also judge a header. */
const JUDGED_ROWS = SEARCHED_ROWS + 50;
const MOST_COLUMNS = 1000;
/** What a header loses for each row between it and its first position, in rows that read. */
const GAP_COST = 0.25;

/** Whether a row has a position in the columns of an outline. */
export function isPlaced(row: Row, columns: number[]): boolean {
  if (columns.length === 1) return isBothCoordinates(cellOf(row, columns[0]));
  return columns.length > 0 && columns.every((column) => isCoordinate(cellOf(row, column)));
}

export function holdsPosition({ cells }: Row): boolean {
  const first = cells.slice(0, 200);
  return first.filter(isCoordinate).length >= 2 || first.some(isBothCoordinates);
}

/** The ways in which a row's cells could name a position, each with the strength of its names. */
function namedColumns({ cells }: Row): { columns: number[]; strength: number }[] {
  const first = cells.slice(0, MOST_COLUMNS);
  const words = first.map((cell) => (/\p{L}/u.test(cell) ? wordsOf(cell) : []));
  // In a row with angles, a lone N or E is a hemisphere, and no name for a northing.
  const hasAngles =
    first.some((cell) => /\d[.,]\d\d|\d\d[.,]\d|\d[°º]/.test(cell)) ||
    first.filter((cell) => /^\d\d$/.test(cell)).length > 1;
  const leastScore = hasAngles ? 2 : 1;
  const [lats, lons, pairs] = [HEADER_SCORERS.lat, HEADER_SCORERS.lon, HEADER_SCORERS.position].map((scorer) =>
    words
      .map((cell, column) => ({ column, score: scorer(cell) }))
      .filter(({ column, score }) => score >= (looksLikeValue(cells[column]) ? 2 : leastScore))
      .sort((a, b) => b.score - a.score)
      .slice(0, 3),
  );
  return [
    ...lats.flatMap((lat) =>
      lons.map((lon) => ({ columns: [lat.column, lon.column], strength: lat.score + lon.score })),
    ),
    ...pairs.map(({ column, score }) => ({ columns: [column], strength: score })),
  ];
}

export function namesPosition(row: Row): boolean {
  return namedColumns(row).some(({ columns }) => columns.length === 2);
}

function startBelow(rows: Row[], header: number): number {
  return header >= 0 && isUnitsRow(rows[header + 1], rows[header].cells) ? header + 2 : header + 1;
}

/** Of the `candidates` that name a position, the one under which most rows read, and above which fewest are lost. */
function namedOutline(rows: Row[], candidates: number[]): Outline | undefined {
  const placedBy = new Map<string, number[]>();
  const placedIn = (columns: number[]): number[] => {
    const placed = placedBy.get(columns.join()) ?? [...rows.keys()].filter((at) => isPlaced(rows[at], columns));
    placedBy.set(columns.join(), placed);
    return placed;
  };
  const firstPosition = rows.findIndex(holdsPosition);
  const scored = candidates.flatMap((header) =>
    namedColumns(rows[header]).flatMap(({ columns, strength }) => {
      const start = startBelow(rows, header);
      const placed = placedIn(columns);
      const below = placed.filter((at) => at >= start);
      const outline = { header, start, isNamed: true, columns, evidence: EVIDENCE.marked };
      if (below.length > 0) {
        const lost = placed.length - below.length;
        return [{ outline, strength, reads: true, points: below.length - lost - GAP_COST * (below[0] - start) }];
      }
      // A header over nothing readable still gives the best error, unless it is itself among the data.
      const isAmongData = firstPosition >= 0 && firstPosition <= header;
      return columns.length === 1 || isAmongData ? [] : [{ outline, strength, reads: false, points: header }];
    }),
  );
  const readable = scored.filter(({ reads }) => reads).sort((a, b) => b.points - a.points || b.strength - a.strength);
  return (readable.at(0) ?? scored.sort((a, b) => b.strength - a.strength || b.points - a.points).at(0))?.outline;
}

/** The commonest number of cells. Titles come first, so the later rows win a tie. */
export function usualWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  let usual = 0;
  for (const { cells } of rows) {
    const count = (counts.get(cells.length) ?? 0) + 1;
    counts.set(cells.length, count);
    if (count >= (counts.get(usual) ?? 0)) usual = cells.length;
  }
  return usual;
}

/** A row of the table whose position is mistyped or missing. It must be reported, not taken for a header or a title. */
function isFaultyData(row: Row, columns: number[], width: number): boolean {
  const cells = columns.map((column) => cellOf(row, column));
  if (cells.some((cell) => evidenceOfAngle(cell) >= EVIDENCE.fewDecimals && /[.,°º]/.test(cell))) return true;
  return row.cells.length === width && cells.every((cell) => looksLikeValue(cell) || (cell !== '' && isBlank(cell)));
}

/** With no known names, the values point to the columns, and the row above the data is a header if it is as wide. */
function unnamedOutline(rows: Row[], chosenHeader: number | undefined): Outline {
  const likely = rows.slice((chosenHeader ?? -1) + 1).filter(holdsPosition);
  const width = usualWidth(likely);
  const guess = guessPositionColumns(
    likely.filter(({ cells }) => cells.length === width),
    Array.from({ length: width }, (_, column) => column),
  );
  const found = { isNamed: false, columns: [], evidence: EVIDENCE.none, ...guess };
  if (chosenHeader !== undefined) return { ...found, header: chosenHeader, start: startBelow(rows, chosenHeader) };
  if (likely.length === 0) {
    const widest = Math.max(...rows.slice(0, 10).map(filledCount));
    const header = rows.findIndex((row) => filledCount(row) === widest);
    return { ...found, header, start: header + 1 };
  }
  if (!guess) {
    const start = rows.indexOf(likely[0]);
    return { ...found, header: isAsWide(rows[start - 1], rows[start]) ? start - 1 : -1, start };
  }
  const { columns } = guess;
  const start = rows.findIndex((row) => isPlaced(row, columns) || isFaultyData(row, columns, width));
  const above = rows[start - 1];
  const isHeader = isAsWide(above, rows[start]) && !columns.some((column) => looksLikeValue(cellOf(above, column)));
  return { ...found, header: isHeader ? start - 1 : -1, start };
}

/** The first column's header may be missing. */
function isAsWide(header: Row | undefined, row: Row): header is Row {
  return filledCount(header) >= Math.max(2, filledCount(row) - 1);
}

/** The outline under which the table reads best. `header` is the operator's choice of row, or −1 for none. */
export function outlineOf(all: Row[], header?: number): Outline {
  const rows = all.slice(0, Math.max(0, header ?? 0) + JUDGED_ROWS);
  const candidates = header === undefined ? [...rows.slice(0, SEARCHED_ROWS).keys()] : [header].filter((at) => at >= 0);
  return namedOutline(rows, candidates) ?? unnamedOutline(rows, header);
}
