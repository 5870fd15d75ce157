import { expect, test } from 'vitest';
import { PackedWorld, packWorld } from '@shared/geo/world-pack';
import { withLand } from '@shared/land/built-in';
import { applyPatch } from '@shared/mission/patch';
import { emptyMission } from '@shared/mission/samples/empty';
import type { Mission } from '@shared/mission/schema';
import { strandedPlaces } from './analysis/stranded';
import { movePatch, nameOfPlaces, reachPatch, seemsInland } from './reach-fixes';

/** Sites along the equator and a base, beside land that lies to the east of the prime meridian. */
function ashore(baseLon: number, ...lons: number[]): Mission {
  const land = [
    [0, -9],
    [9, -9],
    [9, 9],
    [0, 9],
    [0, -9],
  ];
  const world = new PackedWorld(packWorld({ land: [land], cutLand: [], cutCoast: [], lakes: [], borders: [] }));
  const sites = lons.map((lon, index) => ({ id: `S${index}`, lat: index / 100, lon, rate: 1 }));
  const fleet = { count: 1, speed: 5, clearance: 50 };
  return withLand({ ...emptyMission('Shore'), fleet, sites, base: { id: 'Quay', lat: -0.01, lon: baseLon } }, world);
}

test.each([reachPatch, movePatch])('one edit serves every site and the base, and leaves the rest: %o', (fix) => {
  const mission = ashore(0.001, -0.05, 0.005, -0.0002);
  const stranded = strandedPlaces(mission);
  expect([nameOfPlaces(mission, stranded), seemsInland(mission, stranded)]).toEqual(['3 places', false]);
  const fixed = applyPatch(mission, fix(mission, stranded)).mission;
  expect(strandedPlaces(fixed)).toEqual([]);
  expect(fixed.sites[0]).toBe(mission.sites[0]);
});

test('sites on a lake that the coast lacks are not sent beyond the edge of the land', () => {
  const mission = ashore(4, 4.01, 4.02);
  const stranded = strandedPlaces(mission);
  expect(stranded.map(({ nearest, reach }) => nearest ?? reach)).toEqual([undefined, undefined, undefined]);
  expect(seemsInland(mission, stranded)).toBe(true);
});

test('the reach that is offered still serves when a far site has shifted the chart', () => {
  const mission = ashore(-0.1, ...Array.from({ length: 30 }, (_, index) => 0.0001 * index));
  const fixed = applyPatch(mission, reachPatch(mission, strandedPlaces(mission))).mission;
  const shifted = { ...fixed, sites: [...fixed.sites, { id: 'Far', lat: 0, lon: -4, rate: 1 }] };
  expect(strandedPlaces({ ...shifted, zones: fixed.zones?.filter(({ builtIn }) => builtIn === 'coast') })).toEqual([]);
});
