import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { csvText } from './csv';
import { exported } from './exported';
import { pairOf, planOf, routeOf } from './fixtures';

test('lists every call of every ferry, with offsets, laps and clock times', () => {
  const mission = pairOf(1000);
  mission.sites[1].overhead = 10;
  const plan = planOf(
    routeOf(
      mission,
      [
        ['A', 120],
        ['B', 50, 20],
      ],
      2,
    ),
  );
  const { text } = exported({ mission, plan }, { format: 'csv', laps: 2, start: Date.UTC(2027, 2, 1, 23, 50) });
  const rows = Papa.parse(text, {
    header: true,
    dynamicTyping: (name) => !name.endsWith('utc'),
    skipEmptyLines: true,
  }).data;
  expect(rows.map((row) => [row.ferry, row.lap, row.site, row.arrive_s, row.depart_s].join())).toEqual(
    '1,1,A,0,120 1,1,B,220,300 1,2,A,400,520 1,2,B,620,700 2,1,A,200,320 2,1,B,420,500 2,2,A,600,720 2,2,B,820,900'.split(
      ' ',
    ),
  );
  expect(rows[3]).toMatchObject({
    lat: -16.79,
    overhead_s: 10,
    dwell_s: 50,
    next_leg_m: 1000,
    arrive_utc: '2027-03-02T00:00:20Z',
  });
});

test('text stays text in a spreadsheet, and a negative number stays a number', () => {
  const row = ['=1+1', '+1', '-1', '@a', ' =1', '\t=1', "'=1", "'s", 'a;=1', 'say "hi"', -1.5, undefined];
  expect(csvText([row])).toBe(`\uFEFF'=1+1,'+1,'-1,'@a,' =1,"'\t=1",''=1,'s,"a;=1","say ""hi""",-1.5,\r\n`);
});
