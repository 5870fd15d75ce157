import { checkCellCount, MOST_COLUMNS, MOST_ROWS, tooManyColumns, tooManyRows } from '../limits';

/** Text between spaces, or a phrase that belongs in one cell. `end` is past its last character. */
export interface Word {
  text: string;
  start: number;
  end: number;
}

export interface Line {
  /** From 1. */
  line: number;
  words: Word[];
}

/** The rules and fences of a table copied from a report or a database shell. */
const RULE = /^(?:```\w*|[\s+:=_|-]*)$/;
const QUOTED = /(?<!\S)"[^"]{0,500}"(?!\S)/g;
/** A remark in brackets belongs to the word before it, and "Site name" is one header. */
const PHRASE =
  /(?<=\S) (?:\([^()]{1,80}\)|\[[^[\]]{1,80}\])(?!\S)|(?<=^\s{0,80}(?:#|\/\/|%)) |(?<=\b(?:site|station|point|buoy)) (?=(?:name|id|code|no\.?|number)(?!\S))/gi;

/** Both coordinates, where each has spaces inside. They must be written alike, so that "Buoy 7" gives up no number. */
const SPACED_POSITIONS = [3, 2, 1].flatMap((parts) => {
  const fraction = String.raw`(?:[.,]\d+)?`;
  const laterParts = (gap: string): string => String.raw`(?:${gap}\d\d?){${parts - 1}}`;
  const marked = String.raw`\d{1,3}${laterParts(`(?:[°º'’′]? {1,2}|[°º'’′])`)}${fraction}[°º'’′"″]{0,2}`;
  const spellings = [
    [`${marked} ?[NSEWO]`, ',? +'],
    [`[NSEW] {0,2}${marked}`, ',? +'],
    [String.raw`-?(?=\d+[°º] )${marked}`, ',? +'],
    ...(parts > 1 ? [[String.raw`-?\d{1,3}${laterParts(' ')}${fraction}`, ' {2,}']] : []),
    ...(parts > 1 ? [[String.raw`-?\d{1,3}(?: [0-5]\d){${parts - 1}}[.,]\d+`, ' ']] : []),
  ];
  return spellings.map(([angle, gap]) => new RegExp(String.raw`(?<!\S)(${angle})(${gap})(${angle})(?!\S)`));
});

/** No angle has a fraction, or four digits, before a hyphen. */
const RUN_TOGETHER = /^(\S*(?:\d\.\d\d+|\d{4}))(-\d{1,4}\.\d+)$/;

const masked = (text: string): string => '_'.repeat(text.length);

/** The longest reading wins: in "15 N 2.99 E 14.27", the 15 is a name. */
function spacedPositionIn(text: string): RegExpExecArray | undefined {
  let longest: RegExpExecArray | undefined;
  for (const pattern of SPACED_POSITIONS) {
    const match = pattern.exec(text);
    if (match && match[0].length > (longest?.[0].length ?? 0)) longest = match;
  }
  return longest;
}

/** Whether a line has a position with spaces inside its coordinates, which a date and a time could not pass for. */
export function hasSpacedPosition(text: string): boolean {
  const [, first = ''] = spacedPositionIn(text.replaceAll('\t', '  ')) ?? [];
  return first.includes(' ') && /[^\d -]/.test(first);
}

function withAnglesMasked(text: string): string {
  const longest = spacedPositionIn(text);
  if (!longest) return text;
  const [whole, first, gap, second] = longest;
  return text.slice(0, longest.index) + masked(first) + gap + masked(second) + text.slice(longest.index + whole.length);
}

/** At fixed widths, a minus sign may take the only space before its number: 44.1010-169.9120. */
function partedAtMinus(word: Word): Word[] {
  const [, left, right] = (word.text.length < 100 && RUN_TOGETHER.exec(word.text)) || [];
  if (!left) return [word];
  const minus = word.start + left.length;
  // The sign stands where other lines have the gap between the columns.
  return [
    ...partedAtMinus({ text: left, start: word.start, end: minus }),
    { text: right, start: minus + 1, end: word.end },
  ];
}

function wordsIn(text: string, joinsAngles: boolean): Word[] {
  const phrased = text.replace(QUOTED, masked).replace(PHRASE, masked);
  const mask = joinsAngles ? withAnglesMasked(phrased) : phrased;
  return Array.from(mask.matchAll(/\S+/g), ({ 0: { length }, index }) => ({
    text: text.slice(index, index + length).replace(/^"([^"]*)"$/, '$1'),
    start: index,
    end: index + length,
  })).flatMap(partedAtMinus);
}

/** The lines that say something, cut at every space. A tab counts as a wide gap. */
export function linesOf(text: string, joinsAngles: boolean): Line[] {
  const lines: Line[] = [];
  let wordCount = 0;
  for (let line = 1, start = 0; start < text.length; line++) {
    const lineBreak = text.indexOf('\n', start);
    const end = lineBreak < 0 ? text.length : lineBreak;
    const content = text.slice(start, end);
    start = end + 1;
    if (RULE.test(content)) continue;
    const words = wordsIn(content.replaceAll('\t', '  '), joinsAngles);
    if (words.length > MOST_COLUMNS) throw tooManyColumns(line);
    lines.push({ line, words });
    wordCount += words.length;
    checkCellCount(wordCount);
    if (lines.length > MOST_ROWS) throw tooManyRows();
  }
  return lines;
}

export function isWideGap(before: Word, after: Word): boolean {
  return after.start - before.end > 1;
}

export function joined(words: readonly Word[]): string {
  return words.map(({ text }) => text).join(' ');
}

/** A line's words, grouped where only single spaces part them. */
export function phrasesOf(words: readonly Word[]): Word[][] {
  const phrases: Word[][] = [];
  for (const [at, word] of words.entries()) {
    if (at === 0 || isWideGap(words[at - 1], word)) phrases.push([]);
    phrases[phrases.length - 1].push(word);
  }
  return phrases;
}

/** As in 46.26, 46°15', N46 15.6, 46-15.6N and 46 15 36. */
const MEASURES = [
  /^[+−-]?\d*[.,]\d+(?:e[+-]?\d+)?[°º]? ?[NSEW]?$/,
  /^[+−-]?\d+(?:[°º]|d\d)/,
  /^[NSEW] {0,2}\d+[°º., ]/,
  /^\d[\d.,:' -]+\d'? ?[NSEW]$/,
  /^-?\d+[ :]+\d+[ :.,]/,
];

/** A number with a fraction, or an angle with marks: no part of a name, and no count. */
export function isMeasure(text: string): boolean {
  return MEASURES.some((pattern) => pattern.test(text));
}

/** Whether words hold two measures as a position does: with nothing between them but numbers and hemispheres. */
export function hasTwoMeasures(texts: readonly string[]): boolean {
  const telling = texts.filter((text) => isMeasure(text) || !/^(?:[NSEWO]|-?\d+)$/.test(text));
  return telling.some((text, at) => at > 0 && isMeasure(text) && isMeasure(telling[at - 1]));
}
