import { METRES_PER, SECONDS_PER } from './format';

/** How many of the base unit a named unit is, or nothing when the name is unknown. */
export type UnitSize = (name: string) => number | undefined;

function byName(sizes: [names: string, size: number][]): UnitSize {
  const table = new Map(sizes.flatMap(([names, size]) => names.split('|').map((name) => [name, size] as const)));
  return (name) => {
    const key = name.toLowerCase().replace(/\.$/, '');
    return table.get(key) ?? (key.length > 2 ? table.get(key.replace(/s$/, '')) : undefined);
  };
}

const YEAR = 365.25 * SECONDS_PER.day;

export const secondsIn = byName([
  ['ms|millisecond', 0.001],
  ['s|sec|second|seconde|sek|sekunde|segundo', 1],
  ['m|min|minute|minuto', SECONDS_PER.minute],
  ['h|hr|hour|hourly|heure|std|stunde|hora', SECONDS_PER.hour],
  ['d|day|daily|j|jour|tag|dag|dia|día|giorno', SECONDS_PER.day],
  ['w|wk|week|weekly', 7 * SECONDS_PER.day],
  ['mo|month|monthly', YEAR / 12],
  ['y|yr|year|yearly', YEAR],
]);

export const metresIn = byName([
  ['m|metre|meter', 1],
  ['km|kilometre|kilometer', 1000],
  ['nm|nmi|nautical mile', METRES_PER.nauticalMile],
  ['mi|mile', METRES_PER.mile],
  ['yd|yard', 3 * METRES_PER.foot],
  ['ft|foot|feet', METRES_PER.foot],
]);

export const fractionIn = byName([['%|percent|per cent|pct', 0.01]]);

const PREFIXES = 'kmgtpe';
const BYTE_UNIT =
  /^(?:(kilo|mega|giga|tera|peta|exa|[kmgtpe])|([kmgtpe]i|kibi|mebi|gibi|tebi))? ?(b|bits?|bytes?|o|octets?)$/i;

/** kB is 1,000 bytes and KiB 1,024; `b` is a bit and `B` a byte. */
export const bytesIn: UnitSize = (name) => {
  const match = BYTE_UNIT.exec(name);
  if (!match) return undefined;
  const [, decimal, binary, unit] = match;
  const prefix = decimal ?? binary;
  const size = prefix ? (binary ? 1024 : 1000) ** (PREFIXES.indexOf(prefix[0].toLowerCase()) + 1) : 1;
  return unit === 'b' || /^bit/i.test(unit) ? size / 8 : size;
};

const PER_TIME = [
  /^(.+?) ?(?:\/| (?:per|an?|every|each|pro|par|por) ) ?(\d+(?:\.\d+)?)? ?([^\d/]+)$/i,
  /^(.+?)[ ·.]()([a-z]+)(?:\^?-1|⁻¹)$/i,
  /^(.+?) ()([a-z]+ly)$/i,
  /^(.+?)p()([shd])$/i,
];

/** An amount over a time: MB/day, kbps, B s-1, kB every 10 min. */
function perSecond(amountIn: UnitSize): UnitSize {
  return (name) => {
    for (const spelling of PER_TIME) {
      const [, amount, count, time] = spelling.exec(name) ?? [];
      if (!amount) continue;
      const size = (amountIn(amount) ?? NaN) / (Number(count || 1) * (secondsIn(time) ?? NaN));
      if (Number.isFinite(size)) return size;
    }
    return undefined;
  };
}

export const bytesPerSecondIn = perSecond(bytesIn);

const namedSpeed = byName([
  ['kn|kt|knot', METRES_PER.nauticalMile / SECONDS_PER.hour],
  ['mph', METRES_PER.mile / SECONDS_PER.hour],
  ['kph|kmh', 1000 / SECONDS_PER.hour],
  ['fps', METRES_PER.foot],
]);
const distancePerSecond = perSecond(metresIn);

export const metresPerSecondIn: UnitSize = (name) => namedSpeed(name) ?? distancePerSecond(name);
