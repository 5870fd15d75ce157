import type { Place } from '../../mission/schema';
import { asciiWords } from './text';

export const SHORT_NAME_LENGTH = 6;

/** For each id, a name of at most six capitals and digits that no other place has. */
export function shortNamesOf(places: Place[]): Map<string, string> {
  const stems = places.map(({ id }) => {
    const whole = asciiWords(id).join('').toUpperCase() || 'SITE';
    // Names such as "Station 12" differ at the end.
    const number = /\d{1,4}$/.exec(whole)?.[0] ?? '';
    return whole.slice(0, whole.length - number.length).slice(0, SHORT_NAME_LENGTH - number.length) + number;
  });
  const reserved = new Set(stems);
  const given = new Set<string>();
  const counters = new Map<string, number>();
  const unusedVariant = (stem: string): string => {
    // Stems that start alike share a counter, or thousands of them would each count past all the others.
    const family = stem.slice(0, 2);
    for (let count = (counters.get(family) ?? 1) + 1; ; count++) {
      const name = stem.slice(0, SHORT_NAME_LENGTH - String(count).length) + count;
      counters.set(family, count);
      if (!reserved.has(name) && !given.has(name)) return name;
    }
  };
  return new Map(
    places.map(({ id }, index) => {
      const name = given.has(stems[index]) ? unusedVariant(stems[index]) : stems[index];
      given.add(name);
      return [id, name];
    }),
  );
}
