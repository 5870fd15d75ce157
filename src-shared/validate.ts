import type { z } from 'zod';
import { InputError } from './errors';

/** The value as `schema` reads it, or an `InputError` that names `what` and the first field at fault. */
export function validate<Value>(schema: z.ZodType<Value>, value: unknown, what: string): Value {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const { path, message } = result.error.issues[0];
  const where = path.length > 0 ? ` at ${path.map(String).join('.')}` : '';
  throw new InputError(`${what} is not valid${where}. ${message}.`);
}
