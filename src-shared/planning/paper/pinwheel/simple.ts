/**
 * Lemma 13's endless schedule, for density up to 1/2. The task with the shortest period m takes every m-th slot, and
 * the others share the rest in the same way, under periods shortened by Claim 14. Its cycle can be astronomically long.
 */
export function* simpleSlots(periods: readonly number[]): Generator<number, never> {
  const tasks = periods.map((_, task) => task).sort((a, b) => periods[a] - periods[b]);
  const strides = tasks.map((task) => periods[task]);
  for (let level = 0; level < strides.length; level++) {
    for (let later = level + 1; later < strides.length; later++) {
      strides[later] -= Math.floor((2 * strides[later]) / strides[level]);
    }
  }

  const waits = strides.map(() => 0);
  for (;;) {
    let level = 0;
    while (level < tasks.length - 1 && waits[level] > 0) waits[level++]--;
    waits[level] = strides[level] - 1;
    yield tasks[level];
  }
}
