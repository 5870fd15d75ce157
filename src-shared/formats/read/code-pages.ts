import { analyse } from 'chardet';
import { sumOf } from '../../common/lists';

const SAMPLE_BYTES = 200_000;
const ENOUGH_FOR_STATISTICS = 300;
/** In order of preference. They differ in a few letters only, and short lists of names defeat statistics. */
const LATIN_PAGES = ['windows-1252', 'windows-1250', 'windows-1254', 'macintosh', 'windows-1257'];
const SCRIPT_PAGES = new Map([
  ['windows-1251', /[А-яЁёІіЇїЄєЂ-Џђ-џҐґЎў]/gu],
  ['windows-1253', /\p{sc=Greek}/gu],
  ['shift_jis', /[\p{sc=Han}ぁ-ヿ]/gu],
  ['euc-kr', /\p{sc=Hangul}/gu],
  ['gb18030', /\p{sc=Han}/gu],
  ['big5', /\p{sc=Han}/gu],
  ['windows-1255', /\p{sc=Hebrew}/gu],
  ['windows-1256', /\p{sc=Arabic}/gu],
]);

/** What real words seldom have: controls, symbols beside letters, a capital after a small letter, odd mixes. */
const ODDITIES = [
  /[\u0080-\u009f\ufffd]/g,
  /\p{L}[†‡ˆ‰‹›˜¢£¤¥¦§¨©¬¯±³¶¸¹¼½¾¿÷¡˛ˇ˘˙˝‚∞∫≤≥]|[†‡ˆ‰˜¢£¤¥¦§¨¬¯±³¶¸¹¼½¾‚ƒ∞∫≤≥]\p{L}|\d¡/gu,
  /\p{Ll}(?![A-Z])\p{Lu}|(?![a-z])\p{Ll}[A-Z]|\p{Lu}(?![A-Z])\p{Lu}\p{Ll}|(?<!\p{L})[ьъў]\p{L}/gu,
  /[øèì]\p{L}*[áíýšž]|[áíýšž]\p{L}*[øèì]|\p{L}[þÞ]|(?<!\p{L})[ðÐ]|Ý\p{Ll}|[Ÿÿ]|œ[^uib]|Œ[^uUiI]/gu,
];

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  // Unless it is streaming, Node 20 reads windows-1252 as Latin-1, which lacks ’, € and š.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function countOf(pattern: RegExp, text: string): number {
  return text.match(pattern)?.length ?? 0;
}

function oddity(text: string): number {
  return sumOf(ODDITIES, (pattern) => countOf(pattern, text));
}

/** The likeliest legacy encoding of text that is not Unicode. */
export function guessCodePage(bytes: Uint8Array): string {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 127) - 20);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  const words = decodeAs(sample, 'windows-1252');
  const inRuns = words.match(/[\u0080-\uffff]{4,}|(?<![a-z])[\u0080-\uffff]{3}(?![a-z])/gi)?.join('').length ?? 0;
  // Other scripts have whole words of high bytes, where Latin ones have an accent here and there.
  const isLatin = inRuns < 0.4 * countOf(/[\u0080-\uffff]/g, words);
  const ranking =
    isLatin || inRuns < ENOUGH_FOR_STATISTICS
      ? []
      : analyse(sample.filter((byte) => byte > 63 || byte === 10 || byte === 32));
  const costs = (isLatin ? LATIN_PAGES : [...SCRIPT_PAGES.keys()]).map((page) => {
    const text = decodeAs(sample, page);
    const letters = SCRIPT_PAGES.get(page);
    if (!letters) return { page, cost: oddity(text) };
    const strays = countOf(/[\u0080-\uffff]/g, text.replace(letters, '')) + oddity(text);
    const confidence = ranking.find(({ name }) => name.toLowerCase() === page)?.confidence ?? 0;
    return { page, cost: strays / inRuns - confidence / 200 };
  });
  return costs.reduce((best, next) => (next.cost < best.cost ? next : best)).page;
}
