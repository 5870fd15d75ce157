import { expect, test } from 'vitest';
import { fleetOn } from './medium';

test('the clearance follows the medium until the operator sets one, and the speed stays', () => {
  const boats = fleetOn({ count: 2, speed: 7 }, 'water');
  expect(boats).toEqual({ count: 2, speed: 7, medium: 'water', clearance: 50 });
  expect(fleetOn(boats, 'air').clearance).toBe(30);
  expect(fleetOn(boats, 'road')).toStrictEqual({ count: 2, speed: 7, medium: 'road' });
  for (const clearance of [0, 30, 200]) expect(fleetOn({ ...boats, clearance }, 'air').clearance).toBe(clearance);
});
