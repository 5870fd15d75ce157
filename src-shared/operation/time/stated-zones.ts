import { InputError } from '../../common/errors';
import { quote } from '../../common/text';
import { formatOffset, TimeZone } from '../../common/time/zones';

const HOUR = 3_600_000;
const MOST_OFFSET_HOURS = 14;
const OFFSET = /^(?:UTC|GMT|UT|Z)? ?([+-]) ?(\d\d?):?(\d\d)?$/i;
const REGION = /^[A-Z][a-z]+(?:\/[\w+-]+){1,2}$/;

/** Hours ahead of UTC. */
const ABBREVIATIONS = new Map(
  Object.entries({
    ...{ Z: 0, UT: 0, UTC: 0, GMT: 0 },
    ...{ WET: 0, WEST: 1, BST: 1, CET: 1, CEST: 2, MEZ: 1, MESZ: 2, EET: 2, EEST: 3, MSK: 3 },
    ...{ WAT: 1, CAT: 2, SAST: 2, EAT: 3, IDT: 3, PKT: 5, WIB: 7, ICT: 7, WITA: 8, HKT: 8, SGT: 8, WIT: 9 },
    ...{ JST: 9, KST: 9, AWST: 8, ACST: 9.5, ACDT: 10.5, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13 },
    ...{ NST: -3.5, NDT: -2.5, ADT: -3, EST: -5, EDT: -4, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7 },
    ...{ AKST: -9, AKDT: -8, HST: -10, BRT: -3, ART: -3, CLT: -4, CLST: -3, COT: -5, PET: -5 },
  }),
);

/** What an abbreviation means to those whose own zone matches. One that is not also above has no other meaning. */
const LOCAL_MEANINGS: [abbreviation: string, zones: RegExp, hours: number][] = [
  ['CST', /^America\/(?!Havana)/, -6],
  ['CST', /^Asia\/(?:Shanghai|Taipei|Macau)/, 8],
  ['CST', /Havana/, -5],
  ['CDT', /Havana/, -4],
  ['IST', /Kolkata|Calcutta|Colombo/, 5.5],
  ['IST', /Dublin/, 1],
  ['IST', /Jerusalem/, 2],
  ['AST', /^(?:America|Atlantic)\//, -4],
  ['AST', /^Asia\//, 3],
  ['PST', /Manila/, 8],
];

/** A logger that follows the clocks' changes names both halves of its year. */
const SEASON_PAIRS = new Map(
  Object.entries({
    'GMT/BST': 'Europe/London',
    'WET/WEST': 'Europe/Lisbon',
    'CET/CEST': 'Europe/Paris',
    'EET/EEST': 'Europe/Athens',
    'AST/ADT': 'America/Halifax',
    'EST/EDT': 'America/New_York',
    'CST/CDT': 'America/Chicago',
    'MST/MDT': 'America/Denver',
    'PST/PDT': 'America/Los_Angeles',
    'AKST/AKDT': 'America/Anchorage',
    'AEST/AEDT': 'Australia/Sydney',
    'NZST/NZDT': 'Pacific/Auckland',
  }),
);

/** Making a zone is slow, and a log may name one in every row. */
const regions = new Map<string, TimeZone>();

function regionNamed(name: string): TimeZone {
  const zone = regions.get(name) ?? new TimeZone(name);
  regions.set(name, zone);
  return zone;
}

function seasonPairOf(name: string): string | undefined {
  const reversed = name.split('/').reverse().join('/');
  return SEASON_PAIRS.get(name.toUpperCase()) ?? SEASON_PAIRS.get(reversed.toUpperCase());
}

function meaningsOf(name: string): typeof LOCAL_MEANINGS {
  return LOCAL_MEANINGS.filter(([abbreviation]) => abbreviation === name.toUpperCase());
}

/** Whether some text is written as a zone: GMT-05:00, CET, EST/EDT or Europe/Paris. */
export function namesZone(text: string): boolean {
  const isAbbreviation = ABBREVIATIONS.has(text.toUpperCase()) || meaningsOf(text).length > 0;
  return isAbbreviation || OFFSET.test(text) || REGION.test(text) || seasonPairOf(text) !== undefined;
}

function offsetHours(name: string): number | undefined {
  const [, sign, hours, minutes = '0'] = OFFSET.exec(name) ?? [];
  if (!sign || Number(hours) > MOST_OFFSET_HOURS || Number(minutes) > 59) return undefined;
  return (sign === '-' ? -1 : 1) * (Number(hours) + Number(minutes) / 60);
}

/** A zone that a time or its header names, or its fixed milliseconds ahead of UTC. `own` settles a name such as CST. */
export function readStatedZone(name: string, own: TimeZone): TimeZone | number {
  const region = seasonPairOf(name) ?? (REGION.test(name) ? name : undefined);
  if (region) return regionNamed(region);
  const meanings = meaningsOf(name);
  const local = meanings.find(([, zones]) => zones.test(own.name));
  const hours = local?.[2] ?? ABBREVIATIONS.get(name.toUpperCase()) ?? offsetHours(name);
  if (hours !== undefined) return Math.round(hours * HOUR);
  if (meanings.length === 0)
    throw new InputError(`${quote(name)} is not a time zone. Try UTC, +02:00 or Europe/Athens.`);
  const offsets = meanings.map(([, , meant]) => formatOffset(meant * HOUR));
  throw new InputError(
    `${name} could be ${offsets.slice(0, -1).join(', ')} or ${offsets.at(-1)}. Write the offset, or choose the time zone that it was written in.`,
  );
}
