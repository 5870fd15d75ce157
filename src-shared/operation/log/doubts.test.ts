import { expect, test } from 'vitest';
import { pair, triangle } from '../../forecast/fixtures';
import { Forecast } from '../../forecast/forecast';
import { TimeZone } from '../../common/time/zones';
import { doubtAbout } from './doubts';
import { readLogCsv } from './read-csv';

const call = (bytes) => ({ type: 'call', at: 500, ferry: 1, site: 'A', bytes });
const doubt = (event, { mission, plan } = pair()) => doubtAbout(event, new Forecast(mission, plan));

test('a call that took more than its site or its ferry holds is doubted', () => {
  expect(doubt(call(14e9))).toBe('14.0 GB is more than A can hold, which is 200 kB.');
  expect(doubt(call(150_000), triangle({ storage: 100_000 }))).toBe(
    '150 kB is more than a ferry can carry, which is 100 kB.',
  );
});

test('a full buffer, with what the site produced during the call, is not', () => {
  expect(doubt(call(200_000 + 300 * 120))).toBeUndefined();
});

test('so are figures far beyond what a site produces', () => {
  const unlimited = pair();
  delete unlimited.mission.sites[0].capacity;
  expect(doubt(call(14e6), unlimited)).toBeUndefined();
  expect(doubt(call(14e9), unlimited)).toContain('far more than A can have produced');
  expect(doubt({ type: 'reading', at: 5, site: 'A', level: 14e9 }, unlimited)).toContain('far more');
  expect(doubt({ type: 'rate', at: 5, site: 'A', rate: 3000 })).toBeUndefined();
  expect(doubt({ type: 'rate', at: 5, site: 'A', rate: 300_000 })).toBe(
    '300 kB/s is far above the 300 B/s planned for A.',
  );
});

test('a log file with such a figure is read, with a warning that names its line', () => {
  const { mission, plan } = pair();
  const text = 'at,site,ferry,bytes\n120,A,1,84 kB\n520,A,1,14 GB';
  const { entries, warnings } = readLogCsv(text, new Forecast(mission, plan), { zone: new TimeZone('UTC') });
  expect(entries).toHaveLength(2);
  expect(warnings).toEqual([
    'Line 3: 14.0 GB is more than A can hold, which is 200 kB. Check the figure and its unit.',
  ]);
});

test.each([
  ['bytes\n120,A,1,9 kB\n520,A,1,90kb\n920,A,1,80kb', ['Line 3: kb was read as kbit. Write kB']],
  ['level (kb)\n120,A,1,90', ['Line 2: kb was read as kbit. Write kB']],
  ['rate\n120,A,1,2 kb/s', ['Line 2: kb/s was read as kbit/s. Write kB/s']],
  ['level (kb)\n120,A,1,90 kB', []],
  ['bytes\n120,A,1,90 kbit', []],
])('a unit that may mean bits or bytes is warned of once: %j', (rest, expected) => {
  const { mission, plan } = pair();
  const { warnings } = readLogCsv(`at,site,ferry,${rest}`, new Forecast(mission, plan), { zone: new TimeZone('UTC') });
  expect(warnings).toEqual(expected.map((start) => `${start} if you meant that: b is a bit, and B a byte.`));
});
