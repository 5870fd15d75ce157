import { expect, test } from 'vitest';
import { dayAt, startOfDay, weekdayOf } from './days';
import { TimeZone } from './zones';

const dayOf = (date: string): number => Date.parse(date) / 86_400_000;

test.each([
  ['Pacific/Auckland', '2027-01-04', '2027-01-03T11:00Z'],
  // Clocks skip this midnight, and show the next one twice.
  ['America/Havana', '2027-03-14', '2027-03-14T05:00Z'],
  ['America/Havana', '2027-11-07', '2027-11-07T04:00Z'],
])('in %s, %s begins at %s', (name, date, instant) => {
  const [zone, day, start] = [new TimeZone(name), dayOf(date), Date.parse(instant)];
  expect(startOfDay(day, zone)).toBe(start);
  expect([dayAt(start - 1, zone), dayAt(start, zone)]).toEqual([day - 1, day]);
});

test('weekdays count from Monday', () => {
  expect(['2027-01-04', '2027-01-10', '1969-12-22'].map(dayOf).map(weekdayOf)).toEqual([1, 7, 1]);
});
