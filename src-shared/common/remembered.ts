/** The value that a map has for a key. It is found and added if need be. */
export function remembered<Key, Value>(
  known: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  find: () => Value,
): Value {
  const value = known.get(key) ?? find();
  known.set(key, value);
  return value;
}
