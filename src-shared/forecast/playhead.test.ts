import { expect, test } from 'vitest';
import { pair } from './fixtures';
import { Forecast } from './forecast';

test.each([
  ['at constant rates', undefined, 2],
  ['with a profile', [1, 2, 3], 16],
])('however long a forecast plays %s, it keeps few states, and can still go back', (_, profile, most) => {
  const { mission, plan } = pair({ linkRate: 2000 });
  mission.sites = [{ ...mission.sites[0], profile }];
  plan.routes[0].stops.pop();
  const played = new Forecast(mission, plan);
  for (let frame = 0; frame < 30_000; frame++) played.levelsAt(1000 * frame);
  expect(played['parts'].playheads[0]['saved'].length).toBeLessThanOrEqual(most);
  expect(played.levelsAt(1_234_567)[0]).toBeCloseTo(new Forecast(mission, plan).levelsAt(1_234_567)[0], 3);
});
