import { expect, test } from 'vitest';
import { dateOrderOf, readTime } from './read';
import { formatClock, formatDateTime } from '../../common/time/write';
import { TimeZone } from '../../common/time/zones';

const zone = new TimeZone('Europe/Athens');

test.each([
  '2027-03-14T12:08:00Z',
  '2027-03-14 14:08',
  '2027/3/14 14:08:00.000',
  '2027-03-14T07:08-05:00',
  '2027-03-14 17:38 +0530',
  '2027-03-14 12:08 UTC',
  '20270314T120800Z',
  '14/03/2027 14:08',
  '3/14/27 2:08 PM',
  '14.03.2027 14.08',
  'Sun, 14 Mar 2027 12:08:00 GMT',
  'March 14, 2027 at 2:08 pm',
  '14-Mar-27 14:08',
  'Sun Mar 14 13:08:00 GMT+01:00 2027',
  'Sun Mar 14 13:08:00 CET 2027',
  'Sun Mar 14 09:08:00 -03 2027',
  'Sun Mar 14 12:08:00 PM UTC 2027',
  'Sun Mar 14 14:08:00 2027',
  'Sun Mar 14 13:08:00 2027 +0100',
  'Sun 14 Mar 13:08:00 CET 2027',
  'Sun 14 Mar 2027 01:08:00 PM CET',
  'Sun Mar 14 2027 13:08:00 GMT+0100 (Central European Standard Time)',
  'Sun Mar 14 2027 22:38:00 GMT+1030 (heure d’été du centre de l’Australie (Adélaïde))',
  'Sun, 14 Mar 2027 08:08:00 -0400 (EDT)',
  'Sun, 14 Mar 2027 06:08:00 CST',
  '14 Mar 2027 12:08 UT',
  'Sunday, 14-Mar-27 12:08:00 GMT',
  'Mar 14, 2027, 2:08:00\u202fPM',
  '14/Mar/2027:13:08:00 +0100',
  '2027-03-14T13:08+01:00[Europe/Paris]',
  '2027-03-14 13:08:00 +0100 CET',
  '2027-03-14 13:08 Europe/Paris',
])('reads %s', (text) => {
  expect(readTime(text, { zone })).toBe(Date.UTC(2027, 2, 14, 12, 8));
});

test.each([
  ['03/04/2027 10:00', 'could be 3 Apr or 4 Mar'],
  ['2027-10-31 03:30', 'came twice in Europe/Athens, as the clocks went back. Add +03:00 or +02:00'],
  ['2027-03-28 03:30', 'never came'],
  ['2027-02-30 10:00', 'no such date'],
  ['2027-02-03 25:00', 'no such time'],
  ['2027-02-03', 'no time of day'],
  ['14:08', 'no date'],
  ['2027-02-03 10:00 IST', 'IST could be +05:30, +01:00 or +02:00'],
  ['Wed Feb 03 10:00:00 CST 2027', 'CST could be'],
  ['2027-02-03 10:00 XYZ', '"XYZ" is not a time zone'],
  ['2027-02-03 10:00 +25:00', '"+25:00" is not a time zone'],
  ['soon', 'not a date and time'],
])('refuses %s', (text, cause) => {
  expect(() => readTime(text, { zone })).toThrow(cause);
});

test.each([
  ['America/Chicago', 16],
  ['Asia/Shanghai', 2],
])('a zone’s name with several meanings takes the one that it has in %s', (name, hour) => {
  expect(readTime('Wed Feb 03 10:00:00 CST 2027', { zone: new TimeZone(name) })).toBe(Date.UTC(2027, 1, 3, hour));
});

test('one day past the 12th settles the order of a file’s dates', () => {
  const order = dateOrderOf(['03/04/2027 10:00', '03/25/2027 10:00']);
  expect(readTime('03/04/2027 10:00Z', { zone, order })).toBe(Date.UTC(2027, 2, 4, 10));
});

test.each(['Europe/Athens', 'Australia/Lord_Howe', 'America/St_Johns', 'UTC'])(
  'every half hour of a year in %s reads back',
  (name) => {
    const own = new TimeZone(name);
    const instants = Array.from({ length: 365 * 48 }, (_, half) => Date.UTC(2027, 0, 1) + half * 1_800_000);
    expect(instants.filter((instant) => readTime(formatDateTime(instant, own), { zone: own }) !== instant)).toEqual([]);
  },
);

test('a clock time names its day only when that is not today, in the zone', () => {
  const today = Date.UTC(2027, 2, 14, 21);
  const shown = [0.5, 1.5, 24 * 365].map((hours) => formatClock(today + hours * 3_600_000, zone, today));
  expect(shown).toEqual(['23:30', '00:30 on 15 Mar', '23:00 on 13 Mar 2028']);
});
