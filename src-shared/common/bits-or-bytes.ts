import { bytesIn, bytesPerSecondIn } from './unit-names';

/** The two things that a unit such as gb may mean, each spelled so that it can mean nothing else. */
export interface BitsOrBytes {
  written: string;
  bytes: string;
  bits: string;
}

const UNIT_AFTER_NUMBER = /^[\d\s.,'+-]*(?:e[+-]?\d+)?\s*(.*)$/is;
const SYMBOL = /^([kmgtpe]i?)? ?(b)(?!it|yte)(.*)$/is;
/** As links are sold: 9.6 kbps and 2 Mb/s are in bits, and nobody means otherwise. */
const LINK_SPELLING = /^(?:[kKmMgGtT]?bps|[MGT]b\/s(?:ec)?)$/;

/** For a size or a rate, or its unit alone: the two readings, if its spelling leaves a factor of eight open. */
export function bitsOrBytes(text: string): BitsOrBytes | undefined {
  const [, written = ''] = UNIT_AFTER_NUMBER.exec(text.trim()) ?? [];
  const [, prefix = '', symbol, time = ''] = SYMBOL.exec(written) ?? [];
  if (!symbol || (symbol === 'B' && time !== 'PS') || LINK_SPELLING.test(written)) return undefined;
  if ((bytesIn(written) ?? bytesPerSecondIn(written)) === undefined) return undefined;
  const proper = prefix.toUpperCase().replace('I', 'i').replace(/^K$/, 'k');
  const per = time.replace(/^p([shd])$/i, (_, letter: string) => `/${letter.toLowerCase()}`);
  return { written, bytes: `${proper}B${per}`, bits: `${proper}bit${per}` };
}

/** Says which of its two readings `parse` gives a unit. */
export function describeGuess({ written, bytes, bits }: BitsOrBytes, parse: (text: string) => number): string {
  const [taken, other] = parse(`1 ${written}`) === parse(`1 ${bits}`) ? [bits, bytes] : [bytes, bits];
  return `${written} was read as ${taken}. Write ${other} if you meant that: b is a bit, and B a byte.`;
}
