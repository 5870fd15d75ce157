import { expect, test } from 'vitest';
import { pair } from '../../forecast/fixtures';
import { Forecast } from '../../forecast/forecast';
import { startUpSeconds } from '../../forecast/start-up';
import { geodesicMetres } from '../../geo/distance';
import { generateMission } from '../../mission/generate';
import { placesOf } from '../../mission/places';
import { replayPlan } from '../../plan/replay';
import { planMission } from '../../planning/plan';
import { recoverySchema } from '../schema';
import { findRecovery } from './recover';
import { missionsToPlan, planTargets } from './targets';

const planned = (mission, options) => planMission(mission, { ...options, iterations: 300, seed: 1 });

async function recover(forecast, at, trials = 300) {
  return findRecovery(forecast, at, await planTargets(missionsToPlan(forecast, at), planned), { trials });
}

/** A settled operation whose buffers are somewhat larger than its plan needs. */
async function settled(seed, fleet, hasBase) {
  const mission = generateMission({ sites: 10, seed, fleet: { count: 3, headroom: 0.1, ...fleet } });
  if (hasBase) mission.base = { id: 'Base', lat: -17.4, lon: 179.98 };
  for (const site of mission.sites) site.overhead = 10 * (seed % 2);
  const { plan } = await planned(mission, { planner: 'tour' });
  const at = Math.round(startUpSeconds(plan)) + 100 * seed;
  const peaks = new Forecast(mission, plan).summary(2 * at);
  mission.sites.forEach((site, index) => (site.capacity = 1.1 * peaks[index].peak));
  return { mission, plan, at };
}

/** What is wrong with the calls that ferries make after a recovery. */
function faultsOf(before, after, at, until) {
  const { mission } = after;
  const places = new Map(placesOf(mission).map((place) => [place.id, place]));
  const { speed, endurance = Infinity } = mission.fleet;
  const faults = [];
  const calls = after.calls(at + 1e-9, until).filter(({ arrive }) => arrive >= at);
  for (const { ferry, ...position } of before.ferriesAt(at).filter(({ state }) => state !== 'down')) {
    const atBase = before.calls(0, at, { ferry, site: 'Base' }).at(-1);
    let [from, free, leftBase] = [
      position,
      before.timetable.ferryStageAt(ferry, at).clock.freeAt(at),
      Math.min(at, atBase?.end ?? at),
    ];
    for (const { site, arrive, end } of calls.filter((call) => call.ferry === ferry)) {
      if (arrive < free + geodesicMetres(from, places.get(site)) / speed - 1e-3)
        faults.push(`F${ferry} cannot reach ${site}`);
      if (site === 'Base' && arrive - leftBase > endurance + 1e-3) faults.push(`F${ferry} is away too long`);
      [from, free, leftBase] = [places.get(site), end, site === 'Base' ? end : leftBase];
    }
  }
  const leaves = new Map();
  for (const { site, arrive, end } of calls.filter((call) => call.site !== 'Base')) {
    if (arrive < leaves.get(site) - 1e-3) faults.push(`two ferries at ${site}`);
    leaves.set(site, end);
  }
  return faults;
}

test.each([
  [1, { linkRate: 60_000 }, false],
  [2, {}, false],
  [3, { linkRate: 60_000, endurance: 4500, turnaround: 120 }, true],
  [4, { endurance: 4000 }, true],
  [5, { linkRate: 80_000, storage: 1e8 }, true],
])('after a loss, recovery %i can be sailed, loses less, and keeps the past', async (seed, fleet, hasBase) => {
  const { mission, plan, at } = await settled(seed, fleet, hasBase);
  const before = new Forecast(mission, plan, { events: [{ type: 'ferry-down', at: at - 1500, ferry: 2 }] });
  const outcome = await recover(before, at);
  expect(outcome.kind).toBe('found');
  const recovery = recoverySchema.parse(outcome.recovery);
  const after = before.with({ stages: [recovery] });
  const lost = (forecast) => forecast.outlook(at, at + recovery.horizon).reduce((sum, site) => sum + site.lost, 0);

  expect(recovery.ferryNumbers).not.toContain(2);
  expect(faultsOf(before, after, at, at + recovery.horizon)).toEqual([]);
  expect(replayPlan(mission, recovery.routes).faults.filter(({ kind }) => kind !== 'link')).toEqual([]);
  expect([lost(before), lost(after)].map(Math.round)).toEqual(
    [recovery.lostWithout, recovery.lostWith].map(Math.round),
  );
  expect(lost(after)).toBeLessThan(lost(before));
  const later = after.outlook(at + recovery.horizon, at + 30 * recovery.horizon);
  const days = (29 * recovery.horizon) / 86_400;
  expect(outcome.lostDailyAfter).toBeCloseTo(later.reduce((sum, site) => sum + site.lost, 0) / days, 0);
  expect(after.summary(at - 1)).toEqual(before.summary(at - 1));
});

test('a held ferry does not set out before its delay ends, and searching beats joining at once', async () => {
  const { mission, plan, at } = await settled(6, { count: 1, linkRate: 100_000 });
  const before = new Forecast(mission, plan, { events: [{ type: 'delay', at: at - 3000, ferry: 1, seconds: 3600 }] });
  const [direct, searched] = [await recover(before, at, 0), await recover(before, at, 900)];
  expect(faultsOf(before, before.with({ stages: [searched.recovery] }), at, at + 20_000)).toEqual([]);
  expect(searched.with.lost).toBeLessThan((direct.with ?? direct.without).lost);
});

test('a fleet that can no longer keep up still gets routes that lose less', async () => {
  const { mission } = pair({ count: 2, linkRate: 400 });
  const stay = (site) => ({ period: 1, offsets: [0], stops: [{ site, arrive: 0, dwell: 1 }] });
  const before = new Forecast(
    mission,
    { routes: [stay('A'), stay('B')] },
    { events: [{ type: 'ferry-down', at: 10, ferry: 1 }] },
  );
  const outcome = await recover(before, 20);
  expect(outcome.with.lost).toBeLessThan(0.8 * outcome.without.lost);
});

test('a plan that is worse than carrying on is not proposed', () => {
  const { mission, plan } = pair();
  const slow = { planner: 'tour', routes: [{ ...plan.routes[0], period: 4000 }] };
  expect(findRecovery(new Forecast(mission, plan), 1000, [slow], { trials: 200 })).toMatchObject({ kind: 'none' });
});

test('with every ferry down there is nothing to propose', async () => {
  const { mission, plan } = pair();
  const outcome = await recover(new Forecast(mission, plan, { events: [{ type: 'ferry-down', at: 0, ferry: 1 }] }), 10);
  expect(outcome.reason).toContain('Every ferry is down');
});

test('a spare ferry takes over from a lost one', async () => {
  const { mission, plan } = pair({ count: 2 });
  const outcome = await recover(
    new Forecast(mission, plan, { events: [{ type: 'ferry-down', at: 600, ferry: 1 }] }),
    610,
  );
  expect(outcome).toMatchObject({ recovery: { ferryNumbers: [2], lostWith: 0 } });
});

test('a recovery says what it costs each site, with those that lose more first', () => {
  const { mission } = pair({ count: 2, linkRate: undefined, speed: 0.1 });
  const stay = (site) => ({ period: 100, offsets: [0], stops: [{ site, arrive: 0, dwell: 100 }] });
  const events = [{ type: 'ferry-down', at: 0, ferry: 1 }];
  const forecast = new Forecast(mission, { routes: [stay('A'), stay('B')] }, { events });
  // The ferry that is left does best to give B up for A, which is 10,000 s away.
  const outcome = findRecovery(forecast, 0, [{ routes: [stay('A')], planner: 'tour' }], { trials: 0 });
  expect(outcome.sites.map(({ site, before, after }) => [site, before.lost, after.lost])).toEqual([
    ['B', 0, 200 * 86_400 - 200_000],
    ['A', 300 * 86_400 - 200_000, 300 * 10_000 - 200_000],
  ]);
});
