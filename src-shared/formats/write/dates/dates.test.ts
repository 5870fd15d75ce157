import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { startedAt } from '../../../planning/launch/launch';
import { exported } from '../exported';
import { AWKWARD_NAMES, missionOf, planOf, routeOf, tourOf } from '../fixtures';
import { FORMAT_NAMES } from '../options';
import { startOf } from './days';
import { workingWeek } from './fixtures';

const WEEK = workingWeek();
const MONDAY = Date.parse('2027-03-01T00:00+02:00');

/** As the command line does it. */
function dated(options, { mission, plan } = WEEK) {
  const start = startOf(mission, options);
  return exported({ mission, plan: startedAt(mission, plan, start) }, { ...options, start });
}
const namesOf = (options, source) => [...dated({ format: 'qgc', ...options }, source).texts.keys()];
const rowsOf = (text) => Papa.parse(text, { header: true, skipEmptyLines: true }).data;

test.each([
  ['qgc', 'plan'],
  ['waypoints', 'waypoints'],
  ['gpx', 'gpx'],
])('%s has a file for each sortie of the week, named by its local date and time', (format, extension) => {
  const { texts } = dated({ format, from: '2027-03-01' });
  const stems = ['2027-03-01-0800-ferry-1', '2027-03-01-1130-ferry-1', '2027-03-03-0900-ferry-1'];
  expect([...texts.keys()]).toEqual(stems.map((stem) => `${stem}.${extension}`));
  const holds = [...texts.values()].map((text) => text.match(/"command": 19|\t19\t300\t|Stay 5 min/g).length);
  expect(holds).toEqual([2, 1, 3]);
});

test('work joins the plan at the next working time, and later weeks continue it', () => {
  const start = Date.parse('2027-03-01T10:00+02:00');
  expect(namesOf({ start, to: '2027-03-01' })).toEqual(['2027-03-01-1130-ferry-1.plan']);
  expect(namesOf({ start, from: '2027-03-08', to: '2027-03-08' })).toHaveLength(2);
  expect(namesOf({ start, from: '2027-03-03', to: '2027-03-03', timeZone: 'Pacific/Auckland' })).toEqual([
    '2027-03-03-2000-ferry-1.plan',
  ]);
});

test('with no dates, base calls end a sortie and the files have their usual names', () => {
  const { texts, warnings } = exported(WEEK, { format: 'qgc', laps: 2 });
  expect([...texts.keys()]).toEqual([1, 2, 3].map((sortie) => `ferry-1-sortie-${sortie}.plan`));
  expect(warnings).toContain('times count from 00:00 UTC on a Monday');
  expect([...dated({ format: 'gpx', start: MONDAY, laps: 2 }).texts.keys()]).toEqual(['ferry-1.gpx']);
});

describe.each(FORMAT_NAMES)('%s', (format) => {
  test('lists only the range', () => {
    const source = workingWeek(['Alpha', 'Beta', 'Gamma']);
    const [monday, wednesday] = ['2027-03-08', '2027-03-10'].map((day) => {
      const { texts } = dated({ format, start: MONDAY, from: day, to: day, step: 60 }, source);
      return [...texts].flat().join();
    });
    expect(monday).not.toMatch(/NaN|Infinity|undefined|2027-?03-?(?:0[1-6]|1\d)|\b(?:1|3|10) Mar/);
    expect(monday).not.toBe(wednesday);
  });

  test('says that a range is empty, and when the next sortie is', () => {
    const { texts, warnings } = dated({ format, start: MONDAY, from: '2027-03-04', to: '2027-03-07' });
    expect([texts.size, warnings]).toEqual([
      0,
      'No sortie leaves from Thu 4 Mar 2027 to Sun 7 Mar 2027. The next is on Mon 8 Mar 2027.',
    ]);
  });
});

test('the timetable has local times, and cuts the first and last stays at the base to the range', () => {
  const rows = rowsOf(dated({ format: 'csv', start: MONDAY, from: '2027-03-10', to: '2027-03-10' }).text);
  expect(rows.map(({ site }) => site)).toEqual(['Pier', 'A', 'B', 'C', 'Pier']);
  expect(rows[0]).toMatchObject({
    arrive_local: '2027-03-10 00:00:00',
    depart_local: '2027-03-10 09:00:00',
    depart_utc: '2027-03-10T07:00:00Z',
    sortie: '2027-03-10-0900-ferry-1',
  });
  expect(rows[4]).toMatchObject({ depart_local: '2027-03-11 00:00:00', sortie: '' });
});

test('maps have a line for each sortie, and a trace begins with the range', () => {
  const range = { start: MONDAY, from: '2027-03-10', to: '2027-03-10' };
  const lines = JSON.parse(dated({ format: 'geojson', ...range }).text).features.slice(4);
  expect(lines.map(({ properties }) => properties)).toMatchObject([
    { name: '2027-03-10-0900-ferry-1', kind: 'sortie', stops: 3, leaves: '2027-03-10T07:00:00Z' },
  ]);
  const trace = dated({ format: 'one', step: 60, ...range }).text;
  const at = (time) => new RegExp(`^${time} ferry-1 (.*)$`, 'm').exec(trace)[1];
  expect(trace).toMatch(/^0 86400 /);
  expect([at(9 * 3600) === at(0), at(9 * 3600 + 60) === at(0)]).toEqual([true, false]);
});

test('the briefing has a sheet for each day, with a box for each call', () => {
  const { text } = dated({ format: 'briefing', from: '2027-03-01' }, workingWeek([AWKWARD_NAMES[3], 'B', 'C']));
  const sheets = text.split('<section class="day">').slice(1);
  expect(sheets.map((sheet) => /<h2>(.*?)</.exec(sheet)[1])).toEqual(['Mon 1 Mar 2027', 'Wed 3 Mar 2027']);
  expect(sheets[0].match(/leaves \d\d:\d\d, returns \d\d:\d\d/g)).toEqual([
    'leaves 08:00, returns 08:18',
    'leaves 11:30, returns 11:41',
  ]);
  expect(sheets[1].match(/class="box"/g)).toHaveLength(5);
  expect(sheets[1].match(/>0:05:00</g)).toHaveLength(3);
  expect(text).toContain('08:00 to 17:00, Mon to Fri');
  expect(text).not.toContain('<script>');
});

test('a long briefing stops its sheets, and says where', () => {
  const { warnings } = dated({ format: 'briefing', from: '2027-03-01', to: '2037-03-01' });
  expect(warnings).toMatch(/Day sheets stop after \w+ \d+ \w+ 203\d/);
});

test('warns when the clocks have changed since the hours were set', () => {
  const warningsFor = (from, rest) => dated({ format: 'csv', start: MONDAY, from, ...rest }).warnings;
  expect(warningsFor('2027-03-15')).toBe('');
  expect(warningsFor('2027-03-15', { timeZone: 'America/New_York' })).toBe('');
  expect(warningsFor('2027-03-24')).toMatch(
    /^Clocks in Europe\/Athens go forward 1 h on Sun 28 Mar 2027.* read 09:00 to 18:00, not 08:00 to 17:00/,
  );
  expect(warningsFor('2027-04-05')).toMatch(/^By Mon 5 Apr 2027, clocks in Europe\/Athens are 1 h forward/);
  expect(warningsFor('2027-11-01')).toBe('');
  expect(namesOf({ start: MONDAY, from: '2027-03-29' })[0]).toBe('2027-03-29-0900-ferry-1.plan');
});

test("a ferry that is under way gets its way home, and a recovery's times are taken as they are", () => {
  const { mission } = WEEK;
  const route = routeOf(mission, [
    ['Pier', 600],
    ['A', 60],
  ]);
  const plan = planOf({
    ...route,
    period: 7 * 86_400,
    offsets: [1000],
    stops: [...route.stops, { site: 'Pier', arrive: route.period, dwell: 7 * 86_400 - route.period }],
  });
  const catchUps = [{ ferry: 1, from: mission.sites[2], stops: [] }];
  const start = Date.parse('2027-03-02T10:00+02:00');
  const options = { format: 'qgc', start, from: '2027-03-02', to: '2027-03-02' };
  const { texts, warnings } = exported({ mission, plan, catchUps, ferryNumbers: [3] }, options);
  expect([...texts.keys()]).toEqual(['2027-03-02-1013-ferry-3.plan', '2027-03-02-1026-ferry-3.plan']);
  expect(warnings).not.toContain('outside the working hours');
  const sheet = exported({ mission, plan, catchUps }, { ...options, format: 'briefing' }).text;
  expect(sheet.match(/Under way|part of the catch-up/g)).toEqual(['part of the catch-up', 'Under way']);
  const late = exported({ mission, plan }, { ...options, start: start + 8 * 3_600_000 });
  expect(late.warnings).toContain('The sortie 2027-03-02-1826-ferry-1 is outside the working hours');
});

test('sorties that leave in one minute get names of their own, which still sort', () => {
  const base = { id: 'Pier', lat: -16.8001, lon: 179.985 };
  const mission = missionOf(['A'], {}, { version: 2, base, objective: 'fill', fillLimit: 0.5 });
  const source = {
    mission,
    plan: planOf(routeOf(mission, [['Pier'], ['A', 1], ['Pier'], ['A', 1], ['Pier', 86_400]])),
  };
  const names = namesOf({ from: '2027-03-01', to: '2027-03-01' }, source);
  expect(names).toEqual(['2027-03-01-0000-ferry-1.plan', '2027-03-01-0000-ferry-1_2.plan']);
  expect(names.toSorted()).toEqual(names);
});

test('a sortie too long for the vehicle is named by its date, and asks for an endurance', () => {
  expect(namesOf({ from: '2027-03-01', to: '2027-03-02', maxItems: 9 })).toHaveLength(2);
  expect(() => namesOf({ from: '2027-03-01', maxItems: 9 })).toThrow(
    /sortie on Wed 3 Mar 2027 takes 10 mission items.* an endurance of about \d+ min/,
  );
});

test('refuses dates that make no sense', () => {
  expect(() => namesOf({ from: '2027-03-01' }, tourOf(missionOf(['A', 'B'])))).toThrow('working hours or a fill limit');
  expect(() => namesOf({ start: MONDAY, to: '2027-02-01' })).toThrow('is before the first');
  expect(() => namesOf({ from: '2027-03-01', to: '2999-01-01' })).toThrow('more than 10,000 sorties');
  expect(() => exported(WEEK, { format: 'csv', to: '2027-03-01' })).toThrow('Give a start');
});
