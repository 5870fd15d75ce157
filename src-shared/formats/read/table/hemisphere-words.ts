import { plainText } from '../../../common/text';
import type { Axis } from '../../../geo/angles';
import { anyOf, wordsOf } from './header-words';

/** What a header says of the numbers below it. */
export type HeadedSign =
  /** South or west, as in "Longitud Oeste". Lists often give such numbers a minus sign as well. */
  | 'hemisphere'
  /** The reverse of the usual signs, as in "positive west". */
  | 'reversed'
  /** It has an O, which is west in some languages and east in others. */
  | 'unclear';

const SIDES = {
  lat: {
    usual: anyOf(
      'north(?:ern|wards?)? nord(?:lich\\p{L}*|lig\\p{L}*|breite)? norte noord(?:erbreedte)? северн\\p{L}* 北[纬緯]\\p{L}* 북위',
    ),
    other: anyOf(
      'south(?:ern|wards?|ing)? sur sul sud(?:lich\\p{L}*|breite)? sued\\p{L}* syd(?:lig\\p{L}*)? sør\\p{L}* zuid(?:erbreedte)? selatan южн\\p{L}* 南[纬緯]\\p{L}* 남위',
    ),
    usualLetter: /^(?:lat)?n$/,
    otherLetter: /^(?:lat)?s$/,
  },
  lon: {
    usual: anyOf(
      'east(?:ern|wards?)? este? leste ost(?:lich\\p{L}*|lange)? øst\\p{L}* oost(?:erlengte)? восточн\\p{L}* [东東][经経經]\\p{L}* 동경',
    ),
    other: anyOf(
      'west(?:ern|wards?|ing|lich\\p{L}*|lange|erlengte)? oeste ouest ovest va?est(?:lig\\p{L}*)? vast\\p{L}* barat западн\\p{L}* 西[经経經]\\p{L}* 서경',
    ),
    usualLetter: /^(?:long?)?e$/,
    otherLetter: /^(?:long?)?w$/,
  },
};
const POSITIVE = anyOf('pos posit\\p{L}+ plus');
const NEGATIVE = anyOf('neg negat\\p{L}+ minus');
/** Beside these, a lone S is seconds. */
const PARTS_OF_ANGLE = /^(?:d|m|mm|min|ss)$/;
const AXIS_WORD = { lat: /^lat/, lon: /^(?:lon|lng)/ };

/** A header's words, with the signs that it mentions spelt out. A hyphen or a dash between words is no sign. */
function wordsAndSigns(header: string): string[] {
  const spelt = plainText(header.slice(0, 300))
    .replace(/ю\.? ?ш\b\.?|ю\. ?ш\./iu, ' south ')
    .replace(/з\. ?д\.?/iu, ' west ')
    .replace(/\+(?:ve\b)?|> ?0/g, ' positive ')
    .replace(
      /(?<![\p{L}\d])-(?:ve\b|(?= ?[=)\]/]| for |[NSEW]))|(?<=\b[NSEW]|=|= )-(?![\p{L}\d])|< ?0/gu,
      ' negative ',
    );
  return spelt.split(/(?<=\s)/).flatMap(wordsOf);
}

/** The sides and signs that a header mentions, in order: u for north or east, o for south or west, + and −. */
function statementOf(words: string[], axis: Axis): string {
  const { usual, other, usualLetter, otherLetter } = SIDES[axis];
  const mayBeSeconds = axis === 'lat' && words.some((word) => PARTS_OF_ANGLE.test(word));
  const symbols = words.map((word) => {
    if (usual.test(word) || usualLetter.test(word)) return 'u';
    if (other.test(word) || (otherLetter.test(word) && !mayBeSeconds)) return 'o';
    // French, Spanish, Italian and Portuguese say longitud-, and in all of them O is west.
    if (axis === 'lon' && word === 'o') return words.some((name) => name.startsWith('longitud')) ? 'o' : '?';
    if (POSITIVE.test(word)) return '+';
    return NEGATIVE.test(word) ? '-' : '';
  });
  return symbols.join('');
}

function signOfStatement(statement: string): HeadedSign | undefined {
  // The first two belong together, whether the list says "west positive" or "positive west".
  if (/^(?:o\+|\+o|u-|-u)/.test(statement)) return 'reversed';
  if (/^o+$/.test(statement)) return 'hemisphere';
  return statement === '?' ? 'unclear' : undefined;
}

/** Nothing, if the header leaves the usual signs alone. */
export function signInHeader(header: string, axis: Axis): HeadedSign | undefined {
  const words = wordsAndSigns(header);
  const sign = signOfStatement(statementOf(words, axis));
  const isEastInItsLanguage = words.some((word) => /^(?:la?e?ng(?:e|te|d))/.test(word));
  return sign === 'unclear' && isEastInItsLanguage ? undefined : sign;
}

/** The same for a title. It must speak of signs or of degrees, as "West coast longitudes" does not. */
export function signInTitle(line: string, axis: Axis): HeadedSign | undefined {
  const words = wordsAndSigns(line);
  if (!words.some((word) => AXIS_WORD[axis].test(word))) return undefined;
  const { other } = SIDES[axis];
  const at = words.findIndex((word) => other.test(word));
  if (at < 0) return undefined;
  const [before = '', after = ''] = [words[at - 1], words[at + 1]];
  if (/^(?:degrees|are)$/.test(before) && !/[+-]/.test(statementOf(words, axis))) return 'hemisphere';
  const isOfSigns = /^(?:to|the|is|are|longitudes?|latitudes?)$/;
  const nearby = [before, after].some((word) => POSITIVE.test(word) || isOfSigns.test(word));
  return nearby && signOfStatement(statementOf(words, axis)) === 'reversed' ? 'reversed' : undefined;
}

/** Whether a cell is a hemisphere and nothing else. */
export function namesHemisphere(cell: string): boolean {
  const words = wordsOf(cell);
  return words.length === 1 && (['lat', 'lon'] as const).some((axis) => /[uo?]/.test(statementOf(words, axis)));
}
