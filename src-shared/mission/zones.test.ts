import { expect, test } from 'vitest';
import { parseMission } from './parse';
import { applyPatch, settingsOf } from './patch';
import { groupMission, ungroupMission } from './radio/groups';
import { LIMITS } from './schema';

const site = (id, lon, fields = {}) => ({ id, lat: 10, lon, rate: 1, ...fields });
const plain = {
  format: 'ferrydeck-mission',
  version: 1,
  name: '',
  sites: [site('A', 20), site('B', 20.1)],
  fleet: { count: 1, speed: 5 },
};
const ring = [
  [20, 11],
  [21, 11],
  [21, 12],
  [20, 11],
];
const reef = { id: 'Reef', kind: 'keep-out', polygon: [ring] };
const circle = { id: 'Mast', kind: 'keep-out', centre: { lat: 9, lon: 20 }, radius: 100 };

test.each([
  [{ zones: [reef] }, 2],
  [{ zones: [{ ...reef, off: true }] }, 2],
  [{ fleet: { ...plain.fleet, medium: 'air' } }, 2],
  [{ fleet: { ...plain.fleet, clearance: 0 } }, 2],
  [{ sites: [site('A', 20, { reach: 5 })] }, 2],
  [{ base: { id: 'Quay', lat: 10, lon: 20, reach: 5 } }, 2],
  [{ version: 2, zones: [] }, 1],
])('a mission has the lowest version that holds it (%#)', (fields, version) => {
  expect(parseMission({ ...plain, ...fields }).version).toBe(version);
});

test('rings are closed, wrapped and freed of heights', () => {
  const polygon = [
    [
      [179, 10, 5],
      [181, 10, 5],
      [181, 11, 5],
    ],
  ];
  const { zones } = parseMission({ ...plain, zones: [{ ...reef, polygon }] });
  expect(zones[0].polygon).toEqual([
    [
      [179, 10],
      [-179, 10],
      [-179, 11],
      [179, 10],
    ],
  ]);
});

test.each([
  [{ zones: [reef, reef] }, 'Two zones are called "Reef"'],
  [{ zones: [reef, circle].map((zone) => ({ ...zone, kind: 'keep-in' })) }, 'at most one keep-in zone'],
  [{ zones: [{ ...circle, radius: undefined }] }, 'Zone "Mast" needs either a polygon, or a centre and a radius'],
  [{ zones: [{ ...reef, radius: 5 }] }, 'Zone "Reef" needs either'],
  [{ zones: [{ ...reef, polygon: [[[20, 95], ...ring]] }] }, '(zone "Reef") must be at most 90'],
  [
    { zones: [{ ...reef, polygon: [Array(LIMITS.zoneVertices + 1).fill('x')] }] },
    'at most 200,000 vertices, not 200,001',
  ],
  [{ zones: [reef], sites: [site('A', 20), site('Far', 31)] }, 'within 500 km of the middle'],
  [
    {
      zones: [reef],
      distances: [
        [0, 1],
        [1, 0],
      ],
    },
    'cannot be combined with zones',
  ],
  [
    {
      fleet: { ...plain.fleet, reach: 9 },
      distances: [
        [0, 1],
        [1, 0],
      ],
    },
    'cannot be combined with radio reach',
  ],
  [{ version: 2, wind: { speed: 3, from: 0 } }, 'has wind, which this version of Ferrydeck cannot plan for'],
])('a fault is named (%#)', (fields, message) => {
  expect(() => parseMission({ ...plain, ...fields })).toThrow(message);
});

test('edits to zones are undone, with the version, and other edits leave zones alone', () => {
  const added = applyPatch(plain, { zones: { insert: [reef, circle].map((zone, index) => ({ index, zone })) } });
  expect(added.mission).toEqual({ ...plain, version: 2, zones: [reef, circle] });
  expect(applyPatch(added.mission, added.inverse).mission).toStrictEqual(plain);

  const edited = applyPatch(added.mission, {
    zones: { remove: ['Reef'], replace: [{ id: 'Mast', zone: { ...circle, id: 'Pylon' } }] },
  });
  expect(edited.mission.zones.map(({ id }) => id)).toEqual(['Pylon']);
  expect(applyPatch(edited.mission, edited.inverse).mission).toEqual(added.mission);
  expect(applyPatch(added.mission, { remove: ['A'], settings: settingsOf(plain) }).mission.zones).toBe(
    added.mission.zones,
  );
  expect(() => applyPatch(plain, { zones: { remove: ['Reef'] } })).toThrow('There is no zone called "Reef".');
});

test('a radio group has the reach of its gateway, and passes an edit back to it', () => {
  const mission = parseMission({
    ...plain,
    sites: [site('A', 20, { rate: 9, reach: 300 }), site('B', 20.001, { reach: 50 })],
  });
  const grouped = groupMission(mission, 500);
  expect(grouped.sites.map(({ reach }) => reach)).toEqual([300]);
  const edited = { ...grouped, sites: [{ ...grouped.sites[0], reach: 400 }] };
  expect(ungroupMission(edited).sites.map(({ reach }) => reach)).toEqual([400, 50]);
});
