import { describe, expect, test } from 'vitest';
import { SECONDS_PER } from '../common/format';
import { TimeZone } from '../common/time/zones';
import { parseEvents } from '../forecast/check-event';
import { departuresBetween, nextDeparture } from '../forecast/departures';
import type { ForecastEvent } from '../forecast/events';
import { pair, triangle } from '../forecast/fixtures';
import { Forecast } from '../forecast/forecast';
import type { Mission } from '../mission/schema';
import type { Plan } from '../plan/schema';
import type { PlanOutcome } from '../planning/planner/options';
import { withLaunch } from '../planning/launch/launch';
import { profilePeak } from './busy-hours';
import { readLogCsv } from './log/read-csv';
import { logCsv } from './log/write-csv';
import { overtimeOf } from './overtime';
import { findRecovery } from './recovery/recover';
import { missionsToPlan, planTargets } from './recovery/targets';
import { resilienceOf } from './resilience';
import { carryOn } from './revision/carry-on';
import { describeChanges } from './revision/changes';
import { levelsLeft } from './revision/levels';
import { situationAt } from './situation';
import { firstDepartureOf, planAsStarted } from './start';
import { changesFor } from './what-if';
import { dayLostAt, nextDayLost } from './weather';

const { hour: HOUR, day: DAY, week: WEEK } = SECONDS_PER;
const UTC = new TimeZone('UTC');
/** A Monday. */
const START = Date.UTC(2027, 0, 4);

/** A boat works 08:00 to 17:00 on weekdays. On Mondays it leaves at 08:00, calls at A and B, and is back at 11:00. */
function weekly(rest: Partial<Mission> = {}, fleet: Partial<Mission['fleet']> = {}): { mission: Mission; plan: Plan } {
  const hours = { from: 8 * HOUR, to: 17 * HOUR, days: [1, 2, 3, 4, 5] };
  const given = triangle({ speed: 1000 / HOUR, hours, ...fleet }).mission;
  const sites = given.sites.map((site) => ({ ...site, capacity: site.rate * 10 * DAY }));
  const mission: Mission = { ...given, version: 2, sites, objective: 'fill', ...rest };
  const stops = [
    { site: 'Home', arrive: 11 * HOUR, dwell: WEEK - 3 * HOUR },
    { site: 'A', arrive: WEEK + 9 * HOUR, dwell: 0 },
    { site: 'B', arrive: WEEK + 10 * HOUR, dwell: 0 },
  ];
  const routes = [{ period: WEEK, offsets: [0], stops }];
  const plan: Plan = { format: 'ferrydeck-plan', version: 1, planner: 'best', routes, objective: 0.7, lowerBound: 0 };
  return { mission, plan: withLaunch(mission, plan) };
}

function running(events: ForecastEvent[] = [], { mission, plan } = weekly()): Forecast {
  return new Forecast(mission, plan, { start: START, events });
}

/** In hours from the start. */
function sorties({ timetable }: Forecast, from: number, to: number): number[][] {
  return departuresBetween(timetable, from, to).map(({ leaves, returns }) =>
    [leaves, returns].map((time) => Number((time / HOUR).toFixed(3))),
  );
}

const titlesAt = (forecast: Forecast, now: number, reportWithin?: number, zone = UTC): string[] =>
  situationAt(forecast, now, { threshold: 0.9, reportWithin }, zone).alerts.map(({ title }) => title);

describe('starting', () => {
  test('on a Saturday, the first sortie leaves on Monday morning, and the ferry waits at the base until then', () => {
    const { mission, plan } = weekly();
    const start = START - 1000 * 36 * HOUR;
    const started = planAsStarted(mission, plan, start);
    expect(firstDepartureOf(mission, started)).toBe(44 * HOUR);
    const forecast = new Forecast(mission, started, { start });
    expect(forecast.ferriesAt(HOUR)).toMatchObject([{ state: 'waiting', site: 'Home' }]);
    expect(nextDeparture(forecast.timetable, HOUR)?.leaves).toBe(44 * HOUR);
    expect(situationAt(forecast, HOUR, { threshold: 1 }, UTC).nextCalls[0].site).toBe('A');
  });

  test('levels from an earlier operation reach the launch, so a full buffer does not wait for next week', () => {
    const { mission, plan } = weekly();
    const start = START + 1000 * DAY;
    const levels = [0, 0.95 * (mission.sites[1].capacity ?? 0)];
    expect(firstDepartureOf(mission, planAsStarted(mission, plan, start, levels))).toBe(8 * HOUR);
  });

  test('what an operation leaves behind counts the calls of its launch', () => {
    const { mission } = weekly();
    expect(levelsLeft(running(), DAY, DAY, mission)).toEqual([300 * 15 * HOUR, 200 * 14 * HOUR]);
  });
});

describe('an overdue report', () => {
  test('counts working time only, and is not asked for at night or on a day off', () => {
    const forecast = running();
    const overdue = (now: number, within: number): boolean => titlesAt(forecast, now, within).length > 0;
    expect([9.9, 10.1, 20, 5 * 24 + 12].map((hour) => overdue(hour * HOUR, HOUR))).toEqual([false, true, false, false]);
    // Eight of the ten hours pass on Monday.
    expect([33.9, 34.1].map((hour) => overdue(hour * HOUR, 10 * HOUR))).toEqual([false, true]);
  });

  test('is about a return to the base, and never about the end of a rest there', () => {
    const calls = ['A', 'B', 'Home'].map((site, index) => ({
      type: 'call' as const,
      at: (9 + index) * HOUR,
      ferry: 1,
      site,
    }));
    const [alert] = situationAt(
      running(calls.slice(0, 2)),
      13 * HOUR,
      { threshold: 1, reportWithin: HOUR },
      UTC,
    ).alerts;
    expect(alert).toMatchObject({ title: 'F1’s call at Home is overdue', at: 11 * HOUR });
    expect(titlesAt(running(calls), WEEK + 8.9 * HOUR, 60)).toEqual([]);
  });
});

describe('a delay', () => {
  const delayed = (hour: number, hours: number): Forecast =>
    running([{ type: 'delay', at: hour * HOUR, ferry: 1, seconds: hours * HOUR }]);

  test.each([
    ['at night costs nothing', 2, 3, [[8, 11]]],
    ['over the departure makes the sortie late', 7, 3, [[10, 13]]],
    ['under way makes the rest of it late', 9.5, 2, [[8, 13]]],
    ['may keep the crew up to an hour longer', 8, 6.5, [[14.5, 17.5]]],
    ['that is longer calls the sortie off', 8, 8, []],
  ])('%s, and next week is as planned', (_, hour, hours, expected) => {
    expect(sorties(delayed(hour, hours), 0, WEEK + DAY)).toEqual([...expected, [176, 179]]);
  });

  test('that runs past closing time is told, and a recovery brings the ferry home', () => {
    const forecast = delayed(8.5, 7);
    expect(titlesAt(forecast, 9 * HOUR)).toEqual(['F1 will be out 1 h after working hours']);
    const outcome = findRecovery(forecast, 9 * HOUR, [], { trials: 200 });
    if (outcome.kind !== 'found') throw new Error(outcome.reason);
    expect(outcome.gain).toBe('hours');
    expect(overtimeOf(forecast.with({ stages: [outcome.recovery] }), 9 * HOUR, 4 * WEEK)).toBeUndefined();
  });

  test('is survived for as long as its sortie is still made', () => {
    const { mission, plan } = weekly();
    expect(resilienceOf(mission, plan).longestDelay / HOUR).toBeCloseTo(7, 2);
  });
});

describe('a day lost to weather', () => {
  const lost: ForecastEvent = { type: 'weather', at: WEEK + 8 * HOUR };

  test('is the next with a sortie, or the present one while none of its calls is reported', () => {
    expect(dayLostAt(running(), 3 * DAY)).toEqual(lost);
    expect(dayLostAt(running(), WEEK + 12 * HOUR)).toEqual(lost);
    const reported = running([{ type: 'call', at: WEEK + 9 * HOUR, ferry: 1, site: 'A' }]);
    expect(dayLostAt(reported, WEEK + 12 * HOUR)?.at).toBe(2 * WEEK + 8 * HOUR);
    expect(nextDayLost(running([lost]), 3 * DAY)?.at).toBe(2 * WEEK + 8 * HOUR);
    expect(changesFor({ kind: 'weather' }, running(), 3 * DAY)).toEqual({ events: [lost] });
  });

  test('keeps the ferry at the base, asks for no report, and leaves later weeks as they were', () => {
    const forecast = running([{ type: 'call', at: 11 * HOUR, ferry: 1, site: 'Home' }, lost]);
    expect(sorties(forecast, DAY, 3 * WEEK)).toEqual([[344, 347]]);
    expect(forecast.ferriesAt(WEEK + 9.5 * HOUR)).toMatchObject([{ state: 'waiting', site: 'Home' }]);
    const { alerts } = situationAt(forecast, WEEK + 16 * HOUR, { threshold: 0.9, reportWithin: HOUR }, UTC);
    expect(alerts).toMatchObject([{ kind: 'overflow', at: 10 * DAY + 9 * HOUR, action: { kind: 'recover' } }]);
    expect(alerts[0].detail).toContain('Sorties are lost to weather until 17:00.');
  });

  test('is made up by an extra sortie on a free day, and not in the weather', () => {
    const forecast = running([lost]);
    const outcome = findRecovery(forecast, WEEK + 9 * HOUR, [], { trials: 200 });
    if (outcome.kind !== 'found') throw new Error(outcome.reason);
    expect(outcome.with.lost).toBe(0);
    expect(sorties(forecast.with({ stages: [outcome.recovery] }), WEEK, 2 * WEEK + DAY)).toEqual([
      [200, 203],
      [344, 347],
    ]);
  });

  test('holds a ferry with no working hours for 24 hours, and needs a base', () => {
    const { mission, plan } = triangle();
    const forecast = new Forecast(mission, plan, { events: [{ type: 'weather', at: 350 }] });
    // The sortie from 300 s is finished, and the first after the weather leaves at 87,000 s.
    expect(forecast.summary(2 * DAY)[0].lost).toBeCloseTo(300 * (87_100 - 400) - 200_000, 3);
    expect(() => parseEvents({ events: [lost] }, pair().mission)).toThrow('this mission has none');
    expect(() => parseEvents({ events: [{ ...lost, until: 1 }] }, mission)).toThrow('ends before it begins');
  });

  test('goes through a CSV log and back', () => {
    const events = [lost, { ...lost, at: 2 * WEEK, until: 3 * WEEK }];
    const log = events.map((event, id) => ({ id, event, source: 'operator' as const }));
    const { entries } = readLogCsv(logCsv({ start: START, log }), running(), { zone: UTC });
    expect(entries.map(({ event }) => event)).toEqual(events);
  });
});

describe('under a fill limit', () => {
  const limited = weekly({ fillLimit: 0.8 });

  test('a recovery does not buy a lower peak with more travel', () => {
    const [route] = limited.plan.routes;
    const [home, a, b] = route.stops;
    const stops = [
      { ...home, dwell: 3 * DAY - 3 * HOUR },
      ...[a, b].map((stop) => ({ ...stop, arrive: stop.arrive - 4 * DAY })),
      { ...home, arrive: home.arrive + 3 * DAY, dwell: 4 * DAY - 3 * HOUR },
      a,
      b,
    ];
    const busier = [{ planner: 'best', routes: [{ ...route, stops }] }];
    expect(findRecovery(running([], limited), DAY, busier, { trials: 200 }).kind).toBe('none');
    expect(findRecovery(running(), DAY, busier, { trials: 200 })).toMatchObject({ kind: 'found', gain: 'peak' });
  });

  test('a ferry that comes back is not called for while the others keep the limit', () => {
    const { mission, plan } = weekly({ fillLimit: 0.8 }, { count: 2 });
    const events: ForecastEvent[] = [
      { type: 'ferry-down', at: 0, ferry: 2 },
      { type: 'ferry-up', at: 2 * DAY, ferry: 2 },
    ];
    const stages = [{ at: DAY, routes: [{ ...plan.routes[0], offsets: [6 * DAY] }], ferryNumbers: [1], catchUps: [] }];
    const idle = (fillLimit: number): boolean =>
      titlesAt(running(events, { mission: { ...mission, fillLimit }, plan }).with({ stages }), 3 * DAY).includes(
        'F2 is back, with no route',
      );
    expect([idle(0.8), idle(0.6)]).toEqual([false, true]);
  });

  test('with no working hours, a lost sortie is made up as the weather ends', () => {
    const forecast = running([{ type: 'weather', at: WEEK }], weekly({ fillLimit: 0.8 }, { hours: undefined }));
    const outcome = findRecovery(forecast, WEEK + HOUR, [], { trials: 200 });
    if (outcome.kind !== 'found') throw new Error(outcome.reason);
    expect(outcome.with.lost).toBe(0);
    expect(sorties(forecast.with({ stages: [outcome.recovery] }), WEEK, WEEK + 2 * DAY)).toEqual([[192, 195]]);
  });

  test('new routes are planned for the limit, and for the lowest peak only if it cannot be kept', async () => {
    const missions = missionsToPlan(running([], limited), DAY);
    const asked = async (canKeep: boolean): Promise<string[]> => {
      const requests: string[] = [];
      await planTargets(missions, ({ fillLimit }, { planner }): Promise<PlanOutcome> => {
        requests.push(`${planner} ${fillLimit}`);
        const refuses = fillLimit !== undefined && !canKeep;
        return Promise.resolve(refuses ? { kind: 'not-found', reason: '' } : { kind: 'planned', plan: limited.plan });
      });
      return requests;
    };
    expect(await asked(true)).toEqual(['best 0.8']);
    expect(await asked(false)).toEqual(['best 0.8', 'best 0.8', 'tour undefined', 'best undefined']);
  });
});

test('a ferry that is out, and has no route in a new plan, is sent home', () => {
  const { mission, plan } = weekly({}, { count: 2 });
  const shared = withLaunch(mission, { ...plan, routes: [{ ...plan.routes[0], offsets: [0, 2 * HOUR] }] });
  const forecast = running([], { mission, plan: shared });
  const { recovery } = carryOn(forecast, 10.5 * HOUR, mission, plan, { trials: 100 });
  const future = forecast.with({ stages: [recovery] });
  expect(future.ferriesAt(20 * HOUR)).toMatchObject([{ site: 'Home' }, { site: 'Home' }]);
  expect([...future.aboardAt(20 * HOUR).values()]).toEqual([0, 0]);
  expect(sorties(future, DAY, 2 * WEEK)).toEqual([[176, 179]]);
});

test('a slower fleet is back later on the same days, and its overtime is measured', () => {
  const slower = running().with(changesFor({ kind: 'speed', speed: 250 / HOUR }, running(), DAY));
  expect(sorties(slower, DAY, 2 * WEEK + DAY)).toEqual([
    [176, 188],
    [344, 356],
  ]);
  expect(overtimeOf(slower, DAY, 2 * WEEK + DAY)).toMatchObject({ sorties: 2, seconds: expect.closeTo(3 * HOUR) });
});

test('a change of clocks is announced a week ahead, and stays until the hours are moved', () => {
  const hours = { from: 8 * HOUR, to: 17 * HOUR, days: [1, 2, 3, 4, 5], utcOffset: 0 };
  const forecast = running([], weekly({}, { hours }));
  const [zone, change] = [new TimeZone('Europe/London'), (Date.UTC(2027, 2, 28, 1) - START) / 1000];
  expect([-8, -6, 30].map((days) => titlesAt(forecast, change + days * DAY, undefined, zone))).toEqual([
    [],
    ['The clocks go forward 1 h on 28 Mar'],
    ['The clocks have gone forward 1 h'],
  ]);
  const { mission } = forecast;
  const moved = { ...hours, from: 7 * HOUR, to: 16 * HOUR, utcOffset: HOUR };
  expect(describeChanges(mission, { ...mission, fleet: { ...mission.fleet, hours: moved } })).toEqual([
    'Moved the working hours with the clocks.',
  ]);
});

test('profiles are judged at the plan’s own times of day', () => {
  const { mission, plan } = weekly();
  const profiled = { ...mission, sites: mission.sites.map((site) => ({ ...site, profile: [3, 1] })) };
  expect(profilePeak(profiled, plan).objective).toBeCloseTo(0.7, 9);
});
