import { describe, expect, test } from 'vitest';
import { Forecast } from '@shared/forecast/forecast';
import { levelTicks, pageTo, timeTicks, zoomAbout } from './axes';
import { levelAt, lossSpans } from './buffer-picture';
import { bandsOf, levelGrid } from './level-grid';
import { spanFor, speedFor } from './pace';
import { ELAPSED, wallClock } from './time-style';

// One ferry empties A at 0, 100, 200… and B at 50, 150…, at once. A is full 80 s after each call.
const sites = [
  { id: 'B', lat: 0, lon: 0.001, rate: 1, capacity: 400 },
  { id: 'A', lat: 0, lon: 0, rate: 10, capacity: 800 },
];
const stops = [
  { site: 'A', arrive: 0, dwell: 0 },
  { site: 'B', arrive: 50, dwell: 0 },
];
const plan = { routes: [{ period: 100, offsets: [0], stops }] };
const forecast = new Forecast({ sites, fleet: { count: 1, speed: 10 } }, plan);

describe('time', () => {
  const labels = (...args) => timeTicks(...args).map(({ label }) => label);

  test('ticks are round, and differ however far the chart is zoomed', () => {
    expect(labels({ from: 0, to: 5 * 3600 }, 3, ELAPSED)).toEqual(['0', '+2 h', '+4 h']);
    expect(labels({ from: 86_401, to: 86_500 }, 4, ELAPSED)).toEqual([
      '+1 d 00:00:30',
      '+1 d 00:01:00',
      '+1 d 00:01:30',
    ]);
  });

  test('clock ticks fall on the hours of the zone, and midnight gives the date', () => {
    const clock = wallClock(Date.UTC(2031, 2, 4, 16, 10, 7, 250), 'Asia/Kolkata');
    expect(labels({ from: 0, to: 4 * 3600 }, 4, clock)).toEqual(['22:00', '23:00', '5 Mar', '01:00']);
    expect(clock.exact(0)).toBe('Tue 21:40:07');
  });

  test('a window follows the cursor by pages, and zooms about a point', () => {
    expect(pageTo({ from: 0, to: 100 }, 100)).toEqual({ from: 0, to: 100 });
    expect(pageTo({ from: 0, to: 100 }, 250)).toEqual({ from: 200, to: 300 });
    expect(pageTo({ from: 30, to: 130 }, 10)).toEqual({ from: 0, to: 100 });
    expect(zoomAbout({ from: 0, to: 100 }, 80, 0.5, 1000)).toEqual({ from: 40, to: 90 });
    expect(zoomAbout({ from: 0, to: 100 }, 80, 100, 1000)).toEqual({ from: 0, to: 1000 });
  });

  test('a busy site gets a shorter chart than the start-up, and the speed suits the legs', () => {
    const busy = Array.from({ length: 100 }, (_, index) => ({
      site: index % 2 ? `${index}` : 'hub',
      arrive: index,
      dwell: 0,
    }));
    const busyPlan = { routes: [{ period: 100, offsets: [0], stops: busy }] };
    expect([spanFor(busyPlan, 'hub'), spanFor(busyPlan, '1'), spanFor(busyPlan)]).toEqual([28, 300, 300]);
    expect([speedFor(plan), speedFor(busyPlan)]).toEqual([60, 1]);
  });
});

test('the level axis ends on the capacity, unless that is far above the line', () => {
  expect(levelTicks(37, 64, 5)).toEqual([0, 16, 32, 48, 64]);
  expect(levelTicks(37, 64_000, 5)).toEqual([0, 10, 20, 30, 40]);
  expect(levelTicks(0, 50, 2)).toEqual([0, 25, 50]);
  expect(levelTicks(0, undefined, 1)).toEqual([0, 1000]);
});

test('loss is marked from when a buffer is full until its call', () => {
  const trace = forecast.trace(1, 0, 250);
  expect(lossSpans(trace, 800)).toEqual([
    [80, 100],
    [180, 200],
  ]);
  expect([30, 90, 100, 250].map((time) => levelAt(trace, time))).toEqual([300, 800, 0, 500]);
  expect(lossSpans(forecast.trace(0, 0, 250), 400)).toEqual([]);
});

test('the overview puts the worst first, and a band of many sites hides no loss', () => {
  const work = levelGrid(forecast, { from: 0, to: 320 });
  let step = work.next();
  while (!step.done) step = work.next();
  expect(step.value.rows).toMatchObject([
    { site: { id: 'A' }, peak: 800, lost: expect.closeTo(600), overflowAt: 80 },
    { site: { id: 'B' }, peak: 100, share: 0.25, lost: 0 },
  ]);
  const { count, cells } = bandsOf(step.value, 1);
  expect([count, cells[39], cells[90]]).toEqual([1, 0.5, Infinity]);
});
