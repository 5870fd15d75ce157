export type DecimalMark = 'point' | 'comma';

/** Digits with any separators and exponent, and no sign. `readNumber` decides whether they make a number. */
export const NUMERAL = String.raw`(?:\d+(?:[.,'’]\d+| \d{3}(?!\d))*\.?|[.,]\d+)(?:[eE][+-]?\d+)?`;

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const EITHER = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const SPELLINGS: Record<DecimalMark, RegExp> = {
  point: /^([+-]?(?:\d*|[1-9]\d{0,2}(?:[, '’]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}))(?:\.(\d*))?(e[+-]?\d+)?$/i,
  comma: /^([+-]?(?:\d*|[1-9]\d{0,2}(?:[. '’]\d{3})+))(?:,(\d*))?(e[+-]?\d+)?$/i,
};

function readWith(text: string, mark: DecimalMark): number | undefined {
  if (mark === 'point' && PLAIN.test(text)) return Number(text);
  const [, whole = '', fraction = '', exponent = ''] = SPELLINGS[mark].exec(text) ?? [];
  if (!/\d/.test(whole + fraction)) return undefined;
  return Number(`${whole.replace(/[^\d+-]/g, '')}.${fraction}${exponent}`);
}

/** Reads 1.5, 1,5, 1,250.5, 1.250,5 and 1 250. `mark` settles only what could be either, such as 1,250. */
export function readNumber(text: string, mark: DecimalMark = 'point'): number | undefined {
  const value = readWith(text, mark) ?? readWith(text, mark === 'point' ? 'comma' : 'point');
  return value !== undefined && Number.isFinite(value) ? value + 0 : undefined;
}

/** The decimal mark that a number shows: `either` for 1,250 and 1.250, and nothing when it has no separator. */
export function decimalMarkOf(numeral: string): DecimalMark | 'either' | undefined {
  if (EITHER.test(numeral)) return 'either';
  const [point, comma] = [readWith(numeral, 'point'), readWith(numeral, 'comma')];
  if ((point === undefined) === (comma === undefined)) return undefined;
  return point === undefined ? 'comma' : 'point';
}
