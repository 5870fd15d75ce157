import { describe, expect, it } from 'vitest';
import { generateMission } from './generate';
import { describeHours, parseDays, parseHours, toLocalHours, toUtcHours } from './local-hours';
import { parseMission } from './parse';
import { Shifts } from './shifts';

const [HOUR, DAY] = [3600, 86_400];
const OFFICE = { from: 8 * HOUR, to: 17 * HOUR, days: [1, 2, 3, 4, 5] };

describe('shifts', () => {
  it('count from a Monday, and skip the weekend', () => {
    const shifts = new Shifts(OFFICE);
    expect(shifts.from(9 * HOUR)).toEqual({ opens: 8 * HOUR, closes: 17 * HOUR });
    expect(shifts.from(4 * DAY + 17 * HOUR).opens).toBe(7 * DAY + 8 * HOUR);
    expect([shifts.longestTimeOff, shifts.workingShare]).toEqual([63 * HOUR, 45 / 168]);
  });

  it('hold a sortie that fills one, and none that runs over or spans two', () => {
    const shifts = new Shifts(OFFICE);
    const hours = [
      [8, 17],
      [7.9, 9],
      [16, 17.1],
      [16, 33],
      [5 * 24 + 9, 5 * 24 + 10],
    ];
    expect(hours.map(([from, to]) => shifts.holds(from * HOUR, to * HOUR))).toEqual([true, false, false, false, false]);
    expect([1, 2, 10].map((length) => shifts.departureFor(16 * HOUR, length * HOUR))).toEqual([
      16 * HOUR,
      32 * HOUR,
      Infinity,
    ]);
  });

  it('may run over midnight, or all day', () => {
    expect(new Shifts({ from: 16 * HOUR, to: 2 * HOUR }).from(0)).toEqual({ opens: -8 * HOUR, closes: 2 * HOUR });
    expect(new Shifts({ from: 16 * HOUR, to: 26 * HOUR }).longestTimeOff).toBe(14 * HOUR);
    const always = new Shifts({ from: 0, to: 0 });
    expect([always.holds(0, DAY), always.holds(DAY - 1, DAY + 1), always.longestTimeOff]).toEqual([true, false, 0]);
  });

  it('count from any start', () => {
    const fridayEvening = Date.parse('2027-01-08T18:00Z');
    expect(new Shifts(OFFICE, fridayEvening).from(0).opens).toBe(62 * HOUR);
  });
});

describe('hours on the crew’s clocks', () => {
  it.each([
    [13, { from: 19 * HOUR, to: 4 * HOUR, days: [1, 2, 3, 4, 7] }],
    [-8, { from: 16 * HOUR, to: HOUR, days: [1, 2, 3, 4, 5] }],
  ])('move to UTC from %d hours ahead, and back', (ahead, utc) => {
    const hours = toUtcHours(OFFICE, ahead * HOUR);
    expect(hours).toEqual({ ...utc, utcOffset: ahead * HOUR });
    expect(describeHours(toLocalHours(hours, 0))).toBe('08:00 to 17:00, Mon to Fri');
  });

  it.each(['08:00-17:00', '8-17', '8am to 5pm', '0800 – 1700', '8h-17h', '8.00-5 p.m.'])('are read from %s', (text) => {
    expect(parseHours(text)).toEqual({ from: 8 * HOUR, to: 17 * HOUR });
  });

  it.each(['8', '8-25', '8:60-9', '13pm-2', '-'])('are not read from %s', (text) => {
    expect(() => parseHours(text)).toThrow(/is not a (time of day|span of hours)/);
  });

  it('take days by name or number', () => {
    expect(['Mon-Wed', 'sat to mon', 'Tuesday, thu', '5,1'].map(parseDays)).toEqual([
      [1, 2, 3],
      [1, 6, 7],
      [2, 4],
      [1, 5],
    ]);
    expect(() => parseDays('Mon,Funday')).toThrow('"funday" is not a day of the week');
  });
});

describe('a mission for a crew', () => {
  const plain = generateMission({ sites: 2, seed: 1 });
  const base = { id: 'Base', lat: 0, lon: 0 };
  const withHours = (hours: object) => ({ fleet: { ...plain.fleet, hours } });

  it.each([withHours(OFFICE), { objective: 'fill', fillLimit: 0.8 }, { timeZone: 'Pacific/Fiji' }])(
    'is version 2 with %j',
    (fields) => {
      expect(parseMission({ ...plain, base, ...fields })).toMatchObject({ version: 2, ...fields });
    },
  );

  it.each([
    [withHours(OFFICE), 'Working hours need a base'],
    [{ base, ...withHours({ from: 0, to: 90_000 }) }, 'longer than a day'],
    [{ base, ...withHours({ ...OFFICE, days: [] }) }, 'fleet.hours.days must not be empty'],
    [{ objective: 'fill', fillLimit: 0.8 }, 'A fill limit needs a base'],
    [{ base, fillLimit: 0.8 }, 'needs the objective "fill"'],
    [{ base, objective: 'fill', fillLimit: 80 }, 'fillLimit must be at most 1'],
    [{ timeZone: 'Mars/Olympus' }, 'timeZone is wrong'],
  ])('is refused with %j', (fields, message) => {
    expect(() => parseMission({ ...plain, ...fields })).toThrow(message);
  });
});
