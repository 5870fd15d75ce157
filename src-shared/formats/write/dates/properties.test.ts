import fc from 'fast-check';
import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { toUtcHours } from '../../../mission/local-hours';
import { sortiesBetween } from '../../../plan/calendar';
import { startedAt } from '../../../planning/launch/launch';
import { planMission } from '../../../planning/plan';
import { exported } from '../exported';
import { missionOf } from '../fixtures';
import { isoDate } from './days';

const [HOUR, DAY] = [3600, 86_400];

const cases = fc.record({
  from: fc.integer({ min: 0, max: 47 }).map((half) => half * 1800),
  length: fc.integer({ min: 2, max: 12 }).map((hours) => hours * HOUR),
  days: fc.option(fc.subarray([1, 2, 3, 4, 5, 6, 7], { minLength: 1 }), { nil: undefined }),
  timeZone: fc.constantFrom('UTC', 'Europe/Athens', 'America/Santiago', 'Asia/Kathmandu', 'Pacific/Kiritimati'),
  count: fc.integer({ min: 1, max: 3 }),
  endurance: fc.constantFrom(undefined, 4000),
  level: fc.constantFrom(0, 5e7),
  start: fc.integer({ min: Date.UTC(2027, 0, 1) / 1000, max: Date.UTC(2028, 0, 1) / 1000 }),
  split: fc.integer({ min: 0, max: 8 }),
});

/** Shares nothing with `Shifts`. Times are in seconds since 1970. */
function isInHours({ from, days }, length, leaves, returns) {
  const day = Math.floor((leaves - from) / DAY);
  const weekday = new Date(day * DAY * 1000).getUTCDay() || 7;
  return (days?.includes(weekday) ?? true) && returns <= day * DAY + from + length;
}

test('for any start, every sortie is exported once and in hours, and adjoining ranges make up the whole', async () => {
  let seen = 0;
  const check = async ({ from, length, days, timeZone, count, endurance, level, start: seconds, split }) => {
    const hours = toUtcHours({ from, to: (from + length) % DAY, days }, 0);
    const rest = { version: 2, timeZone, base: { id: 'Pier', lat: -16.81, lon: 179.99 } };
    const mission = missionOf([...'ABCD'], { count, hours, endurance, speed: 3, turnaround: 1800 }, rest);
    Object.assign(mission.sites[3], { level, overhead: 600 });
    const outcome = await planMission(mission, { planner: 'tour', iterations: 20, seed: 1 });
    const start = seconds * 1000;
    const source = { mission, plan: startedAt(mission, outcome.plan, start) };
    const today = Math.floor(seconds / DAY);
    const textsOf = (format, first, last) =>
      exported(source, { format, start, from: isoDate(today + first), to: isoDate(today + last) }).texts;

    const parts = [...textsOf('qgc', -1, split), ...textsOf('qgc', split + 1, 10)];
    expect(parts).toEqual([...textsOf('qgc', -1, 10)]);
    const names = parts.map(([name]) => name);
    expect(names.map((name) => name.slice(0, 10))).toEqual(names.map((name) => name.slice(0, 10)).sort());

    const eventsOf = (first, last) =>
      [...textsOf('ics', first, last).values()]
        .flatMap((text) => new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent'))
        .map((component) => new ICAL.Event(component))
        .map(({ uid, startDate, endDate }) => ({ uid, leaves: startDate.toUnixTime(), returns: endDate.toUnixTime() }));
    const events = eventsOf(-1, 10);
    expect([...eventsOf(-1, split), ...eventsOf(split + 1, 10)]).toEqual(events);
    expect(new Set(events.map(({ uid }) => uid)).size).toBe(names.length);
    expect(
      events.filter(({ leaves, returns }) => leaves < seconds || !isInHours(hours, length, leaves, returns)),
    ).toEqual([]);

    const planned = sortiesBetween(mission, source.plan, 0, 8 * DAY).map(({ leaves }) => Math.round(seconds + leaves));
    expect(events.slice(0, planned.length).map(({ leaves }) => leaves)).toEqual(planned);
    seen += events.length;
  };
  await fc.assert(fc.asyncProperty(fc.noShrink(cases), check), { seed: 14, numRuns: 30 });
  expect(seen).toBeGreaterThan(300);
});
