import { plainText } from '../common/text';

export type Axis = 'lat' | 'lon';

export interface Angle {
  degrees: number;
  /** Known when a hemisphere was written. */
  axis?: Axis;
}

export const LONGEST_POSITION = 100;

const DECIMAL = /^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]\d+|(?<=[.,]\d+)e\d+)?$/i;
const PART = String.raw`(\d+(?:[.,]\d+)?)`;
const SEXAGESIMAL = new RegExp(
  String.raw`^${PART}(?:(?: ?[°:-] ?| )${PART}(?:(?: ?[':-] ?| )${PART}(?: ?")?| ?')?| ?°)?$`,
);
/** Tables are tried in several layouts, so most texts that come here are no angles, and are turned away early. */
const MAY_BE_ANGLE = /^(?:[NSEW][a-z]*)?[ +-]*\d/i;
const PACKED = { lat: /^(\d{2})(\d\d)(\d\d)?([.,]\d+)?$/, lon: /^(\d{3})(\d\d)(\d\d)?([.,]\d+)?$/ };
const SIGNS = /^([NSEW])? ?([+-])? ?(\d.*?) ?([NSEW])?$/;

/**
 * Drops a remark in brackets, such as the same position in another spelling. One that could change the meaning, as
 * "(S)" or "(west)" can, stays unless the text before it has its own hemisphere.
 */
export function withoutGloss(text: string): string {
  if (!text.endsWith(')')) return text;
  const [, main, gloss] = /^([^(]*\d[^(]*?) ?\(([^()]*)\)$/.exec(text) ?? [];
  if (main === undefined) return text;
  const hasHemisphere = /^[NSEW] ?\d|[\d°'"] ?[NSEW]$/.test(main);
  const isHarmless = /^(?:approx\w*|est(?:imated|\.)|gps|surveyed|wgs ?84|\?)\.?$/i.test(gloss);
  const isSameAgain =
    /^[^°º&]*\.\d/.test(main) && /\d(?:[°º]|&#176;|&deg;)/.test(gloss) && main.includes('-') === /[SW-]/.test(gloss);
  return hasHemisphere || isHarmless || isSameAgain ? main : text;
}

/** One spelling for each of the marks that keyboards, word processors and charts use. */
function withPlainMarks(text: string): string {
  if (/^[NSEW]?[\d .,:°+-]+'?[NSEW]?$/.test(text) && !/°[.,]/.test(text)) return text;
  return text
    .replace(/&(?:#176|#x0?b0|deg);/gi, '°')
    .replace(
      /(\d) ?d ?(\d[\d.,]*) ?m(?: ?(\d[\d.,]*) ?s)?/,
      (_, d: string, m: string, s?: string) => `${d}°${m}'${s ?? ''}`,
    )
    .toUpperCase()
    .replace(/(?<![A-Z])(?:(N)ORTH|(S)OUTH|(E)AST|(W)EST)(?![A-Z])/g, '$1$2$3$4')
    .replace(/Â?[°º]|[˚⁰∘*^]|DEG(?:REES?)?\.?|(?<=\d)D(?= ?[\dNSEW]|$)/g, '°')
    .replace(/[’‘′´`ʹʼ]|MIN(?:UTES?)?/g, "'")
    .replace(/[″”“ʺ]|''|SEC(?:ONDS?)?/g, '"')
    .replace(/(\d)([°'"])([.,]\d+)/, '$1$3$2') // Charts write 46°13'.4 for 46°13.4'.
    .replace(/^(\d+) ?([NSEW]) ?(\d.*)$/, '$1 $3 $2') // Air navigation writes 46N13.4.
    .replace(/([°'"]), /g, '$1 ');
}

/** DDMM.M and DDMMSS, which receivers and notices write with a hemisphere and no separators. */
function unpack(digits: string, axis: Axis): string {
  const match = PACKED[axis].exec(digits);
  return match ? `${match[1]} ${match[2]}${match[3] ? ` ${match[3]}` : ''}${match[4] ?? ''}` : digits;
}

function toNumber(text: string): number {
  return Number(text.replace(',', '.'));
}

/** Degrees from a decimal, or from degrees, minutes and seconds. The sign belongs to the whole value. */
export function readAngle(source: string): Angle | undefined {
  if (source.length > LONGEST_POSITION) return undefined;
  const text = withoutGloss(plainText(source));
  if (DECIMAL.test(text)) return { degrees: toNumber(text) + 0 };
  if (!MAY_BE_ANGLE.test(text)) return undefined;
  const [, before, sign, body, after] = SIGNS.exec(withPlainMarks(text)) ?? [];
  if (body === undefined || (before && after)) return undefined;
  const hemisphere = before ?? after;
  const isNegative = hemisphere === 'S' || hemisphere === 'W';
  // "-33 S" says south twice, but "-33 N" and "+33 S" contradict themselves.
  if (hemisphere && sign && (sign === '-') !== isNegative) return undefined;
  const axis = hemisphere ? ('NS'.includes(hemisphere) ? 'lat' : 'lon') : undefined;
  const parts = SEXAGESIMAL.exec(axis ? unpack(body, axis) : body)
    ?.slice(1)
    .filter(Boolean);
  if (!parts || parts.slice(0, -1).some((part) => /[.,]/.test(part))) return undefined;
  const [whole, minutes = 0, seconds = 0] = parts.map(toNumber);
  // Rounding leaves exactly 60 seconds in many lists.
  if (minutes >= 60 || seconds > 60) return undefined;
  const degrees = whole + minutes / 60 + seconds / 3600;
  return { degrees: isNegative || sign === '-' ? 0 - degrees : degrees, axis };
}
