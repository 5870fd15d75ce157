import { expect, test } from 'vitest';
import { readMoment } from './moment';
import { formatDateTime } from '../../common/time/write';
import { TimeZone } from '../../common/time/zones';

const zone = new TimeZone('Europe/Athens');
// Monday 29 March at 01:30 in Athens, where the clocks went forward the day before. It is still Sunday in UTC.
const now = Date.UTC(2027, 2, 28, 22, 30);

test.each([
  ['now', '2027-03-29 01:30'],
  ['20 min ago', '2027-03-29 01:10'],
  ['an hour ago', '2027-03-29 00:30'],
  ['half an hour ago', '2027-03-29 01:00'],
  ['in 3 h', '2027-03-29 04:30'],
  ['in 1:30:00', '2027-03-29 03:00'],
  ['14:08', '2027-03-29 14:08'],
  ['8am', '2027-03-29 08:00'],
  ['0800', '2027-03-29 08:00'],
  ['8h30', '2027-03-29 08:30'],
  ['14:08 UTC', '2027-03-29 17:08'],
  ['yesterday 8am', '2027-03-28 08:00'],
  ['Yesterday, at 8.30 p.m.', '2027-03-28 20:30'],
  ['8 pm yesterday', '2027-03-28 20:00'],
  ['yesterday at 18', '2027-03-28 18:00'],
  ['yesterday evening at 8', '2027-03-28 20:00'],
  ['this morning 6:15', '2027-03-29 06:15'],
  ['tonight at 9', '2027-03-29 21:00'],
  ['last night 11pm', '2027-03-28 23:00'],
  ['last night at 1', '2027-03-29 01:00'],
  ['noon tomorrow', '2027-03-30 12:00'],
  ['tomorrow 12am', '2027-03-30 00:00'],
  ['midnight tonight', '2027-03-30 00:00'],
  ['2 days ago at 8am', '2027-03-27 08:00'],
  ['last Friday 17:00', '2027-03-26 17:00'],
  ['last mon 6am', '2027-03-22 06:00'],
  ['6am next Monday', '2027-04-05 06:00'],
  ['27 Mar 8am', '2027-03-27 08:00'],
  ['14:08 on 1 Mar', '2027-03-01 14:08'],
  ['31 Dec 2031 12:00', '2031-12-31 12:00'],
  ['December 30th, 9pm', '2026-12-30 21:00'],
  ['8am 1 March 2027', '2027-03-01 08:00'],
  ['2027-03-01 14:08', '2027-03-01 14:08'],
  ['Mon Mar 01 21:30:00 GMT+01:00 2027', '2027-03-01 22:30'],
])('%s is %s', (text, meant) => {
  expect(formatDateTime(readMoment(text, now, zone), zone)).toBe(meant);
});

test.each([
  ['yesterday', '"yesterday" has no time of day'],
  ['1 Mar 2027', 'has no time of day'],
  ['Friday 8am', 'last Friday or next Friday'],
  ['midnight', '00:00 or 24:00'],
  ['yesterday 13pm', 'no such time'],
  ['yesterday 3:30', 'never came'],
  ['31 Feb 8am', 'no such date'],
  ['8', 'not a date and time'],
  ['whenever 8am', 'not a date and time'],
])('%s is refused', (text, cause) => {
  expect(() => readMoment(text, now, zone)).toThrow(cause);
});
