import { type Row, sampleOf } from '../delimited';
import { alignedRows } from './aligned';
import { hasSpacedPosition, hasTwoMeasures, isMeasure, joined, linesOf, phrasesOf, type Word } from './words';

/** One way to cut a text that has only spaces between its values. */
export interface SpacedLayout {
  /** Only at `columns` does a cell's place in the line tell its column. Elsewhere, a missing value shifts the rest. */
  cutAt: 'columns' | 'wide gaps' | 'spaces';
  cut(): Row[] | undefined;
}

const JUDGED_LINES = 400;

const atEverySpace = (words: Word[]): string[] => words.map(({ text }) => text);
const atWideGaps = (words: Word[]): string[] => phrasesOf(words).map(joined);

/** All that comes before the first measure is a name: Mill Creek 2 44.201 -69.981. */
function afterName(words: Word[]): string[] {
  const texts = atEverySpace(words);
  const first = texts.findIndex(isMeasure);
  return first > 1 && hasTwoMeasures(texts) ? [joined(words.slice(0, first)), ...texts.slice(first)] : texts;
}

/** The same, unless the line begins with a code, after which other words are more likely columns of their own. */
function afterPlainName(words: Word[]): string[] {
  return /^\p{L}\p{Ll}+$/u.test(words[0].text) ? afterName(words) : atEverySpace(words);
}

/** Whether to keep a coordinate such as 46 15.6 N in one cell, to cut it up, or to try both. */
function waysWithAngles(text: string): boolean[] {
  const lines = sampleOf(text).split('\n', JUDGED_LINES);
  const numbered = lines.filter((line) => /\d.* .*\d/.test(line.replaceAll('\t', ' ')));
  const spaced = numbered.filter(hasSpacedPosition);
  if (spaced.length === 0) return [false];
  const namesParts = lines.some((line) => /lat.*(?:min|n\/?s\b|hem).*lon/i.test(line));
  return namesParts || 3 * spaced.length < numbered.length ? [true, false] : [true];
}

/** The ways to cut such a text, the safest first. */
export function spacedLayouts(text: string): SpacedLayout[] {
  const ways = waysWithAngles(text).map((joinsAngles) => linesOf(text, joinsAngles));
  // How wide a tab is depends on the program that shows it.
  const aligned = /\S *\t/.test(sampleOf(text))
    ? []
    : ways.map((lines) => ({ cutAt: 'columns' as const, cut: () => alignedRows(lines) }));
  const counted = (cutAt: SpacedLayout['cutAt'], cellsOf: (words: Word[]) => string[]): SpacedLayout[] =>
    ways.map((lines) => ({ cutAt, cut: () => lines.map(({ line, words }) => ({ line, cells: cellsOf(words) })) }));
  return [
    ...aligned,
    ...counted('wide gaps', atWideGaps),
    ...[afterPlainName, atEverySpace, afterName].flatMap((cellsOf) => counted('spaces', cellsOf)),
  ];
}
