import { pointInPolygon, PointInPolygonResult } from 'clipper2-ts';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../../mission/schema';
import { vertexCount } from '../../../mission/zones';
import { unreachablePlaces } from '../../../travel/reachability';
import { collection, type Corner, feature, imported, missionAt, square } from './test-support';

function disc(lon: number, lat: number, radius: number, count: number): Corner[] {
  const angles = Array.from({ length: count }, (_, at) => (2 * Math.PI * at) / count);
  return angles.map((angle) => [lon + radius * Math.cos(angle), lat + radius * Math.sin(angle)]);
}

describe('a country’s file', () => {
  it('gives the zones near the mission, and names the rest', () => {
    const features = Array.from({ length: 1179 }, (_, at) =>
      feature(`Z${at}`, disc(6 + (at % 45) / 10, 45.5 + Math.floor(at / 45) / 10, 0.01, 187)),
    );
    const { zones, said, bars } = imported(collection(...features));
    // Within 30 km are seven columns, 7.7 km apart, and five rows, 11.1 km apart.
    expect([zones.length, bars(7.3, 46.2), bars(7.05, 46.05)]).toEqual([35, true, false]);
    expect(said).toMatch(/^Left out 1,144 shapes more than 30 km from the sites: "Z0", /);
  });

  it('that is all far away gives none, and hints at swapped coordinates', () => {
    const file = collection(feature('Far', square(46, 7)));
    expect(imported(file)).toMatchObject({ zones: [], said: expect.stringContaining('wrong way round') });
    expect(() => imported(file, { kind: 'keep-in' })).toThrow('No shape to stay within is near the sites');
  });

  it('has a huge shape cut, with no way left round its end', () => {
    const wall: Corner[] = [
      [-20, 46.01],
      [40, 46.01],
      [40, 46.02],
      [-20, 46.02],
    ];
    const into = missionAt([7, 46], [7, 45.99], [7, 46.03]);
    const { mission, zones, said, bars } = imported(collection(feature('Wall', wall)), { into });
    expect(zones.map(({ id }) => id)).toEqual(['Wall', 'Edge of zones']);
    expect([said.includes('Cut 1 shape'), bars(7, 46.015)]).toEqual([true, true]);
    expect(unreachablePlaces(mission)).toMatchObject([{ id: 'S3', cause: 'cut-off' }]);
  });

  it('is simplified if need be, and never gives ferries more room', () => {
    const outline = disc(7, 46, 0.1, LIMITS.zoneVertices);
    for (const kind of ['keep-out', 'keep-in'] as const) {
      const { zones, said } = imported(collection(feature('Lake', outline)), { kind });
      expect([vertexCount(zones) < 5000, said.includes('simplified')]).toEqual([true, true]);
      // To the centimetre, which is finer than the guard looks.
      const scaled = ([lon, lat]) => ({ x: Math.round(lon * 1e7), y: Math.round(lat * 1e7) });
      const ring = zones[0].polygon[0].map(scaled);
      const barred = kind === 'keep-out' ? PointInPolygonResult.IsInside : PointInPolygonResult.IsOutside;
      expect(disc(7, 46, 0.1, 2111).filter((corner) => pointInPolygon(scaled(corner), ring) !== barred)).toEqual([]);
    }
  });
});

describe('rings', () => {
  it.each<[string, Corner[][], Corner[]]>([
    [
      'a bow tie',
      [
        [
          [7, 46],
          [7.02, 46.02],
          [7.02, 46],
          [7, 46.02],
        ],
      ],
      [
        [7.002, 46.01],
        [7.018, 46.01],
      ],
    ],
    ['a ring that goes round twice', [[...square(7, 46), ...square(7, 46)]], [[7.005, 46.005]]],
    [
      'a hole outside its outline',
      [square(7, 46), square(7.05, 46)],
      [
        [7.005, 46.005],
        [7.055, 46.005],
      ],
    ],
    ['a hole given first', [square(7.01, 46.01), square(7, 46, 0.03)], [[7.005, 46.005]]],
  ])('are repaired: %s', (_, rings, inside) => {
    const { bars, said } = imported(collection(feature('Odd', ...rings)));
    expect(inside.filter((corner) => !bars(...corner))).toEqual([]);
    expect([bars(7.04, 46.005), said]).toEqual([false, 'Repaired the rings of 1 shape, which were not valid: "Odd".']);
  });

  it('that are beyond repair are named', () => {
    const shuffled = disc(7, 46, 0.1, 20_011).map((_, at, all) => all[(at * 7919) % all.length]);
    const { zones, said } = imported(
      collection(
        feature('Tangle', shuffled),
        feature('Flat', [
          [7, 46],
          [7, 47],
        ]),
        feature('Good', square(7, 46)),
      ),
    );
    expect(zones).toMatchObject([{ id: 'Good' }]);
    expect(said).toMatch(/"Tangle" \(its edges cross.*"Flat" \(it has fewer than three/);
  });

  it.each([-179.99, 180.01])('cross the 180th meridian to %f', (east) => {
    const ring: Corner[] = [
      [179.99, -17],
      [east, -17],
      [east, -16.99],
      [179.99, -16.99],
    ];
    const { bars, said } = imported(collection(feature('Reef', ring)), { into: missionAt([-179.9, -17]) });
    expect([bars(180, -16.995), bars(-179.98, -16.995), said]).toEqual([true, false, '']);
  });

  it.each([7, 179.995])('may be the whole world with a hole, at %f', (lon) => {
    const world: Corner[] = [
      [-180, -90],
      [180, -90],
      [180, 90],
      [-180, 90],
    ];
    const { bars } = imported(collection(feature('Sea', world, square(lon - 0.02, 46))), {
      into: missionAt([lon, 46]),
      kind: 'keep-in',
    });
    expect([bars(lon, 46), bars(lon - 0.015, 46.005), bars(lon > 7 ? -179.9 : 7.1, 46)]).toEqual([false, true, false]);
  });

  it('follow a parallel where the file means one', () =>
    expect(imported(collection(feature('Box', square(6, 46, 2)))).bars(7, 46.0001)).toBe(true));
});

describe('shapes to stay within', () => {
  const LAKES = collection(
    feature('Big', square(7.1, 46, 0.05)),
    feature('Arm', square(7.005, 46)),
    feature('Pond', square(6.99, 45.99, 0.02)),
  );

  it('make one zone, of the part that the sites are in', () => {
    const { zones, bars, said } = imported(LAKES, { kind: 'keep-in' });
    expect([zones.length, bars(7, 46), bars(7.014, 46.005), bars(7.12, 46.02)]).toEqual([1, false, false, true]);
    expect([zones[0].id, said.includes('Left out 1 separate area')]).toEqual(['Pond', true]);
  });

  it('take the place of the mission’s keep-in and its built-in land', () => {
    const zones = [
      { id: 'Old', kind: 'keep-in' as const, polygon: [square(6.9, 45.9, 0.2)] },
      { id: 'Land 1', kind: 'keep-out' as const, land: true, builtIn: 'coast' as const, polygon: [square(6, 45, 2)] },
    ];
    const { mission, said } = imported(LAKES, {
      kind: 'keep-in',
      into: { ...missionAt([7, 46]), zones, builtInLand: {} },
    });
    expect([mission.zones?.length, mission.builtInLand]).toEqual([1, undefined]);
    expect(said).toMatch(/place of "Old"[^]*built-in land is removed/);
  });

  it('are taken by a mission that has no sites yet', () =>
    expect(imported(LAKES, { kind: 'keep-in', into: missionAt() }).zones).toMatchObject([{ id: 'Big' }]));
});

it('gives each zone an id of its own, and adds nothing twice', () => {
  const file = collection(feature('Reef', square(7, 46)), feature('Reef', square(7.02, 46)));
  const { mission } = imported(file);
  expect(imported(file, { into: mission }).zones).toEqual([]);
  const more = imported(collection(feature('Reef\n', square(7.04, 46))), { into: mission });
  expect(more.mission.zones?.map(({ id }) => id)).toEqual(['Reef', 'Reef (2)', 'Reef (3)']);
});
