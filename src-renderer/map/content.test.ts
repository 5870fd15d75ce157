import type { Mission } from '@shared/mission/schema';
import { SteadyLeg } from '@shared/travel/leg';
import { expect, test } from 'vitest';
import { coloursFor } from '../ui/tokens';
import { mapReaches, mapRoutes } from './content';
import { lineScene } from './lines/scene';
import { withNewLegs } from './new-legs';

const sites = ['A', 'B', 'C', 'D'].map((id, lon) => ({ id, lat: 0, lon, rate: 1 }));
const mission: Mission = {
  format: 'ferrydeck-mission',
  version: 2,
  name: 'Line',
  fleet: { count: 1, speed: 10, reach: 500 },
  sites,
  base: { id: 'Base', lat: 1, lon: 1 },
};
const offB = { lat: 0.001, lon: 1 };
const stops = sites.map(({ id }) => ({ site: id, arrive: 0, dwell: 0, ...(id === 'B' && { at: offB }) }));
const [route] = mapRoutes(mission, [{ stops }]);

test('a call away from its site is tied to it', () => {
  expect(route.calls).toEqual([{ point: offB, place: sites[1] }]);
});

test('sites take the reach of the fleet, and the base only its own', () => {
  expect(mapReaches(mission)?.map(({ metres }) => metres)).toEqual([500, 500, 500, 500]);
  const own = { ...mission, fleet: { count: 1, speed: 10 }, base: { id: 'Base', lat: 1, lon: 1, reach: 30 } };
  expect(mapReaches(own)).toEqual([{ lat: 1, lon: 1, metres: 30 }]);
});

test('new legs stand in for the stale ones, and no line is drawn across the gap', () => {
  const moved = { lat: 2, lon: 1 };
  const found = new Map([
    [1, new SteadyLeg([moved, sites[2]], 10)],
    [0, new SteadyLeg([sites[0], moved], 10)],
  ]);
  const [rest, fresh] = withNewLegs(route, found);
  expect(rest.legs).toEqual(route.legs.slice(2));
  expect(rest.calls).toEqual([]);
  expect(fresh).toMatchObject({ style: 'dashed', legs: [found.get(0), found.get(1)] });

  const gapped = { legs: [route.legs[0], route.legs[2], route.legs[3]], colour: 0 };
  const look = { palette: { ...coloursFor(false), dark: false }, grid: 'none', halo: false } as const;
  expect(lineScene({ routes: [gapped] }, look).routes.map(({ positions }) => [...positions])).toEqual([
    [0, 0, 0.001, 1],
    [0, 2, 0, 3, 0, 0],
  ]);
});
