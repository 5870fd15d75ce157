/** How many items at the front of a list pass a test that, once failed, fails for the rest. */
export function countWhile<Item>(items: ArrayLike<Item>, passes: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** `countWhile` for rising numbers, which is several times faster with no test to call. */
export function countUpTo(numbers: readonly number[], most: number): number {
  let low = 0;
  for (let high = numbers.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (numbers[middle] <= most) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The first of some rising times that is later than `time`, or Infinity. */
export function firstAfter(times: readonly number[], time: number): number {
  const index = countUpTo(times, time);
  return index < times.length ? times[index] : Infinity;
}
