import { COORDINATE_STYLES } from '@shared/geo/coordinates';
import { z } from 'zod';
import { showError } from '../ui/toasts.svelte';
import { call } from './bridge';

let stored: Record<string, unknown> = $state.raw({});

export async function loadPreferences(): Promise<void> {
  stored = await call('readPreferences');
}

/** A small value that outlives the window. One that is missing, or does not fit its schema, reads as the fallback. */
export class Remembered<Value> {
  readonly #name: string;
  readonly #value: Value;

  constructor(name: string, schema: z.ZodType<Value>, fallback: Value) {
    this.#name = name;
    const raw = $derived(stored[name]);
    this.#value = $derived(schema.catch(fallback).parse(raw));
  }

  get value(): Value {
    return this.#value;
  }

  set value(value: Value) {
    if (value === stored[this.#name]) return;
    stored = { ...stored, [this.#name]: value };
    call('writePreference', this.#name, value).catch(showError);
  }
}

export const preferences = {
  units: new Remembered('units', z.enum(['metric', 'nautical', 'imperial']), 'metric'),
  coordinateStyle: new Remembered('coordinateStyle', z.enum(COORDINATE_STYLES), 'minutes'),
  theme: new Remembered('theme', z.enum(['system', 'light', 'dark']), 'system'),
};
