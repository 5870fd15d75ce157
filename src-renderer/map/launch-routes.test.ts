import { expect, test } from 'vitest';
import { emptyMission } from '@shared/mission/samples/empty';
import { launchRoutes } from './launch-routes';

test('a launch is drawn only where it leaves its route', () => {
  const sites = ['A', 'B', 'C'].map((id, step) => ({ id, lat: step / 100, lon: 0, rate: 1 }));
  const stopsAt = (...ids: string[]) => ids.map((site, step) => ({ site, arrive: 200 * step, dwell: 0 }));
  const routes = [{ period: 600, offsets: [0, 900], stops: stopsAt('A', 'B', 'C') }];
  const drawn = launchRoutes({ ...emptyMission(''), sites }, { routes, launch: [[], stopsAt('C', 'B', 'C')] });
  expect(drawn).toMatchObject([{ ends: 900, legs: [{ from: { lat: 0.02 }, to: { lat: 0.01 } }] }]);
});
