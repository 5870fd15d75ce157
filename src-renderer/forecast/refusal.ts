import { InputError } from '@shared/common/errors';

/** A forecast refuses a question that is too far ahead. A chart then shows why, in place of its data. */
export function unlessRefused<Value>(ask: () => Value): { value?: Value; refusal?: string } {
  try {
    return { value: ask() };
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
}
