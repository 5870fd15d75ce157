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

/** The first of some rising times that is later than `time`, or Infinity. */
export function firstAfter(times: readonly number[], time: number): number {
  const index = countWhile(times, (other) => other <= time);
  return index < times.length ? times[index] : Infinity;
}

/** Adds to the list kept under a key. */
export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
