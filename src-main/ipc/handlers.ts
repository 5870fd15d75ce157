import { z } from 'zod';

/** For each call, a schema for its arguments and the work. What `run` throws reaches the window as a message. */
export type Handlers<Calls> = {
  [Name in keyof Calls]: Calls[Name] extends (...args: infer Args) => infer Value
    ? { args: z.ZodType<Args>; run(...args: Args): Value | Promise<Value> }
    : never;
};

export const noArgs = z.tuple([]);
export const rowId = z.int().positive();
