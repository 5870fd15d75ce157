import { expect, test } from 'vitest';
import { clusterAreas, radioAreas } from './plan-areas';

const [a, b, c] = ['a', 'b', '__proto__'].map((id, lon) => ({ id, lat: 0, lon, rate: 1 }));
const grouped = [{ ...a, rate: 2, members: [a, b] }, c];

test('a group is drawn around its members, from its gateway', () => {
  expect(radioAreas(grouped, undefined)).toEqual([{ members: [a, b], hub: grouped[0] }]);
});

test('a preview finds sites that are inside a group now', () => {
  const preview = { range: 1, groups: [{ gateway: c.id, members: [c.id, b.id] }] };
  expect(radioAreas(grouped, preview)).toEqual([{ members: [c, b], hub: c }]);
});

test('each cluster is an area', () => {
  expect(clusterAreas({ sites: [a, b, c] }, [[a.id, c.id], [b.id]])).toEqual([{ members: [a, c] }, { members: [b] }]);
});
