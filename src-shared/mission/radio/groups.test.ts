import { expect, test } from 'vitest';
import { Random } from '../../common/random';
import { geodesicMetres } from '../../geo/distance';
import type { Mission, Site } from '../schema';
import { chooseGateway, groupMission, radioGroups, ungroupMission } from './groups';

function missionOf(sites: Site[], rest: Partial<Mission> = {}): Mission {
  return { format: 'ferrydeck-mission', version: 1, name: 'Radios', fleet: { count: 1, speed: 10 }, sites, ...rest };
}

/** A, B and C are a chain of 111 m hops, with Far between them in the list. */
const chain = missionOf(
  [
    { id: 'A', lat: 0, lon: 0, rate: 1, capacity: 100, level: 5, overhead: 7, profile: [1, 3] },
    { id: 'Far', lat: 1, lon: 0, rate: 9 },
    { id: 'B', lat: 0, lon: 0.001, rate: 2, capacity: 200, inboundRate: 4 },
    { id: '__proto__', lat: 0, lon: 0.002, rate: 1, capacity: 300, level: 6, profile: [2, 0, 0] },
  ],
  {
    base: { id: 'Home', lat: 2, lon: 0 },
    distances: [
      [0, 50, 1, 2, 90],
      [50, 0, 51, 52, 40],
      [1, 51, 0, 3, 91],
      [2, 52, 3, 0, 92],
      [90, 40, 91, 92, 0],
    ],
  },
);

test('groups are those that every pair of geodesics gives, at the poles and across the 180th meridian', () => {
  const random = new Random(1);
  for (const [lat, lon, span, range] of [
    [45, 7, 0.1, 700],
    [0, 179.95, 0.1, 900],
    [89.9, 0, 360, 1500],
    [-90, 0, 360, 1.8e6],
  ]) {
    const sites = Array.from({ length: 120 }, (_, index) => ({
      id: String(index),
      lat: lat + random.next() * Math.min(span, 90 - lat),
      lon: ((lon + random.next() * span + 180) % 360) - 180,
      rate: 1,
    }));
    let labels = sites.map((_, index) => index);
    for (const [i, a] of sites.entries()) {
      for (const [j, b] of sites.slice(0, i).entries()) {
        const [kept, lost] = [Math.min(labels[i], labels[j]), Math.max(labels[i], labels[j])];
        if (geodesicMetres(a, b) <= range) labels = labels.map((label) => (label === lost ? kept : label));
      }
    }
    const expected = [...new Set(labels)].map((label) => sites.filter((_, index) => labels[index] === label));
    expect(expected.length).toBeGreaterThan(3);
    expect(expected.length).toBeLessThan(100);
    expect(radioGroups(missionOf(sites), range)).toEqual(expected);
  }
});

test('amounts add up, profiles mix by rate, and the busiest site is the gateway', () => {
  const { sites, distances } = groupMission(chain, 120);
  expect(sites).toMatchObject([
    { id: 'B', lon: 0.001, rate: 4, inboundRate: 4, capacity: 600, level: 11 },
    { id: 'Far' },
  ]);
  expect(sites[0].profile).toEqual([1.375, 1.375, 0.625, 0.875, 0.875, 0.875]);
  expect(distances).toEqual([
    [0, 51, 91],
    [51, 0, 40],
    [91, 40, 0],
  ]);
  expect(groupMission(chain, 2e5).sites[0].capacity).toBeUndefined();
});

test('ungrouping restores the mission exactly, after any regrouping or change of gateway', () => {
  const moved = chooseGateway(groupMission(chain, 120), 'A');
  expect(moved.sites[0]).toMatchObject({ id: 'A', lon: 0, overhead: 7, rate: 4 });
  expect(moved.distances![0]).toEqual([0, 50, 90]);
  expect(groupMission(moved, 2e5).sites.map((site) => site.id)).toEqual(['A']);
  for (const grouped of [moved, groupMission(moved, 2e5, ['Far']), groupMission(moved, 0)]) {
    expect(ungroupMission(JSON.parse(JSON.stringify(grouped)))).toStrictEqual(chain);
  }
});

test('edits to a group pass to its members, and renamed sites keep their distances', () => {
  const grouped = groupMission(chain, 120);
  const [group, far] = grouped.sites;
  const edited = { ...group, id: 'Mast', lat: 0.5, rate: 8, capacity: 60 };
  const { sites, distances } = ungroupMission({ ...grouped, sites: [edited, { ...far, id: 'Farther' }] });
  expect(sites.map(({ id, lat, rate, capacity }) => [id, lat, rate, capacity])).toEqual([
    ['A', 0, 2, 10],
    ['Farther', 1, 9, undefined],
    ['Mast', 0.5, 4, 20],
    ['__proto__', 0, 2, 30],
  ]);
  expect(distances).toEqual(chain.distances);
});

test('deleted sites stay deleted, and a new one may have taken the name of a member', () => {
  const grouped = groupMission(chain, 120);
  const { sites, distances } = ungroupMission({
    ...grouped,
    base: undefined,
    sites: [grouped.sites[0], { id: 'A', lat: 3, lon: 3, rate: 1 }],
    distances: [
      [0, 70],
      [70, 0],
    ],
  });
  expect(sites.map((site) => site.id)).toEqual(['A (2)', 'B', 'A', '__proto__']);
  expect(distances![2]).toEqual([71, 70, 0, 73]);
});

test('20,000 sites at one spot are one group, and no sites are none', () => {
  const sites = Array.from({ length: 20_000 }, (_, index) => ({ id: String(index), lat: 1, lon: 2, rate: 1 }));
  expect(groupMission(missionOf(sites), 0).sites).toMatchObject([{ rate: 20_000 }]);
  expect(groupMission(missionOf([]), 5)).toEqual(missionOf([]));
});

test('a bad range or gateway is named', () => {
  expect(() => groupMission(chain, -1)).toThrow(/range .* -1/);
  expect(() => groupMission(chain, 1, ['Z'])).toThrow(/"Z"/);
  expect(() => chooseGateway(chain, 'A')).toThrow(/"A"/);
});
