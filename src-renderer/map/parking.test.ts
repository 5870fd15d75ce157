import { expect, test } from 'vitest';
import { emptyMission } from '@shared/mission/samples/empty';
import { mapRoutes } from './content';
import { parkedFerries } from './parking';

test('ferries that share a route stand apart on its long legs, and one with a single stop stands at it', () => {
  const [west, near, east] = [0, 0.1, 3].map((lon) => ({ id: `At ${lon}`, lat: 0, lon }));
  const stops = [west, near, east].map(({ id, lon }) => ({ site: id, arrive: 100 * lon, dwell: 0 }));
  const routes = [
    { period: 600, offsets: [0, 200, 400], stops },
    { period: 60, offsets: [0], stops: [{ site: east.id, arrive: 0, dwell: 60 }] },
  ];
  const ferries = parkedFerries(routes, mapRoutes({ ...emptyMission('Line'), sites: [west, near, east] }, routes));
  expect(ferries.map(({ number, lon, calling }) => [number, lon.toFixed(2), calling])).toEqual([
    [1, '2.00', false],
    [2, '1.07', false],
    [3, '1.00', false],
    [4, '3.00', true],
  ]);
});
