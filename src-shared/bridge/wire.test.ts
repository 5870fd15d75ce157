import { expect, it } from 'vitest';
import { pack, unpack } from './wire';

const rows = Array.from({ length: 100 }, (_, index) => ({ id: `🛶 ${index}`, rate: index / 7, capacity: undefined }));

it('sends a large value as one string, and a small one as it is', () => {
  expect(Object.keys(pack(rows))).toEqual(['packedJson']);
  expect(unpack(pack(rows))).toEqual(rows);
  for (const small of [rows[0], 'text', 0, null, undefined]) expect(unpack(pack(small))).toBe(small);
});

it.each([Infinity, NaN, new Uint8Array(2), new Map(), new Date(0), [undefined]])(
  'does not let JSON change %o',
  (odd) => {
    const value = { rows, nested: { odd } };
    expect(pack(value)).toBe(value);
  },
);
