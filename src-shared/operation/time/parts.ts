import { plainText } from '../../common/text';

/** A written time, cut up but not yet checked. */
export interface TimeParts {
  date: string;
  clock?: { hour: string; minute: string; second: string; half?: string };
  /** As it is written: Z, +0100, GMT-05:00, CET or Europe/Paris. */
  zone?: string;
}

const LONGEST = 160;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const COMPACT = /^(\d{4})(\d\d)(\d\d)[T ]?(\d\d)(\d\d)(\d\d)?(?=$|[Z+-])/i;
const DATE_ALONE = /^\d\d?([-/.]) ?\d\d?\1 ?(?:\d{4}|\d\d)$/;
/** C and Java put the year after the time: Mar 1 21:30:00 CET 2027. Git puts the offset after that. */
const YEAR_AFTER_TIME = /^([a-z]{3,9} \d\d?|\d\d? [a-z]{3,9}) (\d\d?:\d\d.*?) (\d{4})( [+-]\d{4})?$/i;
/** Web servers' logs: 01/Mar/2027:21:30:00. */
const SLASHED_NAME = /^(\d\d?)\/([a-z]{3})\/(\d{4})[: ]/i;
/** JavaScript, e-mail, Java and Go follow an offset with the zone's name, which adds nothing. */
const NAME_AFTER_OFFSET = /(?<=[+-]\d\d:?\d\d|GMT|UTC|\dZ)(?: ?\([^\d]*\)| ?\(GMT[+-][\d:]+\)|\[.*\]| [A-Z]{3,5})$/;
/** E-mail's CST is always North America's (RFC 5322, section 4.3). */
const CST_IN_MAIL = /^((?:[A-Z][a-z]{2}, )?\d\d? [A-Z][a-z]{2} \d{4} [\d:]+) CST$/;

const CLOCK = String.raw`(\d\d?)(?:[:.](\d\d)(?:[:.](\d\d(?:[.,]\d+)?))?|(?= ?[ap]\.?m)) ?(?:([ap])\.?m\b\.?)?`;
const ZONE = String.raw`(?:UTC|GMT|Z)? ?[+-]\d\d?(?::?\d\d)?|[a-z]{1,5}|[a-z]+\/[\w/+-]+`;
const TIME = new RegExp(String.raw`(?:^|[T ,]+(?:at )?)${CLOCK} ?(?:[([]?(${ZONE})[)\]]?)?$`, 'i');

/** Puts what programs write into one order: the date, the time of day, and at most one zone. */
function inPlainOrder(text: string): string {
  return plainText(text.slice(0, LONGEST))
    .replace(CST_IN_MAIL, '$1 -0600')
    .replace(WEEKDAY, '')
    .replace(COMPACT, (_, y, mo, d, h, mi, s = '00') => `${y}-${mo}-${d}T${h}:${mi}:${s}`)
    .replace(YEAR_AFTER_TIME, '$1 $3 $2$4')
    .replace(SLASHED_NAME, '$1 $2 $3 ')
    .replace(NAME_AFTER_OFFSET, '');
}

export function splitTime(text: string): TimeParts {
  const plain = inPlainOrder(text);
  const time = DATE_ALONE.test(plain) ? null : TIME.exec(plain);
  if (!time) return { date: plain };
  const [, hour, minute = '0', second = '0', half, zone] = time;
  return { date: plain.slice(0, time.index), clock: { hour, minute, second: second.replace(',', '.'), half }, zone };
}
