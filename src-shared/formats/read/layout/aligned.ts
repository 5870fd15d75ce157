import type { Row } from '../delimited';
import { namesPosition } from '../table/outline';
import { looksLikeValue } from '../table/spellings';
import { mostly } from '../table/table';
import { isMeasure, isWideGap, joined, type Line, phrasesOf, type Word } from './words';

/** The characters of a line that a column takes. */
type Span = Pick<Word, 'start' | 'end'>;

/** A report or a terminal is never wider. */
const WIDEST_LINE = 2000;

function overlap(a: Span, b: Span): number {
  return Math.min(a.end, b.end) - Math.max(a.start, b.start);
}

function isHeader({ line, words }: Line): boolean {
  return namesPosition({ line, cells: words.map(({ text }) => text) });
}

/** The lines of data, without titles or notes, which need not keep to the columns. */
function bodyOf(lines: Line[]): Line[] {
  const having = (test: (text: string) => boolean): Line[] =>
    lines.filter(
      ({ words }) => !/^(?:#|\/\/)\D/.test(words[0].text) && words.filter(({ text }) => test(text)).length >= 2,
    );
  const measured = having(isMeasure);
  const numbered = having(looksLikeValue);
  // Whole degrees are no measures, and only their padding tells such a line from a title with a date.
  const isMeasured = new Set(measured);
  return numbered.filter((line) => isMeasured.has(line) || measured.length === 0 || phrasesOf(line.words).length > 2);
}

/** The stretches in which some line has text, parted by spaces that run down every line. */
function inkedSpans(body: Line[]): Span[] {
  const isInked = new Uint8Array(WIDEST_LINE + 1);
  for (const { words } of body) for (const { start, end } of words) isInked.fill(1, start, end);
  const spans: Span[] = [];
  for (let start = isInked.indexOf(1); start >= 0;) {
    const end = isInked.indexOf(0, start);
    spans.push({ start, end });
    start = isInked.indexOf(1, end);
  }
  return spans;
}

/** Whether the space between two spans parts columns. If not, it falls at one place in every name by chance. */
function partsColumns(left: Span, right: Span, body: Line[], header: Line | undefined): boolean {
  const neighbours = body.flatMap(({ words }) => {
    const at = words.findIndex(({ start }) => start >= right.start);
    const hasBoth = at > 0 && words[at].start < right.end && words[at - 1].start >= left.start;
    return hasBoth ? [[words[at - 1], words[at]]] : [];
  });
  if (neighbours.length === 0 || neighbours.some(([before, after]) => isWideGap(before, after))) return true;
  const [lefts, rights] = [0, 1].map((side) => neighbours.map((pair) => pair[side].text));
  if (mostly(lefts, isMeasure) || mostly(rights, isMeasure)) return true;
  if (!header) return mostly(lefts, looksLikeValue) && mostly(rights, looksLikeValue);
  // Names that are set to the right: the first word of the longer ones stands under no label.
  const isUnlabelled = !header.words.some((word) => overlap(word, left) > 0);
  if (isUnlabelled && neighbours.length < body.length && !mostly(lefts, looksLikeValue)) return false;
  const label = header.words.findIndex((word) => word.start >= left.end && overlap(word, right) > 0);
  if (label < 0) return false;
  return label === 0 || isWideGap(header.words[label - 1], header.words[label]) || mostly(lefts, looksLikeValue);
}

function columnsOf(spans: Span[], body: Line[], header: Line | undefined): Span[] {
  const columns: Span[] = [];
  for (const [at, span] of spans.entries()) {
    if (at === 0 || partsColumns(spans[at - 1], span, body, header)) columns.push({ ...span });
    else columns[columns.length - 1].end = span.end;
  }
  return columns;
}

/** The column that a word shares most with, or else lies nearest to. */
function nearestColumn(word: Word, columns: Span[]): number {
  let nearest = 0;
  for (let at = 1; at < columns.length; at++) {
    if (overlap(word, columns[at]) > overlap(word, columns[nearest])) nearest = at;
  }
  return nearest;
}

function cellsByPlace(words: Word[], columns: Span[]): string[] {
  const cells = columns.map((): Word[] => []);
  for (const word of words) cells[nearestColumn(word, columns)].push(word);
  return cells.map(joined);
}

/** Whether a header's labels stand over their columns. A header is often typed more loosely than its table. */
function standsOver(header: Line, spans: Span[]): boolean {
  const phrases = phrasesOf(header.words);
  const labels = phrases.length > 1 ? phrases : header.words.map((word) => [word]);
  const covered = labels.map((words) => spans.filter((span) => words.some((word) => overlap(word, span) > 0)));
  const shared = covered.filter((some, at) => at > 0 && some.some((span) => covered[at - 1].includes(span)));
  const reach = header.words[header.words.length - 1].end;
  const isShort = spans.filter(({ start }) => start > reach).length > 1;
  return shared.length === 0 && !(isShort && phrases.length === 1);
}

/** A label for each column in turn, if there are just enough. */
function labelsInTurn({ words }: Line, columns: Span[]): string[] | undefined {
  return [phrasesOf(words).map(joined), words.map(({ text }) => text)].find(({ length }) => length === columns.length);
}

/** A header may name a column that no row fills, and leave another unnamed. */
function labelsByPlace({ words }: Line, columns: Span[]): string[] {
  const phrases = phrasesOf(words);
  const isOver = (word: Word): boolean => columns.some((column) => overlap(word, column) > 0);
  const cells = columns.map((): Word[] => []);
  const adrift: Word[][] = [];
  for (const phrase of phrases) {
    const first = phrase.find(isOver);
    if (!first) {
      adrift.push(phrase);
      continue;
    }
    let column = nearestColumn(first, columns);
    for (const word of phrase) {
      if (isOver(word)) column = nearestColumn(word, columns);
      cells[column].push(word);
    }
  }
  for (const phrase of adrift) {
    // A label to the left of short numbers that are set to the right.
    const next = columns.findIndex(({ start }) => start >= phrase[0].start);
    const free = [nearestColumn(phrase[0], columns), next].find((column) => cells[column]?.length === 0);
    if (free !== undefined) cells[free] = phrase;
  }
  return cells.map(joined);
}

/** Cuts lines by where their words stand, so that a blank or a wide value shifts nothing. Nothing, if none is padded. */
export function alignedRows(lines: Line[]): Row[] | undefined {
  const headerAt = lines.slice(0, 300).findLastIndex(isHeader);
  const firstHeader = lines.findIndex(
    (line, at) => at <= headerAt && joined(line.words) === joined(lines[headerAt].words),
  );
  const header = lines[firstHeader];
  const body = bodyOf(lines.slice(firstHeader + 1));
  const isPadded = body.some(({ words }) => phrasesOf(words).length > 1);
  if (!isPadded || body.some(({ words }) => words[words.length - 1].end > WIDEST_LINE)) return undefined;
  const spans = inkedSpans(body);
  const isOver = header !== undefined && standsOver(header, spans);
  const columns = columnsOf(spans, body, isOver ? header : undefined);
  const labels = header && (isOver ? labelsByPlace(header, columns) : labelsInTurn(header, columns));
  if (header && !labels) return undefined;
  const isBody = new Set(body);
  return lines.map((each) => {
    const { line, words } = each;
    if (isBody.has(each)) return { line, cells: cellsByPlace(words, columns) };
    if (labels && joined(words) === joined(header.words)) return { line, cells: labels };
    const cells = cellsByPlace(words, columns);
    const isProse = phrasesOf(words).length === 1 && !(words.length === columns.length && cells.every(Boolean));
    return { line, cells: isProse ? [joined(words)] : cells };
  });
}
