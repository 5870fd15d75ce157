import { METRES_PER } from '../../../common/format';

/** Where a zone begins. `pressure` is a flight level, and `unknown` a height whose reference is not given. */
export interface Floor {
  metres: number;
  above: 'ground' | 'sea' | 'ellipsoid' | 'pressure' | 'unknown';
}

export interface Heights {
  /** The greatest height of a ferry above the ground, in metres. */
  altitude?: number;
  /** Of the highest ground that ferries cross, above the sea. */
  highestGround?: number;
}

const HIGHEST_ON_EARTH = 8850;
/** The sea is nowhere more than this above the ellipsoid. */
const GEOID = 90;
/** In a deep, cold low, a flight level lies this much lower than its name says. */
const PRESSURE = { share: 0.85, metres: 600 };

/** The least that a floor can be above the sea. A height with no reference is lowest if it is from the sea. */
function leastAboveSea({ metres, above }: Floor): number {
  if (above === 'pressure') return PRESSURE.share * metres - PRESSURE.metres;
  return above === 'ellipsoid' ? metres - GEOID : metres;
}

export function leastAboveGround(floor: Floor, { highestGround = HIGHEST_ON_EARTH }: Heights): number {
  return floor.above === 'ground' ? floor.metres : leastAboveSea(floor) - highestGround;
}

/** Whether a zone is wholly above the ferries, or else which height would have to be known to tell. */
export function standingOf(floor: Floor | undefined, heights: Heights): 'above' | 'in-the-way' | keyof Heights {
  const { altitude, highestGround } = heights;
  if (!floor || floor.metres <= (altitude ?? 0)) return 'in-the-way';
  if (altitude === undefined) return 'altitude';
  if (leastAboveGround(floor, heights) > altitude) return 'above';
  return highestGround === undefined ? 'highestGround' : 'in-the-way';
}

/** The floor of an ED-269 or ED-318 volume. With no unit it is in feet, which is the lower reading. */
export function statedFloor(height: number | undefined, unit: unknown, reference: unknown): Floor | undefined {
  if (height === undefined) return undefined;
  const references = new Map<string, Floor['above']>([
    ['AGL', 'ground'],
    ['AMSL', 'sea'],
    ['WGS84', 'ellipsoid'],
  ]);
  const textOf = (value: unknown): string => (typeof value === 'string' ? value.trim().toUpperCase() : '');
  const metres = textOf(unit) === 'M' ? height : height * METRES_PER.foot;
  return { metres, above: references.get(textOf(reference)) ?? 'unknown' };
}

/** An OpenAir floor, such as FL65, 1500ft AGL or 450 m MSL. Any other text counts as the ground. */
export function writtenFloor(text: string): Floor | undefined {
  const level = /^FL ?(\d{1,3})(?: STD)?$/i.exec(text)?.[1];
  if (level) return { metres: 100 * Number(level) * METRES_PER.foot, above: 'pressure' };
  const [, height, unit, reference = ''] =
    /^(\d+(?:\.\d{1,2}|\.\d{4,})?) ?(FT|FEET|F|M(?!SL))?\.? ?(A?GL|A?GND|A?SFC|A?MSL|ALT|STD)?$/i.exec(text) ?? [];
  if (!height) return undefined;
  const metres = Number(height) * (/^m$/i.test(unit ?? '') ? 1 : METRES_PER.foot);
  if (/GL|GND|SFC/i.test(reference)) return { metres, above: 'ground' };
  return { metres, above: /STD/i.test(reference) ? 'pressure' : reference ? 'sea' : 'unknown' };
}
