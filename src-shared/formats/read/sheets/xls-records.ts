import { InputError } from '../../../common/errors';
import { formatNumber } from '../../../common/format';
import { damaged, viewOf } from '../bytes';

const HEADER_BYTES = 4;
const BEGINNINGS = [0x09, 0x209, 0x409, 0x809];
const END = 0x0a;
const PASSWORD = 0x2f;
const CONTINUATION = 0x3c;
const FORMULAS = [0x06, 0x206, 0x406];
/** In a formula's record, the cell and its last result come first. */
const FORMULA_RESULT_BYTES = 16;
/** A record that the library knows and steps over: the selected cells. */
const IGNORED = 0x1d;

/** Several numbers in one record, at 6 bytes each after 6 of its own. */
const RUN_OF_NUMBERS = 0xbd;
/** The library holds every sheet at once, and runs out of memory well short of the other formats' limit. */
const MOST_CELLS = 2_000_000;

/** Kinds of record, with the fewest bytes that each can have. */
type Kinds = [types: number[], leastBytes: number][];

const CELLS: Kinds = [
  [[0x02, 0x04, 0x05, 0xd6, 0x204, 0x205], 8],
  [[RUN_OF_NUMBERS, 0xfd, 0x27e], 10],
  [[0x03, 0x203], 14],
  [FORMULAS, FORMULA_RESULT_BYTES],
];
const CELL_TYPES = new Set(CELLS.flatMap(([types]) => types));
/** The records that bear on what cells show. */
const NEEDED: Kinds = [
  [BEGINNINGS, 4],
  [[END], 0],
  // The code page, a sheet's name, its size, and a row that may be hidden.
  [[0x42], 2],
  [[0x85], 1],
  [[0x00, 0x200], 6],
  [[0x208], 14],
  // Styles and number formats.
  [[0x43, 0x243, 0x443, 0xe0], 4],
  [[0x1e, 0x41e], 1],
  // The shared texts, and a formula's text.
  [[0xfc], 8],
  [[0x07, 0x207], 1],
  ...CELLS,
];
const LEAST_BYTES = new Map(NEEDED.flatMap(([types, leastBytes]) => types.map((type) => [type, leastBytes] as const)));

export function hasPassword(): InputError {
  return new InputError('The workbook is protected by a password. Save it without one.');
}

/**
 * A copy of a workbook's stream in which all but the cells' values is blanked, with every record in its place. The
 * library can loop for ever on a damaged formula, prints a note on each record that it does not know, and takes a
 * stream that is cut short for a whole one.
 */
export function withValuesOnly(source: Uint8Array): Uint8Array {
  const stream = new Uint8Array(source);
  const view = viewOf(stream);
  let at = 0;
  let depth = 0;
  let cells = 0;
  let isNeeded = false;
  while (at + HEADER_BYTES <= stream.length) {
    const [type, length] = [view.getUint16(at, true), view.getUint16(at + 2, true)];
    if (BEGINNINGS.includes(type)) depth++;
    // Padding follows the last sheet.
    if (depth === 0) break;
    const end = at + HEADER_BYTES + length;
    if (end > stream.length || length < (LEAST_BYTES.get(type) ?? 0)) throw damaged('workbook');
    if (type === PASSWORD) throw hasPassword();
    if (CELL_TYPES.has(type)) cells += type === RUN_OF_NUMBERS ? length / 6 - 1 : 1;
    if (cells > MOST_CELLS)
      throw new InputError(
        `The workbook has more than ${formatNumber(MOST_CELLS)} cells, which is the limit for .xls.`,
      );
    if (type === END) depth--;
    if (type !== CONTINUATION) isNeeded = LEAST_BYTES.has(type);
    if (!isNeeded) view.setUint16(at, IGNORED, true);
    if (FORMULAS.includes(type)) stream.fill(0, at + HEADER_BYTES + FORMULA_RESULT_BYTES, end);
    at = end;
  }
  if (at === 0 || depth > 0) throw damaged('workbook');
  return stream.subarray(0, at);
}
