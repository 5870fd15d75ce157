/** A value on its way over the bridge: as it is, or as JSON text. */
export type Wire<Value> = Value | { packedJson: string };

const WORTH_PACKING = 200;

/**
 * Electron copies an object between the page and the preload a field at a time, which for a large mission or plan
 * blocks the window. One string crosses at once. Whatever JSON would change, such as bytes or Infinity, goes as it is.
 */
export function pack<Value>(value: Value): Wire<Value> {
  return countJsonValues(value) >= WORTH_PACKING ? { packedJson: JSON.stringify(value) } : value;
}

export function unpack<Value>(wire: Wire<Value>): Value {
  const isPacked = typeof wire === 'object' && wire !== null && 'packedJson' in wire;
  return isPacked ? JSON.parse(wire.packedJson) : wire;
}

/** NaN if any of them is not plain JSON. An undefined field counts as an absent one. */
function countJsonValues(value: unknown): number {
  if (typeof value === 'number') return Number.isFinite(value) ? 1 : NaN;
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return 1;
  let count = 1;
  if (Array.isArray(value)) {
    for (const item of value) count += countJsonValues(item);
  } else if (typeof value === 'object' && Object.getPrototypeOf(value) === Object.prototype) {
    for (const field of Object.values(value)) count += field === undefined ? 0 : countJsonValues(field);
  } else {
    return NaN;
  }
  return count;
}
