import { describe, expect, test } from 'vitest';
import { parseEvents } from './check-event';
import { pair, triangle } from './fixtures';
import { Forecast } from './forecast';
import { startUpOutlook } from './start-up';

function ferryRoute(events, until, { mission, plan } = pair()) {
  return new Forecast(mission, plan, { events }).summary(until);
}

describe('events', () => {
  test('a ferry lost at 600 s overflows both sites, as worked out on paper', () => {
    const [a, b] = ferryRoute([{ type: 'ferry-down', at: 600, ferry: 1 }], 2000);
    expect(a.overflowAt).toBeCloseTo(1186.67, 2);
    expect(a.lost).toBeCloseTo(244_000);
    expect(b.overflowAt).toBeCloseTo(1300);
    expect(b.lost).toBeCloseTo(140_000);
    expect([a.level, b.level]).toEqual([200_000, 200_000]);
  });

  test('a buffer that only just fills loses nothing', () => {
    const { mission, plan } = pair();
    mission.sites[0].capacity = 84_000;
    expect(ferryRoute([], 1e9, { mission, plan })[0]).toMatchObject({ overflowAt: null, lost: 0, peak: 84_000 });
  });

  test('a delay in the middle of a call holds the rest of it', () => {
    const delay = { type: 'delay', at: 460, ferry: 1, seconds: 100 };
    expect(ferryRoute([delay], 560)[0].level).toBeCloseTo(84_000 - 60 * 700 + 100 * 300);
    expect(ferryRoute([delay], 620)[0].level).toBeCloseTo(30_000);
  });

  test('delays that overlap add up', () => {
    const { mission, plan } = pair();
    const events = [150, 160].map((at) => ({ type: 'delay', at, ferry: 1, seconds: 50 }));
    expect(new Forecast(mission, plan, { events }).calls(130, 500, { site: 'B' })[0].arrive).toBe(320);
  });

  test('a ferry that comes back rejoins its timetable, in the middle of a call if need be', () => {
    const events = [
      { type: 'ferry-down', at: 300, ferry: 1 },
      { type: 'ferry-up', at: 500, ferry: 1 },
    ];
    expect(ferryRoute(events, 520)[0].level).toBeCloseTo(400 * 300 - 20 * 1000);
  });

  test('a reported call stands in for the nearest planned one, earlier or later', () => {
    const call = { type: 'call', ferry: 1, site: 'A' };
    expect(ferryRoute([{ ...call, at: 380 }], 600)[0].level).toBeCloseTo(220 * 300);
    expect(ferryRoute([{ ...call, at: 560, bytes: 100_000 }], 600)[0].level).toBeCloseTo(480 * 300 - 100_000);
  });

  test('a later delay does not change which call was missed', () => {
    const events = [
      { type: 'missed', at: 390, ferry: 1, site: 'A' },
      { type: 'delay', at: 395, ferry: 1, seconds: 300 },
    ];
    expect(ferryRoute(events, 1000)[0].collected).toBeCloseTo(120 * 300);
  });

  test('ties apply in the order given', () => {
    const readings = [5, 7].map((level) => ({ type: 'reading', at: 200, site: 'A', level }));
    expect(ferryRoute(readings, 200)[0].level).toBe(7);
    expect(ferryRoute(readings.toReversed(), 200)[0].level).toBe(5);
  });

  test('two ferries at one site drain it at the rate of one link', () => {
    const { mission, plan } = pair({ count: 2 });
    mission.sites[0].level = 150_000;
    plan.routes[0].offsets = [0, 20];
    expect(ferryRoute([], 140, { mission, plan })[0].level).toBeCloseTo(150_000 - 140 * 700);
  });

  test.each([
    [{ type: 'reading', at: 1, site: 'C', level: 1 }, 'no site called "C"'],
    [{ type: 'reading', at: 1, site: 'A', level: 200_001 }, '200001 B is impossible'],
    [{ type: 'delay', at: 1, ferry: 2, seconds: 1 }, 'no ferry 2'],
    [{ type: 'site-down', at: 5, site: 'A', until: 4 }, 'ends before it begins'],
    [{ type: 'rate', at: -1, site: 'A', rate: 1 }, 'events[0].at'],
  ])('refuses %j', (event, message) => {
    expect(() => parseEvents({ events: [event] }, pair().mission)).toThrow(message);
  });
});

describe('a base', () => {
  test('a full ferry collects nothing until it has been there', () => {
    const { mission, plan } = triangle({ storage: 100_000 });
    const forecast = new Forecast(mission, plan);
    expect(forecast.aboardAt(250).get(1)).toBe(30_000 + 40_000);
    expect(forecast.aboardAt(300).get(1)).toBe(0);
    expect([...forecast.levelsAt(500)]).toEqual([30_000, 50_000]);
  });

  test('the worst delay is the wait for the ferry and the ride home', () => {
    const { mission, plan } = triangle();
    expect(new Forecast(mission, plan).delaysToBase(600, 1500)).toEqual([500, 400]);
  });

  test.each([600, 650, 700, 750, 800, 850])('laps that are skipped do not count as time aboard, from %i s', (from) => {
    const { mission, plan } = triangle();
    expect(new Forecast(mission, plan).delaysToBase(from, 86_400)).toEqual([500, 400]);
  });
});

describe('long forecasts', () => {
  test('a backlog that grows a little each lap overflows at the exact time', () => {
    const { mission, plan } = pair();
    plan.routes[0].stops[0].dwell = 120 - 2 ** -10;
    const [a] = ferryRoute([], 1e12, { mission, plan });
    const gain = 1000 * 2 ** -10;
    const firstPeak = 300 * (280 + 2 ** -10);
    const laps = Math.ceil((200_000 - firstPeak) / gain);
    expect(a.overflowAt).toBeCloseTo(400 * (laps + 1) - (firstPeak + laps * gain - 200_000) / 300, 2);
    expect(a.lost / ((1e12 / 400 - laps) * gain)).toBeCloseTo(1, 5);
  });

  test('a ferry that stays put, with a period of 1 s and a profile, for 30,000 years', () => {
    const { mission } = pair();
    mission.sites = [{ ...mission.sites[0], rate: 600, capacity: 1e9, overhead: 30, profile: [0, 1] }];
    const plan = { routes: [{ period: 1, offsets: [0], stops: [{ site: 'A', arrive: 0, dwell: 1 }] }] };
    const [a] = ferryRoute([], 86_400 * 1e7, { mission, plan });
    expect(a.peak).toBeCloseTo(200 * 43_200, 2);
    expect(a.produced / (600 * 86_400 * 1e7)).toBeCloseTo(1, 9);
  });

  test('one that never repeats is refused, and does not hang', () => {
    const { mission, plan } = pair();
    mission.sites[0].profile = [1, 2];
    plan.routes[0].period = 400 + Math.SQRT2;
    expect(() => ferryRoute([], 1e14, { mission, plan })).toThrow('too far ahead');
  });

  test('a window with too many calls is drawn as its extremes', () => {
    const { mission, plan } = pair();
    const { envelope, levels } = new Forecast(mission, plan).trace(0, 0, 1e9);
    expect([envelope, Math.min(...levels), Math.round(Math.max(...levels))]).toEqual([true, 0, 84_000]);
  });
});

test('a trace has the corners of the level, the start of an overflow among them', () => {
  const { mission, plan } = pair();
  const { times, levels } = new Forecast(mission, plan, { events: [{ type: 'ferry-down', at: 600, ferry: 1 }] }).trace(
    0,
    0,
    2000,
  );
  expect(times.map(Math.round)).toEqual([0, 120, 400, 520, 1187, 2000]);
  expect(levels).toEqual([0, 0, 84_000, 0, 200_000, 200_000]);
});

test('start-up shows the peak that a late first call causes', () => {
  const { mission, plan } = pair();
  plan.routes[0].offsets = [500];
  expect(startUpOutlook(mission, plan).map(({ peak }) => Math.round(peak))).toEqual([150_000, 144_000]);
});

test('ferries wait, call, travel, stand still in a delay, and stay where they went down', () => {
  const { mission, plan } = pair();
  plan.routes[0].offsets = [10];
  const events = [
    { type: 'delay', at: 180, ferry: 1, seconds: 20 },
    { type: 'ferry-down', at: 225, ferry: 1 },
  ];
  const forecast = new Forecast(mission, plan, { events });
  const seen = [5, 50, 155, 190, 9000].map((time) => forecast.ferriesAt(time)[0]);
  expect(seen.map(({ state, site, leg }) => [state, site, leg?.fraction])).toEqual([
    ['waiting', 'A', undefined],
    ['calling', 'A', undefined],
    ['travelling', 'B', 0.25],
    ['delayed', 'B', 0.5],
    ['down', 'B', 0.75],
  ]);
  expect(seen[3].lat).toBeCloseTo(60.0045, 6);
});
