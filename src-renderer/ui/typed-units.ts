import { z } from 'zod';
import { formatIn, rateUnitLike, shownUnitOf, type UnitKind } from '@shared/common/shown-units';

/** A link's rate is kept apart from the sites', since one is given in Mbit/s and the others in MB/day. */
const SUBJECTS = ['rate', 'linkRate', 'size', 'speed', 'distance', 'duration'] as const;
export type UnitSubject = (typeof SUBJECTS)[number];

/** Values that were typed, each with its unit, the latest last. */
export const typedUnitsSchema = z.partialRecord(z.enum(SUBJECTS), z.array(z.tuple([z.number(), z.string()])));
export type TypedUnits = z.infer<typeof typedUnitsSchema>;

const MOST_KEPT = 250;

let store: { value: TypedUnits } = { value: {} };

/** Fields know nothing of missions, so the console tells them where the open one's units are kept. */
export function keepTypedUnitsIn(kept: { value: TypedUnits }): void {
  store = kept;
}

function kindOf(subject: UnitSubject): UnitKind {
  return subject === 'linkRate' ? 'rate' : subject;
}

export function latestUnit(subject: UnitSubject): string | undefined {
  return store.value[subject]?.at(-1)?.[1];
}

/** Room in a table for 80.0 kB/s, and for any longer unit that a rate was typed in. */
export function rateColumnPixels(): number {
  const extraLetters = (store.value.rate ?? []).map(([, unit]) => unit.length - 'kB/s'.length);
  return 76 + 8 * Math.max(0, ...extraLetters);
}

/** The unit that a value was typed in. Any other rate or speed follows the latest, so that they can be compared. */
export function unitFor(subject: UnitSubject, value: number): string | undefined {
  const own = store.value[subject]?.find(([typed]) => typed === value)?.[1];
  const latest = latestUnit(subject);
  if (own !== undefined || latest === undefined) return own;
  if (subject === 'speed') return latest;
  return kindOf(subject) === 'rate' ? rateUnitLike(value, latest) : undefined;
}

export function formatAsTyped(subject: UnitSubject, value: number): string | undefined {
  const unit = unitFor(subject, value);
  return unit && formatIn(kindOf(subject), value, unit);
}

export function isUnitAlone(subject: UnitSubject, text: string): boolean {
  return /^\p{L}/u.test(text) && shownUnitOf(kindOf(subject), text) !== undefined;
}

/** Notes the unit that some text gave a value in. Text with no one unit, such as 1 h 30 min, leaves it with none. */
export function noteUnit(subject: UnitSubject, text: string, value: number): void {
  const unit = shownUnitOf(kindOf(subject), text);
  const typed = (store.value[subject] ?? []).filter(([other]) => other !== value);
  if (unit) typed.push([value, unit]);
  store.value = { ...store.value, [subject]: typed.slice(-MOST_KEPT) };
}
