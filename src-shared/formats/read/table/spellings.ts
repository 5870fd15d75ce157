import { readAngle } from '../../../geo/angles';
import { isPair } from '../../../geo/pairs';

/** How strongly its spelling says that a value is a coordinate, and not a count, a depth or a time. */
export const EVIDENCE = {
  none: -1,
  whole: 0,
  parts: 1,
  gridMetres: 1.5,
  fewDecimals: 2,
  manyDecimals: 3,
  packed: 4,
  marked: 5,
};

const GRID_NUMBER = /^-?[1-9]\d{4,7}(?:[.,]\d+)?$/;
const GRID_VALUE = /^[EN]? ?[+−-]?\d[\d.,'’ \u00a0\u202f]*m? ?[EN]?$/i;

/** Whether a cell begins as a number or an angle does, even if it then goes wrong. No header of a coordinate does. */
export function looksLikeValue(cell: string): boolean {
  return /^(?:[([]? ?[+−–-]? ?[.,]?|[NSEW] {0,2})\d/.test(cell);
}

/** Degrees in any spelling, or metres on a grid. */
export function isCoordinate(cell: string): boolean {
  return readAngle(cell) !== undefined || GRID_VALUE.test(cell);
}

export function isBothCoordinates(cell: string): boolean {
  return isPair(cell) && (!readAngle(cell) || /^\S+\.\d+ \S+\.\d+$/.test(cell));
}

function evidenceOfDecimals(cell: string): number {
  if (/[.,]\d{3}/.test(cell)) return EVIDENCE.manyDecimals;
  return /[.,]\d/.test(cell) ? EVIDENCE.fewDecimals : EVIDENCE.whole;
}

export function evidenceOfAngle(cell: string): number {
  const angle = readAngle(cell);
  if (!angle || Math.abs(angle.degrees) > 360) return EVIDENCE.none;
  // N1 and W2 are far more often ids.
  if (/^[NSEW]\d{1,3}$/i.test(cell)) return EVIDENCE.parts;
  // S0012 may be an id too, and so yields to an angle that has marks or a fraction.
  if (/^[NSEW]\d+$/i.test(cell)) return EVIDENCE.packed;
  if (angle.axis || /[°º]/.test(cell)) return EVIDENCE.marked;
  return evidenceOfDecimals(cell) + (/\d[ :'-]+\d/.test(cell) ? EVIDENCE.parts : 0);
}

export function evidenceOfGridNumber(cell: string): number {
  return GRID_NUMBER.test(cell) ? Math.max(EVIDENCE.gridMetres, evidenceOfDecimals(cell)) : EVIDENCE.none;
}

export function evidenceOfPair(cell: string): number {
  if (!isBothCoordinates(cell)) return EVIDENCE.none;
  return /[°ºa-z]/i.test(cell) ? EVIDENCE.marked : evidenceOfDecimals(cell);
}
