import { COORDINATE_STYLES } from '@shared/geo/coordinates';
import { z } from 'zod';
import { showError } from '../ui/toasts.svelte';
import { call } from './bridge';

let stored: Record<string, unknown> = $state.raw({});

export async function loadPreferences(): Promise<void> {
  stored = await call('readPreferences');
}

export function readPreference(name: string): unknown {
  return stored[name];
}

/** Resolves once it is on disk. `undefined` forgets the preference. */
export async function writePreference(name: string, value: unknown): Promise<void> {
  stored = { ...stored, [name]: value };
  await call('writePreference', name, value);
}

/** The name of a preference that belongs to one mission. Ids are never used again. */
export function missionPreference(missionId: number, name: string): string {
  return `mission/${missionId}/${name}`;
}

export async function forgetMissionPreferences(missionId: number): Promise<void> {
  const names = Object.keys(stored).filter((name) => name.startsWith(missionPreference(missionId, '')));
  await Promise.all(names.map((name) => writePreference(name, undefined)));
}

/** A small value that outlives the window. One that is missing, or does not fit its schema, reads as the fallback. */
export class Remembered<Value> {
  readonly #name: string;
  readonly #value: Value;

  constructor(name: string | (() => string), schema: z.ZodType<Value>, fallback: Value) {
    this.#name = $derived(typeof name === 'string' ? name : name());
    const raw = $derived(stored[this.#name]);
    this.#value = $derived(schema.catch(fallback).parse(raw));
  }

  get value(): Value {
    return this.#value;
  }

  set value(value: Value) {
    if (value !== stored[this.#name]) writePreference(this.#name, value).catch(showError);
  }
}

export const preferences = {
  /** For missions that have none of their own. */
  units: new Remembered('units', z.enum(['metric', 'nautical', 'imperial']), 'metric'),
  coordinateStyle: new Remembered('coordinateStyle', z.enum(COORDINATE_STYLES), 'minutes'),
  theme: new Remembered('theme', z.enum(['system', 'light', 'dark']), 'system'),
};
