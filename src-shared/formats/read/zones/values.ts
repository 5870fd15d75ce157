import { InputError } from '../../../common/errors';
import { listOf } from '../../../common/json';
import { quote } from '../../../common/text';
import { LIMITS } from '../../../mission/schema';
import type { Position } from '../gis/layer';
import type { Properties } from '../points';
import type { Shape } from './shapes';

const NAME_KEYS = [/^(?:name|nom|nombre|title|label)$/i, /name$|^name/i, /^(?:id|identifier|designator|ident)$/i];

/** A number, which some programs write as a string. */
export function numberIn(value: unknown): number | undefined {
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

export function positionIn(value: unknown): Position {
  const [x, y] = [numberIn(listOf(value)[0]), numberIn(listOf(value)[1])];
  if (x === undefined || y === undefined)
    throw new InputError(`${quote(JSON.stringify(value) ?? '')} is not a pair of numbers`);
  return [x, y];
}

/** A list of rings. A ring that stands alone, with a pair of brackets too few, is taken as well. */
export function ringsIn(value: unknown): Position[][] {
  const rings = numberIn(listOf(listOf(value)[0])[0]) === undefined ? listOf(value) : [value];
  if (rings.length === 0 || !rings.every(Array.isArray)) throw new InputError('it has no list of corners');
  return rings.map((ring) => listOf(ring).map(positionIn));
}

export function checkedRadius(metres: number | undefined): number {
  if (metres !== undefined && metres > 0 && metres <= LIMITS.circleRadius) return metres;
  throw new InputError(`its radius must be above 0, and at most ${LIMITS.circleRadius / 1000} km`);
}

/** The property that is called a name or an id, or else the first that has words. */
export function nameAmong(properties: Properties): string {
  const texts = [...properties].flatMap(([key, value]): [string, string][] =>
    typeof value === 'string' || typeof value === 'number' ? [[key, String(value).trim()]] : [],
  );
  const keyed = NAME_KEYS.flatMap((pattern) => texts.filter(([key, text]) => text && pattern.test(key)));
  const isWordy = ([key, text]: [string, string]): boolean =>
    /^\p{L}{2}[^<]{0,80}$/u.test(text) && !/^(?:kind|type|style|fill|stroke|colou?r|source|shape)/i.test(key);
  return (keyed.at(0) ?? texts.find(isWordy))?.[1] ?? '';
}

/** What Ferrydeck's own exports say of a zone. */
export function ownFields(properties: Properties): Pick<Shape, 'kind' | 'off' | 'land'> {
  const values = new Map(properties);
  const kind = values.get('kind');
  if (kind !== 'keep-in' && kind !== 'keep-out') return {};
  const isSet = (key: string): boolean => values.get(key) === true || values.get(key) === 'true';
  return { kind, off: isSet('off'), land: isSet('land') };
}
