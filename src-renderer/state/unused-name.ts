/** The first of `nameFor(1)`, `nameFor(2)` and so on that is not taken. */
export function unusedName(taken: Iterable<string>, nameFor: (attempt: number) => string): string {
  const names = new Set(taken);
  let attempt = 1;
  while (names.has(nameFor(attempt))) attempt++;
  return nameFor(attempt);
}
