import { readAngle } from '../../../geo/angles';
import type { Row } from '../delimited';
import { EVIDENCE, evidenceOfAngle, evidenceOfGridNumber, evidenceOfPair } from './spellings';
import { mostly, valuesOf } from './table';

/** Where a table's values say that its positions are. */
export interface PositionGuess {
  /** The latitude's or northing's column and then the other's, or one column for both. */
  columns: number[];
  evidence: number;
}

const JUDGED_VALUES = 40;
const MOST_COLUMNS = 200;
/** Coordinates are nearly always neighbours. This is taken from the evidence of two columns that are not. */
const APART = 0.75;
/** This is taken where only one of the two has marks, or where the first counts the rows. */
const DOUBT = 0.5;

const valuesIn = (rows: readonly Row[], column: number): string[] => valuesOf(rows, column, JUDGED_VALUES);

/** The evidence that most of a column's values reach. */
function evidenceIn(values: string[], evidenceOf: (cell: string) => number): number {
  const sorted = values.map(evidenceOf).sort((a, b) => a - b);
  return sorted[Math.floor((sorted.length - 1) / 2)] ?? EVIDENCE.none;
}

function countsRows(values: string[]): boolean {
  return (
    values.every((cell, at) => /^\d+$/.test(cell) && Number(cell) === Number(values[0]) + at) && Number(values[0]) < 2
  );
}

function holdsLetters(rows: readonly Row[], column: number, letters: RegExp): boolean {
  return mostly(valuesIn(rows, column), (cell) => letters.test(cell));
}

/** Whether `count` columns from `first` hold whole degrees, then minutes, and perhaps seconds. */
function holdsParts(rows: readonly Row[], first: number, count: number): boolean {
  const patterns = [/^[+−-]?[0-3]?\d?\d$/, /^[0-5]?\d$/].slice(0, count - 1);
  patterns.push(count === 1 ? /^\d{1,3}(?:[.,]\d+)?$/ : /^[0-6]?\d(?:[.,]\d+)?$/);
  return patterns.every((pattern, at) => mostly(valuesIn(rows, first + at), (cell) => pattern.test(cell)));
}

/** A position that is spread over columns, such as 46 | 15.6 | N | 7 | 30.2 | W, whose degrees are in these two. */
export function spreadPosition(
  rows: readonly Row[],
  first: number,
  second: number,
): { partCount: number; evidence: number } | undefined {
  const stride = second - first;
  if (stride < 2 || stride > 4) return undefined;
  const hasHemispheres = [stride - 1, -1].some(
    (offset) => holdsLetters(rows, first + offset, /^[NS]$/i) && holdsLetters(rows, second + offset, /^[EWO]$/i),
  );
  const partCount = hasHemispheres ? stride - 1 : stride;
  if (partCount > 3 || ![first, second].every((column) => holdsParts(rows, column, partCount))) return undefined;
  if (hasHemispheres) return { partCount, evidence: EVIDENCE.marked };
  const lastParts = [first, second].map((column) =>
    evidenceIn(valuesIn(rows, column + partCount - 1), evidenceOfAngle),
  );
  const decimals = Math.min(...lastParts);
  // Four whole numbers in a row could be anything.
  if (partCount === 2 && decimals === EVIDENCE.whole) return undefined;
  return { partCount, evidence: decimals + EVIDENCE.parts };
}

function* guessesAmong(rows: readonly Row[], columns: number[]): Generator<PositionGuess> {
  const profiles = columns.map((column) => {
    const values = valuesIn(rows, column);
    const [angle, grid, pair] = [evidenceOfAngle, evidenceOfGridNumber, evidenceOfPair].map((evidenceOf) =>
      evidenceIn(values, evidenceOf),
    );
    return { column, values, angle, grid, pair, axis: readAngle(values[0] ?? '')?.axis };
  });
  for (const [at, first] of profiles.entries()) {
    yield { columns: [first.column], evidence: first.pair };
    if (first.angle === EVIDENCE.none && first.grid === EVIDENCE.none) continue;
    for (const second of profiles.slice(at + 1)) {
      const areNeighbours = second.column === first.column + 1;
      // On a grid, the easting comes first.
      if (areNeighbours) yield { columns: [second.column, first.column], evidence: Math.min(first.grid, second.grid) };
      const both = [first.column, second.column];
      let evidence = Math.min(first.angle, second.angle);
      if (evidence === EVIDENCE.none || (first.axis && first.axis === second.axis)) continue;
      if (!areNeighbours && evidence < EVIDENCE.marked) evidence -= APART;
      else if (Boolean(first.axis) !== Boolean(second.axis) || countsRows(first.values)) evidence -= DOUBT;
      yield {
        columns: first.axis === 'lon' || second.axis === 'lat' ? both.toReversed() : both,
        evidence: spreadPosition(rows, first.column, second.column)?.evidence ?? evidence,
      };
    }
  }
}

/** Of `columns`, those whose values look most like positions. The leftmost win a tie. */
export function guessPositionColumns(rows: readonly Row[], columns: number[]): PositionGuess | undefined {
  let best: PositionGuess | undefined;
  for (const guess of guessesAmong(rows, columns.slice(0, MOST_COLUMNS))) {
    if (guess.evidence > (best?.evidence ?? EVIDENCE.none)) best = guess;
  }
  return best;
}
