/** Gives a function that returns its argument, or in place of `undefined` the last value that it was given. */
export function lastDefined<Value>(): (value: Value | undefined) => Value | undefined {
  let last: Value | undefined;
  return (value) => (last = value ?? last);
}
