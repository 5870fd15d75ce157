import { describe, expect, test } from 'vitest';
import { Random } from '../common/random';
import { metresBetween } from '../forecast/course';
import { Forecast } from '../forecast/forecast';
import { geodesicMetres } from '../geo/distance';
import { placeFinder, reachOf } from '../mission/places';
import { ferriesOf } from '../plan/ferries';
import { catchUpLegFinder, legFinder } from '../plan/legs';
import { checkedPlan } from '../planning/test-support';
import { travelOf } from '../travel/travel';
import { Ground, sampledBreach, zonedMission } from '../travel/zones/test-support';
import { findStays } from './log/stays';
import { Present } from './recovery/present';
import { exportSourceOf, findRecovery } from './recovery/recover';
import { searchCatchUps } from './recovery/search';
import { missionsToPlan, withoutCallsAt } from './recovery/targets';
import { carryOn } from './revision/carry-on';
import { recoverySchema } from './schema';
import { changesFor } from './what-if';

/** Metres between the points at which a leg is judged. */
const SPACING = 15;
const planOf = (mission, planner = 'best') => checkedPlan(mission, { planner, iterations: 30, seed: 1 });
const bare = ({ lat, lon }) => ({ lat, lon });

/** Three ferries among zones, with buffers that a lost ferry overflows. Odd seeds have a base. */
async function operationOf(seed, reach) {
  const scattered = zonedMission(seed, { sites: 7, zones: 9, fleet: { count: 3, reach, linkRate: 400 } });
  const [first, ...others] = scattered.sites;
  const base = { id: 'Base', ...bare(first), reach };
  const open = seed % 2 === 1 ? { ...scattered, sites: others, base } : scattered;
  const plan = await planOf(open);
  const period = Math.max(...plan.routes.map((route) => route.period));
  const capacity = 1.5 * Math.max(...new Forecast(open, plan).summary(5 * period).map(({ peak }) => peak));
  const mission = {
    ...open,
    sites: open.sites.map((site) => ({ ...site, capacity })),
  };
  return { mission, plan, period, at: (2 + new Random(seed).next()) * period };
}

/** Where ferries jump, outrun `speed`, enter a zone or call from beyond reach, over a window. */
function positionFaults(forecast, from, to, speed = forecast.mission.fleet.speed) {
  const faults = new Set();
  const step = (to - from) / 300;
  let last = new Map();
  for (let time = from; time <= to; time += step) {
    const { mission } = forecast.roster.eraAt(time);
    const positions = forecast.ferriesAt(time);
    for (const position of positions) {
      const { ferry, state, site } = position;
      const moved = geodesicMetres(last.get(ferry) ?? position, position);
      if (moved > speed * step * 1.0001 + 0.01) faults.add(`F${ferry} jumps`);
      const zone = sampledBreach(mission, [position, position]);
      if (zone) faults.add(`F${ferry} is in ${zone}`);
      const place = placeFinder(mission)(site);
      if (state === 'calling' && geodesicMetres(place, position) > reachOf(mission, place) + 0.01)
        faults.add(`F${ferry} is far from ${site}`);
    }
    last = new Map(positions.map((position) => [position.ferry, position]));
  }
  return [...faults];
}

/** The legs of a stage that break a zone, or are not given the time that they take. */
function legFaults(mission, stage, speed = mission.fleet.speed) {
  const ferries = ferriesOf(stage);
  const faults = stage.routes
    .flatMap(({ stops }) => legFinder(mission)(stops))
    .flatMap(({ path }) => sampledBreach(mission, path, SPACING) ?? []);
  for (const catchUp of stage.catchUps) {
    const { route, offset } = ferries[catchUp.ferry - 1];
    const calls = [...catchUp.stops, { arrive: offset + route.stops[0].arrive }];
    catchUpLegFinder(mission)(catchUp, route).forEach(({ path, metres }, index) => {
      const zone = sampledBreach(mission, path, SPACING);
      if (zone) faults.push(`F${stage.ferryNumbers[catchUp.ferry - 1]} leg ${index} breaks ${zone}`);
      const leaves = index === 0 ? 0 : calls[index - 1].arrive + calls[index - 1].dwell;
      if (calls[index].arrive - leaves < metres / speed - 1e-3) faults.push(`leg ${index} is too quick`);
    });
  }
  return faults;
}

describe.each([1, 2, 3, 4].flatMap((seed) => [0, 350].map((reach) => [seed, reach])))(
  'among the zones of seed %i, with a reach of %i m',
  (seed, reach) => {
    const operation = operationOf(seed, reach);

    test('ferries follow the plan’s own legs, and the timetable gives their lengths', async () => {
      const { mission, plan, period } = await operation;
      const forecast = new Forecast(mission, plan);
      expect(positionFaults(forecast, 0, 2 * period)).toEqual([]);
      const [{ stops, offsets }] = plan.routes;
      // Its first whole lap comes after its launch.
      const calls = forecast
        .calls(0, 4 * period, { ferry: 1 })
        .filter(({ arrive }) => arrive >= offsets[0] + stops[0].arrive)
        .slice(0, stops.length + 1);
      expect(calls.slice(1).map((next, index) => metresBetween(forecast.timetable, calls[index], next))).toEqual(
        legFinder(mission)(stops).map(({ metres }) => metres),
      );
    });

    test('a recovery keeps clear, can be sailed, and keeps its plan’s points and legs', async () => {
      const { mission, plan, period, at } = await operation;
      const before = new Forecast(mission, plan, { events: [{ type: 'ferry-down', at: at - period, ferry: 2 }] });
      const target = await planOf(missionsToPlan(before, at)[0]);
      const outcome = findRecovery(before, at, [target], { trials: 80 });
      const recovery = recoverySchema.parse(outcome.recovery);
      expect([legFaults(mission, recovery), outcome.caught]).toEqual([[], []]);
      const after = before.with({ stages: [recovery] });
      expect(positionFaults(after, at - period / 10, at + 2 * period)).toEqual([]);
      const waysOf = ({ routes }) =>
        routes.flatMap(({ stops }) => stops.map(({ site, at, path }) => JSON.stringify([site, at, path]))).sort();
      expect(waysOf(recovery)).toEqual(waysOf(target));
      expect(exportSourceOf(mission, recovery).plan.version).toBe(target.version);

      const slowed = changesFor({ kind: 'speed', speed: 3 }, after, at + period / 20);
      expect(legFaults(mission, slowed.stages[0], 3)).toEqual([]);
    });

    test('a ferry that comes back goes round the zones, also in a slower fleet', async () => {
      const { mission, plan, period, at } = await operation;
      const position = bare(new Forecast(mission, plan).ferriesAt(at)[0]);
      const back = at + 0.4 * period;
      const events = [
        { type: 'ferry-down', at, ferry: 1 },
        { type: 'ferry-up', at: back, ferry: 1, position },
      ];
      const forecast = new Forecast(mission, plan, { events });
      expect(positionFaults(forecast, at - period / 10, back + period)).toEqual([]);
      for (const now of [at / 2, back + 1, back + 0.3 * period]) {
        const past = now < at ? new Forecast(mission, plan) : forecast;
        const slowed = past.with(changesFor({ kind: 'speed', speed: 3 }, past, now));
        expect(legFaults(mission, slowed.stages[1], 3)).toEqual([]);
        expect(positionFaults(slowed, now - 1e-3, now + 2 * period, 3)).toEqual([]);
      }
    });
  },
);

describe('on either side of a spit', () => {
  const ground = new Ground();
  const spit = { ...ground.box('Spit', [-20, -3000, 20, 1000]), land: true };
  const sites = [ground.site('West', -2000, 0), ground.site('East', 2000, 0), ground.site('South', -100, -2500)];
  const mission = ground.mission(sites, [spit]);
  const backAt = (position, at = 100) => [
    { type: 'ferry-down', at: 0, ferry: 1 },
    { type: 'ferry-up', at, ferry: 1, position: bare(position) },
  ];
  const firstLeg = (edited, { catchUps, routes }) => catchUpLegFinder(edited)(catchUps[0], routes[0])[0];

  test.each([
    ['a zone over it', [-900, -900, 25, 900]],
    ['a zone over it that ends on the spit', [-900, -900, 0, 900]],
  ])('a ferry gets out of %s without crossing land, and is reported', async (_, box) => {
    const before = new Forecast(mission, await planOf(mission, 'tour'), { events: backAt(ground.at(-60, 0), 99) });
    const edited = { ...mission, zones: [spit, ground.box('Range', box)] };
    const plan = await planOf(edited, 'tour');
    const { recovery, caught } = carryOn(before, 100, edited, plan, { trials: 20 });
    expect(caught).toEqual([{ ferry: 1, zone: 'Range' }]);
    expect(legFaults(edited, recovery)).toEqual(['F1 leg 0 breaks Range']);
    const after = before.with({ stages: [recovery] });
    expect(positionFaults(after, 100, 3000)).toEqual(['F1 is in Range']);
    expect(positionFaults(after, 320, 3000)).toEqual([]);

    // New routes that come while it is still inside find the same way out.
    const again = searchCatchUps(new Present(after, 101), plan.routes, new Random(1), () => false);
    for (const stage of [recovery, again.stage])
      expect(sampledBreach(mission, firstLeg(edited, stage).path)).toBeUndefined();
    // So does a ferry that is logged as back there.
    const back = after.with({ events: backAt(ground.at(-60, 0), 102).slice(1) });
    expect(positionFaults(back, 102, 1000)).toEqual(['F1 is in Range']);
  });

  test('a site that a zone shuts off stays in the operation, with no calls, through a recovery', async () => {
    const capped = { ...mission, sites: sites.map((site) => ({ ...site, capacity: 3000 })) };
    const fleet = { ...capped, fleet: { ...capped.fleet, count: 2 } };
    const before = new Forecast(fleet, await planOf(fleet, 'tour'));
    const edited = { ...fleet, zones: [spit, ground.box('Range', [1500, -500, 2500, 500])] };
    const plan = await planOf(withoutCallsAt(edited, [{ id: 'East' }]), 'tour');
    const { recovery, unreachable } = carryOn(before, 10, edited, plan, { trials: 40 });
    expect(unreachable).toMatchObject([{ id: 'East', zone: 'Range' }]);

    const events = recovery.ferryNumbers.slice(1).map((ferry) => ({ type: 'ferry-down', at: 2000, ferry }));
    const after = before.with({
      stages: [recovery],
      events: [...events, { type: 'rate', at: 2000, site: 'West', rate: 3 }],
    });
    const outcome = findRecovery(after, 4000, [await planOf(missionsToPlan(after, 4000)[0], 'tour')], { trials: 40 });
    const said =
      outcome.reason ?? outcome.unreachable.map(({ id, zone }) => `"${id}" is inside zone "${zone}".`).join();
    expect(said).toContain('"East" is inside zone "Range".');
    const future = after.with({ stages: outcome.recovery ? [outcome.recovery] : [] });
    expect(future.calls(11, 20_000, { site: 'East' })).toEqual([]);
    expect(future.levelsAt(20_000)[1]).toBe(3000);
  });

  test('a ferry that is back at a site ashore sets out from the water, with a route or without', async () => {
    const ashore = { ...mission, sites: [...sites, ground.site('Hut', 10, -1000, { reach: 200 })] };
    const forecast = new Forecast(ashore, await planOf(ashore), { events: backAt(ashore.sites[3]) });
    expect(positionFaults(forecast, 100, 4000)).toEqual([]);
    const idle = forecast.with({ stages: [{ at: 50, routes: [], ferryNumbers: [], catchUps: [] }] });
    const [{ from, wayOut }] = new Present(idle, 200).starters;
    expect([sampledBreach(ashore, [from, from]), wayOut]).toEqual([undefined, []]);
  });

  test('with the ways that another forecast found, one searches for none', async () => {
    const plan = await planOf(mission, 'tour');
    const events = backAt(ground.at(300, -2000));
    const first = new Forecast(mission, plan, { events });
    const copy = structuredClone(mission);
    Object.defineProperty(travelOf(copy), 'chart', { get: () => expect.unreachable('It asked for a chart') });
    const second = new Forecast(copy, plan, { events, ways: structuredClone(first.timetable.ways) });
    for (let time = 0; time < 5000; time += 100) expect(second.ferriesAt(time)).toEqual(first.ferriesAt(time));
  });

  test('a track that stays where a call is made, far from its site, is a call there', () => {
    const at = ground.at(1000, 0);
    const stops = [{ site: 'East', arrive: 0, dwell: 100, at }];
    const far = { ...mission, fleet: { ...mission.fleet, reach: 1200 } };
    const forecast = new Forecast(far, { routes: [{ period: 100, offsets: [0], stops }] });
    const track = [0, 40_000, 90_000].map((time) => ({ ...at, time }));
    expect(findStays(track, forecast, 1, 200)).toMatchObject([{ site: 'East', from: 0, to: 90, likely: true }]);
  });
});
