import { readNumber } from '../../../common/numbers';
import type { Row } from '../delimited';
import type { Findings } from '../findings';
import { coordinateUnitOf } from './header-words';
import { cellOf, nameColumn, type Table, valuesOf } from './table';

export type TextReader = (row: Row) => string;

interface Notation {
  name: string;
  /** Respells a bare number as an angle. */
  respell: (whole: string, fraction: string) => string;
}

export const LETTER_O = /^O(?= ?\d)|(?<=[\d°º'’′"″] ?)O$/;
const BARE_NUMBER = /^([+−-]?)(\d+)(?:[.,](\d+))?$/;

/** DD.MMSS, as calculators and survey instruments have it. */
const SECONDS_AFTER_POINT: Notation = {
  name: 'degrees, then minutes and seconds after the point',
  respell: (whole, fraction) => `${whole} ${fraction.padEnd(5, '0').replace(/(..)(..)/, '$1 $2.')}`,
};
const PACKED_SECONDS: Notation = {
  name: 'degrees, minutes and seconds run together',
  respell: (whole, fraction) => `${whole.padStart(5, '0').replace(/(..)(..)$/, ' $1 $2')}.${fraction}`,
};
const PACKED_MINUTES: Notation = {
  name: 'degrees and minutes run together',
  respell: (whole, fraction) => `${whole.padStart(3, '0').replace(/..$/, ' $&')}.${fraction}`,
};
const RADIANS: Notation = {
  name: 'radians',
  respell: (whole, fraction) => {
    const radians = Number(`${whole}.${fraction}`);
    // A larger number marks a missing value, or is a fault that reading it as degrees will report.
    return radians > 2 * Math.PI ? `${whole}.${fraction}` : ((radians * 180) / Math.PI).toFixed(10);
  },
};

function notationOf(header: string, hasLargeNumbers: boolean): Notation | undefined {
  if (coordinateUnitOf(header) === 'radians') return hasLargeNumbers ? undefined : RADIANS;
  if (/dd?\.mmss/i.test(header)) return SECONDS_AFTER_POINT;
  if (!hasLargeNumbers || !/ddmm/i.test(header)) return undefined;
  return /ddmmss/i.test(header) ? PACKED_SECONDS : PACKED_MINUTES;
}

/** Reads a coordinate's cells, with bare numbers respelled if the header says that they are not decimal degrees. */
export function notationReader(table: Table, column: number, other: number, findings: Findings): TextReader {
  const hasLargeNumbers = [column, other].some((either) =>
    valuesOf(table.rows, either).some((cell) => /^[+−-]?(?!9{3})\d{4}/.test(cell)),
  );
  const notation = notationOf(table.headers[column], hasLargeNumbers);
  if (!notation) return (row) => cellOf(row, column);
  findings.warn(`The values in ${nameColumn(table, column)} were read as ${notation.name}, as its header says.`);
  return (row) => {
    const cell = cellOf(row, column);
    const plain = /\de/i.test(cell) ? (readNumber(cell, 'point')?.toFixed(12) ?? cell) : cell;
    const [, sign, whole, fraction = '0'] = BARE_NUMBER.exec(plain) ?? [];
    return whole === undefined || /^9{3,}$/.test(whole) ? cell : sign + notation.respell(whole, fraction);
  };
}

/** O is ouest, oeste or ovest beside an E, and Ost or oost beside a W. Alone, it could be either. */
export function settleLetterO(table: Table, column: number, read: TextReader, findings: Findings): TextReader {
  if (!table.rows.some((row) => LETTER_O.test(read(row)))) return read;
  const [hasEast, hasWest] = [/^E|E$/, /^W|W$/].map((letter) => table.rows.some((row) => letter.test(read(row))));
  if (hasEast === hasWest) return read;
  findings.warn(
    `The O in ${nameColumn(table, column)} was read as ${hasEast ? 'west, since others say E' : 'east, since others say W'}.`,
  );
  return (row) => read(row).replace(LETTER_O, hasEast ? 'W' : 'E');
}
