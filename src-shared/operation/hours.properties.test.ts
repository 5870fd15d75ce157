import { describe, expect, test } from 'vitest';
import { SECONDS_PER } from '../common/format';
import { Random } from '../common/random';
import { TimeZone } from '../common/time/zones';
import { departuresBetween } from '../forecast/departures';
import type { ForecastEvent } from '../forecast/events';
import { Forecast } from '../forecast/forecast';
import { longestPeriod } from '../forecast/settled';
import { stageSchema } from '../forecast/stage';
import { checkMissionRules } from '../mission/rules';
import type { Mission } from '../mission/schema';
import { hoursFaults } from '../plan/crew-faults';
import { ferryCount } from '../plan/ferries';
import { parsePlan } from '../plan/parse';
import type { Plan } from '../plan/schema';
import { planMission } from '../planning/plan';
import { clockChangeAt } from './clock-change';
import { overtimeOf } from './overtime';
import { Present } from './recovery/present';
import { allowance } from './recovery/recover';
import { searchCatchUps } from './recovery/search';
import { missionsToPlan } from './recovery/targets';
import { carryOn } from './revision/carry-on';
import { hasPlan } from './revision/changes';
import { moveHours, planWithMovedHours } from './revision/move-hours';
import { recoverySchema, type Operation } from './schema';
import { planAsStarted } from './start';
import { crewedMission, crewFaults, randomHours } from './test-support';
import { changesFor } from './what-if';

const { hour: HOUR, day: DAY, week: WEEK } = SECONDS_PER;
const SEEDS = Array.from({ length: 12 }, (_, seed) => seed + 1);

async function planOf(mission: Mission, seed: number): Promise<Plan> {
  const planner = (['tour', 'best', 'pinwheel'] as const)[seed % 3];
  const outcome = await planMission(mission, { planner, iterations: 60, seed });
  if (outcome.kind !== 'planned') throw new Error(outcome.reason);
  return outcome.plan;
}

describe.each(SEEDS)('with the working hours of seed %i, started at any moment', (seed) => {
  const mission = crewedMission(seed);
  let planned: Promise<Plan> | undefined;

  /** `at` is as often during a sortie as not. */
  async function operation(start = Date.UTC(2027, 0, 4) + new Random(seed).below(1000 * WEEK)) {
    const random = new Random(1000 + seed);
    const given = await (planned ??= planOf(mission, seed));
    const plan = planAsStarted(mission, given, start);
    const forecast = new Forecast(mission, plan, { start });
    const span = Math.max(2 * WEEK, 2 * longestPeriod(plan.routes));
    const { leaves, returns, ferry } = random.pick(departuresBetween(forecast.timetable, 0, span));
    const at = seed % 2 ? leaves + random.next() * (returns - leaves) : 1 + random.next() * span;
    return { random, given, plan, forecast, span, at, ferry, start };
  }

  test('the operation keeps the hours, and has the plan that it was started on', async () => {
    const { given, plan, forecast, span } = await operation();
    expect(crewFaults(forecast, 0, span)).toEqual([]);
    expect(parsePlan(JSON.parse(JSON.stringify(plan)), mission).routes).toHaveLength(given.routes.length);
    expect(hasPlan({ plan, recoveries: [] } as unknown as Operation, given)).toBe(true);
  });

  test('no delay, weather or return sends a ferry out after hours', async () => {
    const { random, forecast, span, at, ferry } = await operation();
    const events: ForecastEvent[] = [
      { type: 'delay', at, ferry, seconds: random.next() * (seed % 5 ? 2 * HOUR : 9 * DAY) },
      { type: 'delay', at: at + random.next() * HOUR, ferry, seconds: random.next() * HOUR },
      { type: 'weather', at: at + random.next() * 3 * DAY },
    ];
    const delayed = forecast.with({ events });
    // Only the day on which the ferry is free again may run over.
    const shifts = delayed.timetable.shiftsAt(at);
    const free = delayed.timetable.freeAt(ferry, at + HOUR);
    const from = (shifts?.from(free).closes ?? 0) + 11 * HOUR;
    expect(crewFaults(delayed, from, from + span)).toEqual([]);
    for (const { leaves } of departuresBetween(delayed.timetable, at, from))
      expect(shifts?.holds(leaves + 0.01, leaves + 0.01)).toBe(true);
    const later = from + WEEK;
    expect(delayed.calls(later + span, later + 2 * span)).toEqual(forecast.calls(later + span, later + 2 * span));
    for (const { level, collected, lost, produced } of delayed.summary(at + span))
      expect((level + collected + lost) / produced).toBeCloseTo(1, 9);

    const night = (shifts?.from(at).closes ?? 0) + HOUR;
    const position = { lat: -17.4, lon: 179.98 };
    const back = forecast.with({
      events: [
        { type: 'ferry-down', at, ferry },
        { type: 'ferry-up', at: night, ferry, position },
      ],
    });
    for (let time = night; time < (shifts?.from(night).opens ?? 0); time += HOUR)
      expect(back.ferriesAt(time).find((one) => one.ferry === ferry)).toMatchObject(position);
  });

  test('every recovery keeps the hours, also one that follows another', async () => {
    const { random, span, at, ferry, ...started } = await operation();
    const events: ForecastEvent[] = [
      { type: 'weather', at: Math.max(0, at - random.next() * 2 * DAY), until: at + (seed % 4 ? 0 : DAY) },
      ...mission.sites
        .slice(0, 3)
        .map(({ id, capacity = 0 }) => ({ type: 'reading' as const, at, site: id, level: 0.99 * capacity })),
    ];
    if (mission.fleet.count > 1 && seed % 3 === 0) events.push({ type: 'ferry-down', at, ferry });
    let forecast = started.forecast.with({ events });
    for (const time of [at, at + random.next() * (seed % 2 ? HOUR : 3 * DAY)]) {
      const missions = missionsToPlan(forecast, time);
      missions.forEach(checkMissionRules);
      const present = new Present(forecast, time);
      const fewer = { ...missions[0], fleet: { ...missions[0].fleet, count: seed % 4 ? missions[0].fleet.count : 1 } };
      const targets = [present.routesInForce().routes, present.routesOf((await planOf(fewer, seed + 1)).routes)];
      const futures = targets
        .filter((routes) => ferryCount(routes) <= present.starters.length)
        .map((routes) => searchCatchUps(present, routes, random, allowance({ trials: 40 }, 1)).stage)
        .map((stage) => forecast.with({ stages: [stageSchema.parse(stage)] }));
      for (const future of futures) expect(crewFaults(future, time, time + 2 * span)).toEqual([]);
      forecast = random.pick(futures);
    }
  });

  test('carrying on into other hours keeps those, before the start as well', async () => {
    const { random, forecast, span, at } = await operation();
    const edited = { ...mission, fleet: { ...mission.fleet, hours: randomHours(random) } };
    const plan = await planOf(edited, seed);
    for (const time of [0, at]) {
      const { recovery } = carryOn(forecast, time, edited, plan, { trials: 40 });
      const future = forecast.with({ stages: [recoverySchema.parse(recovery)] });
      expect(crewFaults(future, time, time + 2 * span)).toEqual([]);
    }
  });

  test('a slower fleet makes the same calls on the same days, and any overtime is told', async () => {
    const { forecast, at } = await operation();
    const calls = (one: Forecast): string[] =>
      one
        .calls(at + 1, at + DAY)
        .flatMap(({ site, ferry, arrive }) =>
          site === 'Base' || arrive < at + 1 ? [] : `${ferry} ${site} ${arrive.toFixed(1)}`,
        );
    const same = forecast.with(changesFor({ kind: 'speed', speed: mission.fleet.speed }, forecast, at));
    expect(calls(same).sort()).toEqual(calls(forecast).sort());
    expect(overtimeOf(same, at, at + WEEK)).toBeUndefined();

    const slower = forecast.with(changesFor({ kind: 'speed', speed: 0.7 * mission.fleet.speed }, forecast, at));
    const shifts = slower.timetable.shiftsAt(at);
    const isLate = departuresBetween(slower.timetable, at, at + WEEK).some(
      ({ leaves, returns }) => !shifts?.holds(leaves + 0.01, returns - 60),
    );
    expect(overtimeOf(slower, at, at + WEEK) !== undefined).toBe(isLate);
  });

  test.each([
    ['forward', Date.UTC(2027, 2, 28, 1), 3600],
    ['back', Date.UTC(2027, 9, 31, 1), 7200],
  ])('when the clocks go %s, moving the hours moves every later sortie with them', async (_, change, utcOffset) => {
    const { given, plan, start, span, random } = await operation(change - 1000 * (8 * DAY + seed * 977));
    const typed = { ...mission, fleet: { ...mission.fleet, hours: { ...mission.fleet.hours!, utcOffset } } };
    const forecast = new Forecast(typed, plan, { start });
    const [zone, now] = [new TimeZone('Europe/Paris'), (change - start) / 1000 + (random.next() - 0.6) * WEEK];
    const found = clockChangeAt(forecast, now, zone)!;
    const recovery = recoverySchema.parse(moveHours(forecast, now, found));
    const moved = forecast.with({ stages: [recovery] });
    const leaving = (one: Forecast, by: number): string[] =>
      departuresBetween(one.timetable, recovery.at + 1e-3, recovery.at + span - by)
        .map(({ ferry, leaves }) => `${ferry} ${Math.round(leaves + by + 0.123)}`)
        .sort();
    expect(leaving(moved, 0)).toEqual(leaving(forecast, -found.seconds));
    expect(crewFaults(moved, recovery.at, recovery.at + span)).toEqual([]);
    expect(clockChangeAt(moved, now, zone)).toBeUndefined();
    expect(hoursFaults(moved.mission, planWithMovedHours(moved.mission, given, found))).toEqual([]);
  });
});
