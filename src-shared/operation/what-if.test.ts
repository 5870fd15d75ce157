import { describe, expect, test } from 'vitest';
import { pair, triangle } from '../forecast/fixtures';
import { Forecast } from '../forecast/forecast';
import { replayPlan } from '../plan/replay';
import { planMission } from '../planning/plan';
import { atBusiestHours, fromBusiestHours, profilePeak } from './busy-hours';
import { harmOf, leadingHarm } from './damage';
import { resilienceOf } from './resilience';
import { changesFor } from './what-if';

describe('what if', () => {
  function tried(scenario, at, { mission, plan } = pair(), events = []) {
    const forecast = new Forecast(mission, plan, { events });
    return [forecast, forecast.with(changesFor(scenario, forecast, at))];
  }

  test('it leads with an overflow that it causes, not with one that was coming anyway', () => {
    const leading = (scenario) => {
      const futures = tried(scenario, 130, pair({ linkRate: 2000 }), [
        { type: 'reading', at: 125, site: 'A', level: 190_000 },
      ]);
      const [before, after] = futures.map((future) => future.outlook(130, 5000));
      return leadingHarm(harmOf(before, after));
    };
    expect(leading({ kind: 'lose', ferry: 1 })).toMatchObject({ site: 'B', isSooner: true, overflowAt: 1000 });
    expect(leading({ kind: 'delay', ferry: 1, seconds: 10 })).toMatchObject({ site: 'A', isSooner: false, lost: 3000 });
  });

  test('at half speed each leg takes twice as long, from where the ferry is', () => {
    const [, slow] = tried({ kind: 'speed', speed: 5 }, 570);
    expect(slow.calls(571, 1700).map(({ site, arrive }) => `${site} ${arrive}`)).toEqual([
      'B 670',
      'A 950',
      'B 1270',
      'A 1550',
    ]);
  });

  test.each([0, 3, 60, 170, 400, 455, 1030, 5000])('the planned speed changes nothing, from %i s', (at) => {
    const given = pair({ count: 2, linkRate: 2000 });
    given.mission.sites[0].overhead = 8;
    given.plan.routes[0].offsets = [0, 610];
    const [usual, same] = tried({ kind: 'speed', speed: 10 }, at, given, [
      { type: 'delay', at: 1000, ferry: 1, seconds: 50 },
    ]);
    for (const time of [at + 30, at + 333, at + 9000]) {
      same.levelsAt(time).forEach((level, site) => expect(level).toBeCloseTo(usual.levelsAt(time)[site], 4));
    }
  });

  test('a surge ends when it is meant to, and leaves the forecast that it came from alone', () => {
    const [usual, surging] = tried({ kind: 'surge', site: 'B', factor: 3, seconds: 100 }, 50);
    expect([surging, usual].map((forecast) => forecast.summary(1000)[1].produced)).toEqual([240_000, 200_000]);
  });
});

describe('resilience', () => {
  test('one ferry survives a delay until its tightest site is full', () => {
    const { mission, plan } = pair({ linkRate: 2000 });
    const { longestDelay, weakestSite, losses } = resilienceOf(mission, plan);
    expect([longestDelay, weakestSite]).toEqual([expect.closeTo((200_000 - 84_000) / 300, 1), 'A']);
    expect(losses).toMatchObject([{ first: { site: 'A', at: expect.closeTo(386.67, 1) }, sites: 2 }]);
    expect(losses[0].lost).toBeCloseTo(84_000 + 20_000 + 500 * 86_400 - 400_000);
  });

  test('a route whose other ferry can cover survives any delay, and any one loss', () => {
    const { mission, plan } = triangle({ count: 2 });
    plan.routes[0].offsets = [0, 150];
    expect(resilienceOf(mission, plan)).toMatchObject({ longestDelay: Infinity, losses: [{ lost: 0 }, { lost: 0 }] });
  });

  test('one that cannot cover survives only so long', () => {
    const { mission, plan } = triangle({ count: 2 });
    plan.routes[0].offsets = [0, 150];
    mission.sites[0].capacity = 60_000;
    expect(resilienceOf(mission, plan).longestDelay).toBeCloseTo(50, 1);
  });

  test('a plan that overflows as it is survives no delay', () => {
    const { mission, plan } = pair();
    mission.sites[1].capacity = 10_000;
    expect(resilienceOf(mission, plan)).toMatchObject({ longestDelay: 0, weakestSite: 'B' });
  });
});

describe('daily profiles', () => {
  test('the worst peak is that of the busiest hours', () => {
    const { mission, plan } = triangle();
    mission.sites[1].profile = [0, 0, 0, 1];
    expect(profilePeak(mission, plan)).toEqual({ objective: expect.closeTo(4 * 200 * 300), site: 'B', overflowing: 1 });
  });

  test('a plan for the busiest hours peaks far lower under them, and is a true plan of the mission', async () => {
    const { mission } = pair({ linkRate: 2000, headroom: 0.1 });
    mission.sites[1].profile = [1, 1, 1, 5];
    const options = { planner: 'tour', iterations: 10 };
    const { plan: usual } = await planMission(mission, options);
    const busy = fromBusiestHours(
      mission,
      (await planMission(atBusiestHours(mission), options)).plan,
      usual.lowerBound,
    );
    expect(profilePeak(mission, busy).objective).toBeLessThan(profilePeak(mission, usual).objective / 10);
    expect(replayPlan(mission, busy.routes)).toMatchObject({ faults: [], objective: busy.objective });
  });
});
