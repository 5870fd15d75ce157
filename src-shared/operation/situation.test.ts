import { expect, test } from 'vitest';
import { pair } from '../forecast/fixtures';
import { Forecast } from '../forecast/forecast';
import { situationAt } from './situation';
import { TimeZone } from '../common/time/zones';

function nextCalls(now, events) {
  const { mission, plan } = pair();
  const situation = situationAt(new Forecast(mission, plan, { events }), now, { threshold: 0.9 }, new TimeZone('UTC'));
  return situation.nextCalls.map(({ site, arrive }) => `${site} ${arrive}`);
}

test('a call in which the ferry went down is no longer ahead, unless it is back before the end', () => {
  const down = { type: 'ferry-down', at: 50, ferry: 1 };
  expect(nextCalls(60, [down])).toEqual([]);
  expect(nextCalls(60, [down, { type: 'ferry-up', at: 100, ferry: 1 }])[0]).toBe('A 0');
  expect(nextCalls(60, [down, { type: 'ferry-up', at: 150, ferry: 1 }])[0]).toBe('B 220');
});

test('the next calls take in a ferry that is due back after many laps', () => {
  const outage = [
    { type: 'ferry-down', at: 50, ferry: 1 },
    { type: 'ferry-up', at: 7990, ferry: 1 },
  ];
  expect(nextCalls(60, outage)[0]).toBe('A 8000');
});
