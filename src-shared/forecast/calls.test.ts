import { expect, test } from 'vitest';
import { siteAfterEarlyCall } from './calls';
import { pair } from './fixtures';
import { Forecast } from './forecast';

test('a ferry whose call was logged early is bound for the site after it', () => {
  const { mission, plan } = pair();
  // It is due at B from 220 to 300 s.
  const forecast = new Forecast(mission, plan, { events: [{ type: 'call', at: 180, ferry: 1, site: 'B' }] });
  const next = (time: number) => siteAfterEarlyCall(forecast.timetable, 1, time);
  expect([100, 180, 250, 350].map(next)).toEqual([undefined, 'A', 'A', undefined]);
});
