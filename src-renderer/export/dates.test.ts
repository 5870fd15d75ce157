import { expect, test } from 'vitest';
import { TimeZone } from '@shared/common/time/zones';
import { dayOfDate, isoDate } from '@shared/formats/write/dates/days';
import { dayIn, restOfWeek, weekOf } from './dates';

// In Auckland it is Thursday the 4th already.
const { parse, format } = dayIn(new TimeZone('Pacific/Auckland'), () => Date.UTC(2027, 2, 3, 20));

test.each([
  ['2027-03-08', '2027-03-08'],
  ['8 Mar', '2027-03-08'],
  ['today', '2027-03-04'],
  ['next Monday', '2027-03-08'],
  [format(dayOfDate('2027-12-31')), '2027-12-31'],
  ['Mon 9 Mar 2027', '2027-03-09'],
])('reads %s as a date', (text, date) => {
  expect(isoDate(parse(text))).toBe(date);
});

test.each(['soon', '2027-02-30', '3/4/2027', '1960-01-01'])('refuses %s', (text) => {
  expect(() => parse(text)).toThrow(/not a clear date|too far off/);
});

test('a week ends on Sunday', () => {
  const [thursday, sunday] = ['2027-03-04', '2027-03-07'].map(dayOfDate);
  expect([restOfWeek(thursday), weekOf(sunday)]).toEqual([
    { first: thursday, last: sunday },
    { first: sunday - 6, last: sunday },
  ]);
});
