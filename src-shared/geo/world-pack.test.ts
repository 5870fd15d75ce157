import { expect, test } from 'vitest';
import { PackedWorld, packWorld } from './world-pack';

test('outlines come back by part, with their bounds, however long', () => {
  const island = [
    [179.9958, -16.1472],
    [-180, -90],
    [0, 83.5],
  ];
  const long = Array.from({ length: 20_000 }, (_, index) => [index / 200, (index % 7) / 4]);
  const world = new PackedWorld(
    packWorld({ land: [long, island], cutLand: [], cutCoast: [], lakes: [island], borders: [] }),
  );
  const [first, second] = world.parts.get('land');
  expect([...world.pointsOf(second)]).toEqual(island.flat());
  expect([...world.pointsOf(first)]).toEqual(long.flat());
  expect(world.parts.get('lakes')).toMatchObject([{ west: -180, south: -90, east: 179.9958, north: 83.5 }]);
});
