import { expect, test } from 'vitest';
import { pair } from '../../forecast/fixtures';
import { Forecast } from '../../forecast/forecast';
import { TimeZone } from '../../common/time/zones';
import { readLogCsv } from './read-csv';

function secondsOf(text: string): number[] {
  const { mission, plan } = pair();
  const forecast = new Forecast(mission, plan, { start: Date.UTC(2027, 6, 9, 18) });
  return readLogCsv(text, forecast, { zone: new TimeZone('Asia/Tokyo') }).entries.map(({ event }) => event.at);
}

test.each([
  ['"Date Time, GMT-04:00"', '2027-07-09 14:10:00'],
  ['Date Time - GMT -04:00', '2027-07-09 14:10:00'],
  ['Time (UTC+5:30)', '2027-07-09 23:40'],
  ['timestamp_utc+2', '2027-07-09 20:10'],
  ['Time [+0200]', '2027-07-09 20:10'],
  ['Time (UTC)', '2027-07-09 18:10'],
  ['UTC time', '2027-07-09 18:10'],
  ['Date-Time (EST)', '2027-07-09 13:10'],
  ['Date-Time (EST/EDT)', '2027-07-09 14:10'],
  ['Time (America/New_York)', '2027-07-09 14:10'],
  ['Time (local)', '2027-07-10 03:10'],
  ['Date,"Time, GMT-04:00"', '2027-07-09,02:10:00 PM'],
  ['Date (UTC-4),Time', '2027-07-09,14:10'],
  ['Date,Time', '2027-07-09,14:10:00-04:00'],
  ['Date,Time', '2027-07-09,Fri Jul 09 20:10:00 CEST 2027'],
  ['"Date Time, GMT-04:00"', '2027-07-09T18:10:00Z'],
  ['time', 'Fri Jul  9 20:10:00 GMT+02:00 2027'],
])('under the header %s, %s is ten minutes from the start', (header, time) => {
  expect(secondsOf(`${header},site,level\n${time},A,5 kB`)).toEqual([600]);
});

test('a number under a header with a zone is not taken for seconds', () => {
  expect(() => secondsOf('Time (UTC+2),site,level\n600,A,5 kB')).toThrow('is a bare number');
});

test('the zone of the times holds for the end of an outage too', () => {
  const { mission, plan } = pair();
  const text = 'Time (UTC+2),type,site,until\n1970-01-01 02:10,site-down,A,1970-01-01 02:20';
  const { entries } = readLogCsv(text, new Forecast(mission, plan), { zone: new TimeZone('Asia/Tokyo') });
  expect(entries[0].event).toMatchObject({ at: 600, until: 1200 });
});
