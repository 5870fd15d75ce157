import { plainText } from '../../../common/text';
import { bytesIn, bytesPerSecondIn, metresIn, secondsIn, type UnitSize } from '../../../common/unit-names';
import { parseBytes, parseDistance, parseDuration, parseRate, type QuantityParser } from '../../../common/units';
import type { QuantityField } from '../options';
import { anyOf, wordsOf } from './header-words';

interface QuantityKind {
  parse: QuantityParser;
  sizeOf: UnitSize;
  bareUnit: string;
}

const RATE: QuantityKind = { parse: parseRate, sizeOf: bytesPerSecondIn, bareUnit: 'B/s' };
const SIZE: QuantityKind = { parse: parseBytes, sizeOf: bytesIn, bareUnit: 'B' };
export const QUANTITY_KINDS: Record<QuantityField, QuantityKind> = {
  rate: RATE,
  inboundRate: RATE,
  capacity: SIZE,
  level: SIZE,
  overhead: { parse: parseDuration, sizeOf: secondsIn, bareUnit: 's' },
  reach: { parse: parseDistance, sizeOf: metresIn, bareUnit: 'm' },
};

const LONGEST_UNIT_WORDS = 5;
const RATE_WORD = anyOf('rates? datarate bitrate throughput traffic datenrate debit tasa taxa');
const INBOUND_WORD = anyOf('inbound inboundrate incoming in delivery deliver');
const CAPACITY_WORD = anyOf(
  'capacity buffer buffersize storage memory disk kapazitat speicher puffer capacite capacidad',
);
const LEVEL_WORD = anyOf('level backlog used fill stored');
const OVERHEAD_WORD = anyOf('overhead');
/** A river has reaches too, and a sensor a range, so "range" alone is not taken. */
const REACH_HEADER = /^(?:(?:radio|link|comms?|modem) (?:reach|range)|reach|reichweite|portee|alcance)$/;
const LINK_WORD = anyOf('link linkrate radio modem baud bandwidth ferry downlink download');
const FILLER =
  anyOf(`data site node avg average mean est estimated approx optional typical nominal max cap size total initial start starting current
  per in out outbound gen generation generated production output time call of de donnees datos value`);

/** The header's words as written, since a unit's case matters: B is a byte and b a bit. */
function casedWords(header: string): string[] {
  const spaced = plainText(header.slice(0, 120))
    .replace(/(\p{Ll}{3})(\p{Lu})/gu, '$1 $2')
    .replace(/(?<=[bB]|bit)Per(?=\p{Lu})/gu, ' per ')
    .replace(/Per(?=\p{Lu})/gu, 'per ');
  return spaced.split(/[\s_()[\]{},;:.]+|-(?!1)/).filter(Boolean);
}

function findUnit(words: string[], sizeOf: UnitSize): { unit: string; rest: string[] } | undefined {
  for (let length = Math.min(words.length, LONGEST_UNIT_WORDS); length > 0; length--) {
    for (let start = words.length - length; start >= 0; start--) {
      const span = words.slice(start, start + length);
      const unit = [span.join(' '), span.join('/')].find((name) => sizeOf(name) !== undefined);
      if (unit) return { unit, rest: words.toSpliced(start, length) };
    }
  }
  return undefined;
}

/** "Daily data (MB)" names the two halves of its unit apart. */
function findSplitRate(words: string[]): ReturnType<typeof findUnit> {
  const parts = words.flatMap((word) => word.split('/'));
  const amount = findUnit(parts, bytesIn);
  const time = findUnit(amount?.rest ?? parts, (name) => (name.length > 1 || amount ? secondsIn(name) : undefined));
  if (!time) return undefined;
  return (
    amount && {
      unit: `${amount.unit}/${time.unit.toLowerCase().replace('daily', 'day').replace(/ly$/, '')}`,
      rest: time.rest,
    }
  );
}

interface QuantityHeader {
  unit?: string;
  /** A unit with half missing, such as MB or per day for a rate. Bare numbers cannot be read with it. */
  partialUnit?: string;
  /** Words that are neither the field nor a unit, as in "sample rate" and "Rate (Hz)". */
  strangeWords: string[];
}

export function readQuantityHeader(header: string, field: QuantityField): QuantityHeader {
  const { sizeOf } = QUANTITY_KINDS[field];
  const words = casedWords(header);
  const isRate = sizeOf === bytesPerSecondIn;
  const whole =
    findUnit(words, sizeOf) ??
    findUnit(casedWords(header.replace('/', ' ')), sizeOf) ??
    (isRate ? findSplitRate(words) : undefined);
  const partial =
    !whole && isRate
      ? (findUnit(words, bytesIn) ?? findUnit(words, (name) => secondsIn(name.replace(/^(?:per |\/)/, ''))))
      : undefined;
  const known = [RATE_WORD, INBOUND_WORD, CAPACITY_WORD, LEVEL_WORD, OVERHEAD_WORD, FILLER];
  const strangeWords = wordsOf(((whole ?? partial)?.rest ?? words).join(' ')).filter(
    (word) => !known.some((kind) => kind.test(word)),
  );
  return { unit: whole?.unit, partialUnit: partial?.unit, strangeWords };
}

/** The field that a header's words point to. `hasRateUnit` is for headers such as "Data", whose unit says the rest. */
export function quantityFieldOf(header: string, hasRateUnit: boolean): QuantityField | undefined {
  const words = wordsOf(header);
  const has = (pattern: RegExp): boolean => words.some((word) => pattern.test(word));
  if (REACH_HEADER.test(words.filter((word) => word !== 'in' && metresIn(word) === undefined).join(' ')))
    return 'reach';
  if (has(LINK_WORD)) return undefined;
  if (has(OVERHEAD_WORD)) return 'overhead';
  // In "rate in kB/s", "in" is no direction.
  const isInbound = words.some(
    (word, at) => INBOUND_WORD.test(word) && (word !== 'in' || at === 0 || at === words.length - 1),
  );
  if (has(RATE_WORD) || hasRateUnit || has(/^inbound/)) return isInbound ? 'inboundRate' : 'rate';
  if (has(LEVEL_WORD)) return 'level';
  // "Card" is among the `strangeWords`, so such a column is taken only if it has a unit of bytes.
  return has(CAPACITY_WORD) || has(/^(?:card|flash)$/) ? 'capacity' : undefined;
}

/** Whether a cell carries a unit of the field's kind. */
export function hasOwnUnit(cell: string, field: QuantityField): boolean {
  const unit = /^[\d\s.,'+-]+(\D.{0,40})$/.exec(plainText(cell.slice(0, 80)))?.[1];
  return unit !== undefined && QUANTITY_KINDS[field].sizeOf(unit) !== undefined;
}
