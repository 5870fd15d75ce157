import { describe, expect, test } from 'vitest';
import { geodesicMetres, type LatLon } from '../geo/distance';
import { PackedWorld, packWorld, type Outline, type WorldPart } from '../geo/world-pack';
import { parseMission } from '../mission/parse';
import { applyPatch, zonesAndSettingsPatch } from '../mission/patch';
import { emptyMission } from '../mission/samples/empty';
import { LIMITS, type Mission, type Zone } from '../mission/schema';
import { vertexCount } from '../mission/zones';
import { unreachablePlaces } from '../travel/reachability';
import { travelOf } from '../travel/travel';
import { needsMoreLand, withLand, withMedium, withMoreLand, withoutLand, withWiderLand } from './built-in';
import { cutChannel, leastChannelWidth, removeChannel } from './channels';

function box(west: number, south: number, east: number, north: number): [number, number][] {
  return [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
}

function worldOf(parts: Partial<Record<WorldPart, Outline[]>>): PackedWorld {
  return new PackedWorld(packWorld({ land: [], cutLand: [], cutCoast: [], lakes: [], borders: [], ...parts }));
}

const at = (lon: number, lat: number): LatLon => ({ lat, lon });

function withSitesAt(mission: Mission, ...positions: LatLon[]): Mission {
  return { ...mission, sites: positions.map((position, index) => ({ id: `S${index}`, ...position, rate: 1 })) };
}

const sitesAt = (...positions: LatLon[]): Mission => withSitesAt(emptyMission('Boats'), ...positions);
const isDry = (mission: Mission, position: LatLon): boolean => Boolean(travelOf(mission).zoneBrokenBy([position]));
const coastsOf = ({ zones = [] }: Mission): Zone[] => zones.filter(({ builtIn }) => builtIn === 'coast');
const cut = (mission: Mission, line: LatLon[], width = 200): Mission =>
  applyPatch(mission, cutChannel(mission, line, width)).mission;
const uncut = (mission: Mission, id: string): Mission => applyPatch(mission, removeChannel(mission, id)).mission;

/** How many times longer the way between the first two sites is than the straight line. */
function detour(mission: Mission): number {
  const [from, to] = mission.sites;
  return (travelOf(mission).seconds(from, to) * mission.fleet.speed) / geodesicMetres(from, to);
}

const ISLAND = worldOf({ land: [box(-0.02, -0.1, 0.02, 0.1), box(2, 0, 2.1, 0.1)] });
/** A long wall of land, with its end 100 km to the north of the sites. */
const PENINSULA = worldOf({ land: [box(-0.02, -20, 0.02, 0.9)] });
const EITHER_SIDE = [at(-0.05, 0), at(0.05, 0)];

describe('the built-in land', () => {
  test('is the land near the places, in a mission file that reads back whole', () => {
    const mission = withLand(sitesAt(...EITHER_SIDE), ISLAND);
    expect(mission.zones).toMatchObject([{ id: 'Land 1', kind: 'keep-out', land: true }]);
    expect(detour(mission)).toBeGreaterThan(2);
    expect(parseMission(JSON.parse(JSON.stringify(mission)))).toEqual(mission);
    expect(withoutLand(mission)).toEqual(sitesAt(...EITHER_SIDE));
  });

  test('has no way round its cut edge, and a true one once it is wide enough', () => {
    const mission = withLand(sitesAt(...EITHER_SIDE), PENINSULA);
    expect(unreachablePlaces(mission)).toMatchObject([{ cause: 'cut-off' }]);
    const wider = withWiderLand(mission, PENINSULA);
    expect(coastsOf(wider)).toHaveLength(1);
    expect(detour(wider)).toBeCloseTo(18.3, 0);
  });

  test('is whole across the 180th meridian', () => {
    const world = worldOf({ cutLand: [box(179.98, -17.1, 180, -16.9), box(-180, -17.13, -179.98, -16.9)] });
    const mission = withLand(sitesAt(at(179.95, -17), at(-179.95, -17)), world);
    expect(mission.zones).toHaveLength(1);
    expect([179.99, 180, -179.99].map((lon) => isDry(mission, at(lon, -17)))).toEqual([true, true, true]);
    expect(detour(mission)).toBeGreaterThan(2);
  });

  test('surrounds a pole', () => {
    const mission = withLand(sitesAt(at(10, -89.9)), worldOf({ cutLand: [box(-180, -90, 180, -70)] }));
    expect(coastsOf(mission).map(({ polygon }) => polygon?.length)).toEqual([1]);
    expect([0, 90, 180, -90].every((lon) => isDry(mission, at(lon, -89.8)))).toBe(true);
  });

  test('leaves the lakes of the map as water, with their islands', () => {
    const world = worldOf({
      land: [box(-9, -9, 9, 9)],
      lakes: [box(-0.2, -0.2, 0.2, 0.2), box(-0.02, -0.1, 0.02, 0.1)],
    });
    const mission = withLand(sitesAt(...EITHER_SIDE), world);
    expect(unreachablePlaces(mission)).toEqual([]);
    expect([at(0, 0), at(0.1, 0), at(0.3, 0)].map((each) => isDry(mission, each))).toEqual([true, false, true]);
  });

  test('grows round a new site, and leaves what the operator changed', () => {
    const start = withLand(sitesAt(...EITHER_SIDE), ISLAND);
    expect(needsMoreLand(withSitesAt(start, ...EITHER_SIDE, at(0.1, 0.1)))).toBe(false);
    const reshaped = { ...coastsOf(start)[0], id: 'Mine', polygon: [box(-0.01, -0.01, 0.01, 0.01)] };
    const edited = withSitesAt({ ...start, zones: [reshaped] }, ...EITHER_SIDE, at(1.9, 0));
    const grown = applyPatch(edited, zonesAndSettingsPatch(edited, withMoreLand(edited, ISLAND))).mission;
    expect(needsMoreLand(grown)).toBe(false);
    expect(grown.zones?.[0]).toBe(reshaped);
    expect([at(0, 0.05), at(2.05, 0.05)].map((each) => isDry(grown, each))).toEqual([false, true]);
  });

  test('starts with the first site, and afresh where the sites have all gone far away', () => {
    const empty = withLand(sitesAt(), ISLAND);
    expect(empty.zones).toBeUndefined();
    const near = withMoreLand(withSitesAt(empty, at(0.05, 0)), ISLAND);
    expect(near.zones).toHaveLength(1);
    const far = withMoreLand(withSitesAt(near, at(170, 40)), ISLAND);
    expect([far.zones, far.builtInLand?.area?.centre]).toEqual([undefined, at(170, 40)]);
  });

  test('is simplified to fit beside other zones, and refused where there is no room', () => {
    const circle = (count: number, radius: number, lon: number): [number, number][] =>
      Array.from({ length: count + 1 }, (_, step) => {
        const angle = (2 * Math.PI * (step % count)) / count;
        return [lon + radius * Math.cos(angle), radius * Math.sin(angle)];
      });
    const world = worldOf({ land: [circle(5000, 0.3, 0)] });
    const beside = (count: number): Mission => ({
      ...sitesAt(at(0.31, 0)),
      zones: [{ id: 'Range', kind: 'keep-out', polygon: [circle(count, 0.1, 5)] }],
    });
    const mission = withLand(beside(LIMITS.zoneVertices - 2000), world);
    expect(vertexCount(coastsOf(mission))).toBeLessThan(1000);
    expect(isDry({ ...mission, zones: coastsOf(mission) }, at(0.299, 0))).toBe(true);
    expect(() => withLand(beside(LIMITS.zoneVertices - 100), world)).toThrow('no room for more land');
  });

  test('is refused for places too far apart, and with a matrix', () => {
    expect(() => withLand(sitesAt(at(0, 0), at(170, 0)), ISLAND)).toThrow('within 500 km');
    expect(() => withLand({ ...sitesAt(at(1, 1)), distances: [[0]] }, ISLAND)).toThrow('Remove the matrix');
  });

  test('comes with the water medium, unless the mission has land or a keep-in zone', async () => {
    const mission = sitesAt(...EITHER_SIDE);
    const unread = (): Promise<PackedWorld> => Promise.reject(new Error('The world is not needed'));
    expect((await withMedium(mission, 'water', () => Promise.resolve(ISLAND))).zones).toHaveLength(1);
    expect(await withMedium(mission, 'air', unread)).toMatchObject({ version: 2, fleet: { medium: 'air' } });
    for (const own of [{ kind: 'keep-in' }, { kind: 'keep-out', land: true }] as const) {
      const zones = [{ id: 'Own', polygon: [box(-1, -1, 1, 1)], ...own }];
      expect((await withMedium({ ...mission, zones }, 'water', unread)).zones).toBe(zones);
    }
  });
});

describe('a channel', () => {
  const island = withLand(sitesAt(...EITHER_SIDE), ISLAND);

  test('is cut out of the zones themselves, and its removal makes them whole again', () => {
    const open = cut(island, EITHER_SIDE);
    expect(open.zones).toHaveLength(2);
    expect(detour({ ...open, channels: undefined })).toBeCloseTo(1, 4);
    const closed = uncut(parseMission(JSON.parse(JSON.stringify(open))), 'Channel 1');
    expect(closed.channels).toBeUndefined();
    expect(closed.zones).toMatchObject([{ id: 'Land 1', polygon: { length: 1 } }]);
    expect(detour(closed)).toBeCloseTo(detour(island), 5);
  });

  test('of the least width lets a ferry through at its clearance', () => {
    const wary = { ...island, fleet: { ...island.fleet, clearance: 150 } };
    expect(detour(cut(wary, EITHER_SIDE, leastChannelWidth(wary)))).toBeCloseTo(1, 3);
  });

  test('stays open where another that crosses it is removed', () => {
    const both = cut(cut(island, [at(0, -0.2), at(0.001, 0.2)]), EITHER_SIDE);
    const one = uncut(both, 'Channel 1');
    expect([detour(one).toFixed(3), isDry(one, at(0.0006, 0.04))]).toEqual(['1.000', true]);
    expect(isDry(uncut(one, 'Channel 2'), at(0.0005, 0))).toBe(true);
  });

  test('stays when land is added, and is cut through the new land too', () => {
    const open = cut(island, [at(-0.05, 0.05), at(2.2, 0.05)], 1000);
    const grown = withMoreLand(withSitesAt(open, ...EITHER_SIDE, at(1.9, 0)), ISLAND);
    for (const mission of [grown, withLand(withoutLand(grown), ISLAND)]) {
      const spots = [at(0, 0.05), at(2.05, 0.05), at(2.05, 0.02)];
      expect(spots.map((each) => isDry(mission, each))).toEqual([false, false, true]);
      expect(spots.every((each) => isDry(uncut(mission, 'Channel 1'), each))).toBe(true);
    }
  });

  test('cuts land from a file, but no other keep-out, and must cross some', () => {
    const zone: Zone = { id: 'Reef', kind: 'keep-out', polygon: [box(-0.02, -0.1, 0.02, 0.1)] };
    const mission = sitesAt(...EITHER_SIDE);
    expect(detour(cut({ ...mission, zones: [{ ...zone, land: true }] }, EITHER_SIDE))).toBeCloseTo(1, 4);
    expect(() => cut({ ...mission, zones: [zone] }, EITHER_SIDE)).toThrow('crosses no land');
    expect(() => cut(island, EITHER_SIDE, NaN)).toThrow('wide');
  });
});
