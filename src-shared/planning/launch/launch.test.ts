import { describe, expect, it } from 'vitest';
import { Random } from '../../common/random';
import { generateMission } from '../../mission/generate';
import type { Mission } from '../../mission/schema';
import { withSites } from '../../mission/with-sites';
import { sortieOutOfHours, sortiesBetween, stopsOf } from '../../plan/calendar';
import { ferriesOf } from '../../plan/ferries';
import { parsePlan } from '../../plan/parse';
import { startUpOf } from '../../plan/start-peak';
import { archipelago } from '../../travel/zones/test-support';
import { planBreaches } from '../../plan/breaches';
import { planMission } from '../plan';
import { checkedPlan, crewMission, launchFaults, mixedMission } from '../test-support';
import { planFromCalls } from '../timetable/hand-edit';
import { startedAt } from './launch';

const TOUR = { planner: 'tour', iterations: 5 } as const;
const BASE = { id: 'Base', lat: -17.4, lon: 179.98 };
const HOUR = 3600;
const seeds = (count: number) => Array.from({ length: count }, (_, index) => index + 1);

describe('a launch', () => {
  it('with no base keeps a shared route at its settled peak, which it would pass without one', async () => {
    const mission = generateMission({ sites: 30, seed: 1, rates: 'equal', fleet: { count: 5, linkRate: 60_000 } });
    const plan = await checkedPlan(mission, TOUR);
    const sites = new Map(mission.sites.map((site) => [site.id, site]));
    expect(plan.startPeak! / plan.objective).toBeCloseTo(1, 9);
    expect(startUpOf(mission, sites, plan.routes[0], []).objective).toBeGreaterThan(4 * plan.objective);
    expect(plan.version).toBe(1);
  });

  it('from a base sends every ferry out within its first share of the lap', async () => {
    const mission = { ...generateMission({ sites: 30, seed: 1, fleet: { count: 3, endurance: 3000 } }), base: BASE };
    const plan = await checkedPlan(mission, TOUR);
    const out = sortiesBetween(mission, plan, 0, plan.routes[0].period / 6);
    expect(new Set(out.map(({ ferry }) => ferry)).size).toBe(3);
    expect(plan.startPeak).toBeLessThan(1.25 * plan.objective);
  });

  it.each([undefined, BASE])('serves the buffers that start part full first, with the base %j', async (base) => {
    const plain = generateMission({ sites: 20, seed: 2, rates: 'equal' });
    const full = new Set(['S4', 'S17']);
    const mission = withSites({ ...plain, base }, ({ id }) => ({ level: full.has(id) ? 3e7 : 0 }));
    const [ferry] = ferriesOf(await checkedPlan(mission, TOUR));
    const first: string[] = [];
    for (const { site } of stopsOf(ferry)) if (site !== 'Base' && first.push(site) === 2) break;
    expect(new Set(first)).toEqual(full);
  });

  it('goes round zones', async () => {
    const islands = archipelago(3, 300, 12);
    const mission = withSites({ ...islands, fleet: { ...islands.fleet, count: 2 } }, (_, site) => ({
      level: site % 4 === 0 ? 1e10 : 0,
    }));
    const plan = await checkedPlan(mission, TOUR);
    for (const { launch, route } of ferriesOf(plan)) {
      const breaches = planBreaches([{ ...route, stops: [...launch, route.stops[0]] }], mission);
      expect(breaches.filter(({ stopIndex }) => stopIndex < launch.length)).toEqual([]);
    }
    expect(plan.launch!.flat().some(({ path }) => path)).toBe(true);
  });

  it('can be kept, on any mission and from any levels', async () => {
    let planned = 0;
    for (const seed of seeds(60)) {
      const random = new Random(seed);
      const mission = withSites(mixedMission(seed), () => ({ level: random.next() < 0.3 ? 1e7 * random.next() : 0 }));
      const outcome = await planMission(mission, { ...TOUR, planner: seed % 2 ? 'tour' : 'hst' });
      if (outcome.kind !== 'planned') continue;
      planned++;
      expect(launchFaults(mission, parsePlan(outcome.plan, mission)), `seed ${seed}`).toEqual([]);
    }
    expect(planned).toBeGreaterThan(50);
  });

  it('is given to routes that were edited by hand', () => {
    const mission = generateMission({ sites: 4, seed: 1, fleet: { count: 2 } });
    const { plan } = planFromCalls(mission, [{ calls: ['S1', 'S2', 'S3', 'S4'], ferries: 2 }]);
    expect(plan.launch![1].length).toBeGreaterThan(0);
    expect(plan.startPeak).toBeLessThanOrEqual(plan.objective * (1 + 1e-9));
  });

  it('is refused in a file if it calls at a stranger, or outlasts its route’s start', async () => {
    const mission = generateMission({ sites: 4, seed: 1 });
    const plan = await checkedPlan(mission, TOUR);
    const withStop = (site: string) => () => parsePlan({ ...plan, launch: [[{ site, arrive: 0, dwell: 5 }]] }, mission);
    expect(withStop('Nowhere')).toThrow('launch[0][0] calls at "Nowhere"');
    expect(withStop('S1')).toThrow('ends at 5 s, but the next call begins at 0 s');
  });
});

describe('a plan that starts at any moment', () => {
  const hours = { from: 8 * HOUR, to: 17 * HOUR, days: [1, 2, 3, 4, 5] };
  const mission: Mission = { ...generateMission({ sites: 12, seed: 1, fleet: { speed: 4, hours } }), base: BASE };

  it.each([
    ['2027-01-04T08:00Z', '2027-01-04T08:00Z'],
    ['2027-01-05T22:00Z', '2027-01-06T08:00Z'],
    ['2027-01-09T10:00Z', '2027-01-11T08:00Z'],
  ])('from %s first leaves at %s', async (from, leaves) => {
    const start = Date.parse(from);
    const plan = startedAt(mission, await checkedPlan(mission, TOUR), start);
    expect(start + 1000 * sortiesBetween(mission, plan, 0, 7 * 24 * HOUR)[0].leaves).toBeCloseTo(
      Date.parse(leaves),
      -1,
    );
  });

  it('is never out of hours', async () => {
    let started = 0;
    for (const seed of seeds(50)) {
      const crew = crewMission(seed);
      const outcome =
        crew.fleet.hours && (await planMission(crew, { planner: seed % 2 ? 'tour' : 'best', iterations: 20 }));
      if (outcome?.kind !== 'planned') continue;
      const start = Date.UTC(2027, 0, 1) + 1000 * new Random(seed).below(7 * 24 * HOUR);
      const plan = parsePlan(startedAt(crew, outcome.plan, start), crew);
      expect([sortieOutOfHours(crew, plan, start), ...launchFaults(crew, plan)], `seed ${seed}`).toEqual([undefined]);
      started++;
    }
    expect(started).toBeGreaterThan(30);
  });
});
