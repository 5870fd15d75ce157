import { describe, expect, test } from 'vitest';
import { Budget } from '../common/budget';
import { generateMission } from '../mission/generate';
import { withSites } from '../mission/with-sites';
import { planMisfits } from '../plan/misfits';
import { lowerBound } from './bounds/lower-bound';
import { planMission } from './plan';
import { PLANNER_NAMES } from './planner/options';
import { outsidePaperModel } from './problem/paper-model';
import { Problem } from './problem/problem';
import { checkedPlan, launchFaults } from './test-support';

const field = (sites, fleet) => generateMission({ sites, seed: sites, fleet });
const busyLink = (mission) => {
  const linkRate = mission.sites.reduce((sum, site) => sum + site.rate, 0) / mission.fleet.count / 0.999;
  return { ...mission, fleet: { ...mission.fleet, linkRate } };
};

/** Each is tried with one ferry and an instant link, and again with a fleet, a finite link and a base. */
const ODD_SITES = {
  'no sites': field(0),
  'one site': field(1),
  'two sites': field(2),
  'all at one spot': withSites(field(5), () => ({ lat: 1, lon: 2 })),
  'two spots': withSites(field(6), (_, i) => ({ lat: 1, lon: (i % 2) / 100 })),
  'around a pole': withSites(field(7), (_, i) => ({ lat: i === 6 ? 90 : 89.99, lon: 60 * i - 180 })),
  'across the 180th meridian': withSites(field(6), (_, i) => ({ lon: [179.9, -179.9, 180, -180, 179.95, -179.95][i] })),
  'rates 10^12 apart': withSites(field(5), (_, i) => ({ rate: 1000 ** i })),
  'rates that halve': withSites(field(22), (_, i) => ({ rate: 2 ** i })),
  'some silent sites': withSites(field(6), (_, i) => (i % 2 ? { rate: 0 } : {})),
  'only silent sites': withSites(field(3), () => ({ rate: 0 })),
  'mostly inbound traffic': withSites(field(5), (_, i) => (i > 0 ? { rate: 0, inboundRate: 5 } : {})),
  'only inbound traffic': withSites(field(4), () => ({ rate: 0, inboundRate: 5 })),
  'no capacities to fill': { ...field(4), objective: 'fill' },
  'awkward names': withSites(field(4), (_, i) => ({ id: ['__proto__', 'constructor', '⛴️', 'x'.repeat(500)][i] })),
};

function withEverything(mission) {
  const load = mission.sites.reduce((sum, site) => sum + site.rate + (site.inboundRate ?? 0), 1);
  const { lat, lon } = mission.sites[0] ?? { lat: 0, lon: 0 };
  const fleet = { count: 3, speed: 15, linkRate: 4 * load, endurance: 20_000, turnaround: 60 };
  return { ...withSites(mission, () => ({ overhead: 5 })), fleet, base: { id: 'Base', lat, lon } };
}

function withHours(mission) {
  const crewed = withEverything(mission);
  const fleet = { ...crewed.fleet, linkRate: 5 * crewed.fleet.linkRate, hours: { from: 72_000, to: 18_000 } };
  return { ...crewed, version: 2, fleet };
}

const ODD_MISSIONS = [
  ...Object.entries(ODD_SITES),
  ...Object.entries(ODD_SITES).map(([name, mission]) => [`${name}, with a fleet and a base`, withEverything(mission)]),
  ['all at one spot, with a finite link', withSites(field(6, { linkRate: 1e6 }), () => ({ lat: 1, lon: 2 }))],
  ['more ferries than sites', field(3, { count: 9 })],
  ['more ferries than sites, with a finite link', field(3, { count: 9, linkRate: 1e5 })],
  ['a link 99.9% loaded', busyLink(field(9))],
  ['a fleet 99.9% loaded', busyLink(withSites(field(9, { count: 3 }), (_, i) => ({ rate: 10 + i })))],
];

describe.each(PLANNER_NAMES)('%s', (planner) => {
  test.each(ODD_MISSIONS)('takes %s', async (_, mission) => {
    const problem = new Problem(mission);
    const misfit = planner === 'exact' && problem.size > 0 && outsidePaperModel(problem);
    if (misfit) {
      const outcome = await planMission(mission, { planner, iterations: 1 });
      return expect(outcome).toEqual({ kind: 'unsuited', reason: expect.stringContaining(misfit) });
    }
    // A plan's own bound is capped at its peak, so this one is found apart from it.
    const bound = lowerBound(problem, Budget.ofIterations(50));
    for (const iterations of [1, 100]) {
      const plan = await checkedPlan(mission, { planner, iterations });
      expect(plan.planner).toBe(planner);
      expect(bound).toBeLessThanOrEqual(plan.objective * (1 + 1e-9));
      for (const { stops } of plan.routes)
        expect(stops.filter(({ site }) => site !== 'Base').length).toBeLessThanOrEqual(1000);
    }
  });

  test('takes the short way across the 180th meridian', async () => {
    const mission = withSites(field(2), (_, i) => ({ lat: 0, lon: i === 0 ? 179.99 : -179.99, rate: 1 }));
    const { objective } = await checkedPlan(mission, { planner, iterations: 10 });
    // A degree of the equator is 111,319.5 m.
    expect(objective).toBeCloseTo((2 * 0.02 * 111_319.5) / mission.fleet.speed, 2);
  });

  test('refuses an unstable mission', async () => {
    const outcome = await planMission(field(5, { linkRate: 10 }), { planner });
    expect(outcome).toMatchObject({ kind: 'impossible', reason: expect.stringMatching(/No plan exists.*unstable/) });
  });
});

describe.each(Object.entries(ODD_SITES))('a crew with %s', (_, odd) => {
  const mission = withHours(odd);
  const rested = {
    ...withSites(mission, ({ rate }) => ({ capacity: 1e6 * (rate || 1) })),
    objective: 'fill',
    fillLimit: 0.8,
  };
  const instant = { ...rested, fleet: { count: 2, speed: 15 } };

  test.each(['best', 'tour', 'pinwheel', 'hst'])('keeps its hours with %s', async (planner) => {
    const plan = await checkedPlan(mission, { planner, iterations: 10 });
    expect([...planMisfits(plan, mission), ...launchFaults(mission, plan)]).toEqual([]);
  });

  if (!odd.sites.some(({ rate }) => rate > 0)) return;
  test('keeps a fill limit, with hours and without', async () => {
    for (const limited of [rested, instant]) {
      const plan = await checkedPlan(limited, { planner: 'best', iterations: 10 });
      expect([...planMisfits(plan, limited), ...launchFaults(limited, plan)]).toEqual([]);
    }
  });
});
