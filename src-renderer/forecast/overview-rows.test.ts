import { expect, test } from 'vitest';
import { OverviewRows } from './overview-rows';

test.each([
  [1, 1],
  [13, 13],
  [14, 11],
  [20_000, 8],
])('of %i sites in 160 pixels, %i are named, and each is found where it is drawn', (count, named) => {
  const rows = new OverviewRows(count, 160);
  expect([rows.named, rows.topOf(count)]).toEqual([named, 160]);
  const ranks = Array.from({ length: count }, (_, rank) => rank);
  expect(ranks.map((rank) => rows.rankAt((rows.topOf(rank) + rows.topOf(rank + 1)) / 2 / 160))).toEqual(ranks);
});
