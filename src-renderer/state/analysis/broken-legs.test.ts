import type { Mission } from '@shared/mission/schema';
import { expect, test } from 'vitest';
import { brokenLegs } from './broken-legs';

const sites = [
  { id: 'A', lat: 0, lon: 0, rate: 1 },
  { id: 'B', lat: 0, lon: 0.1, rate: 1 },
  { id: 'C', lat: 0.1, lon: 0.1, rate: 1 },
];
const fleet = { count: 1, speed: 10, reach: 500 };
const planned: Mission = { format: 'ferrydeck-mission', version: 2, name: 'Three', fleet, sites };
const stops = sites.map(({ id, lat, lon }) => ({ site: id, arrive: 0, dwell: 0, at: { lat: lat + 0.003, lon } }));
const after = (edit: Partial<Mission>) =>
  brokenLegs(planned, [{ period: 9000, offsets: [0], stops }], { ...planned, ...edit }, 'metric');

test('a new zone breaks the leg that crosses it, unless it is off', () => {
  const zone = { id: 'Range', kind: 'keep-out', centre: { lat: 0.05, lon: 0.1 }, radius: 500 } as const;
  expect(after({ zones: [zone] })).toEqual({
    legs: [{ routeIndex: 0, stopIndex: 1, zone: 'Range' }],
    title: '1 leg now breaks a zone',
    example: expect.stringMatching(/"B" to "C".*"Range"/),
  });
  expect(after({ zones: [{ ...zone, off: true }] })).toBeUndefined();
});

test('less reach breaks calls, but a moved site is only out of date', () => {
  expect(after({ fleet: { ...fleet, reach: 100 } })).toMatchObject({ legs: [], title: '3 calls are now beyond reach' });
  expect(after({ sites: sites.with(0, { ...sites[0], lat: -0.2 }) })).toBeUndefined();
});
