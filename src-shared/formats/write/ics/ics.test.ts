import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { startedAt } from '../../../planning/launch/launch';
import { workingWeek } from '../dates/fixtures';
import { exported } from '../exported';
import { AWKWARD_NAMES, missionOf, tourOf } from '../fixtures';

const start = Date.parse('2027-03-01T00:00+02:00');

function calendarOf({ mission, plan }, options = { from: '2027-03-01' }) {
  const { text } = exported({ mission, plan: startedAt(mission, plan, start) }, { format: 'ics', start, ...options });
  const components = new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent');
  return { text, components, events: components.map((component) => new ICAL.Event(component)) };
}

test('has an event for each sortie, in UTC, with its calls in local time', () => {
  const { events, components } = calendarOf(workingWeek());
  expect(events.map(({ startDate, summary }) => `${startDate} ${summary}`)).toEqual([
    '2027-03-01T06:00:00Z Ferry 1: 2 calls (Strait)',
    '2027-03-01T09:30:00Z Ferry 1: 1 call (Strait)',
    '2027-03-03T07:00:00Z Ferry 1: 3 calls (Strait)',
  ]);
  expect(events[1]).toMatchObject({ location: 'Pier', description: expect.stringMatching(/\n11:33 C, stay 5 min\n/) });
  expect(events[1].endDate.toString()).toBe('2027-03-01T09:41:29Z');
  expect(components[0].getFirstPropertyValue('geo')).toEqual([-16.81, 179.99]);
  expect(components[0].hasProperty('dtstamp')).toBe(true);
});

test('a sortie keeps its UID when it is exported again or moved, and no other mission has it', () => {
  const { mission, plan } = workingWeek();
  const uidsOf = (...args) => calendarOf(...args).events.map(({ uid }) => uid);
  const uids = uidsOf({ mission, plan });
  expect(uidsOf({ mission, plan }, { from: '2027-03-03', to: '2027-03-03' })).toEqual(uids.slice(2));
  expect(uidsOf({ mission, plan }, { laps: 1 }).slice(0, 3)).toEqual(uids);
  const later = { ...plan, routes: [{ ...plan.routes[0], offsets: [900] }] };
  expect(uidsOf({ mission, plan: later })).toEqual(uids);
  expect(new Set([...uids, ...uidsOf({ mission: { ...mission, name: 'Sound' }, plan })]).size).toBe(6);
});

test.each([...AWKWARD_NAMES, 'back\\n\\slash\r\nEND:VEVENT', '🛶'.repeat(60)])(
  'keeps the name %# as text, in lines of 75 octets',
  (name) => {
    const source = workingWeek([name, 'B', 'C']);
    const { text, events } = calendarOf({ ...source, mission: { ...source.mission, name } });
    expect(events).toHaveLength(3);
    const shown = [...name.replace('\r', '')].slice(0, 70).join('');
    for (const field of [events[0].summary, events[0].description]) expect(field).toContain(shown);
    const lines = text.split('\r\n');
    expect(lines.pop()).toBe('');
    for (const line of lines) {
      expect(new TextEncoder().encode(line).length).toBeLessThanOrEqual(75);
      expect(line).not.toMatch(/[\p{Cc}\p{Cs}]/u);
    }
  },
);

test("with no base, a ferry's laps are one event, and any calendar needs a start", () => {
  const source = tourOf(missionOf(['A', 'B']), 30, 2);
  const { events } = calendarOf(source, { laps: 3 });
  const seconds = events.map(({ duration }) => duration.toSeconds());
  expect(seconds).toEqual([0, 1].map(() => expect.closeTo(3 * source.plan.routes[0].period, -0.5)));
  expect(() => exported(source, { format: 'ics' })).toThrow('Give a start');
});
