import { describe, expect, it } from 'vitest';
import { Random } from '../../common/random';
import { geodesicMetres } from '../../geo/distance';
import { generateMission } from '../../mission/generate';
import type { Fleet, Mission, Site } from '../../mission/schema';
import { Shifts } from '../../mission/shifts';
import { withSites } from '../../mission/with-sites';
import { sortiesBetween, timeAfterLaps, workloadOf } from '../../plan/calendar';
import { sharesRoutes } from '../../plan/ferries';
import { planMisfits } from '../../plan/misfits';
import { replayPlan } from '../../plan/replay';
import type { Plan } from '../../plan/schema';
import { planMission } from '../plan';
import { workingFrame } from '../problem/frame';
import { Problem } from '../problem/problem';
import { checkedPlan, crewMission, launchFaults, routeFaults } from '../test-support';
import { draftsOf, planFromCalls } from '../timetable/hand-edit';
import { RotaDraft } from './draft';
import { RotaMoves } from './moves';
import { load, save } from './saved';
import { RotaSurvey } from './survey';

const [HOUR, DAY] = [3600, 86_400];
const BASE = { id: 'Base', lat: -17.4, lon: 179.98 };
const DAYTIME = { from: 8 * HOUR, to: 17 * HOUR };
const BEST = { planner: 'best', iterations: 400 } as const;

function crewed(
  sites: number,
  fleet: Partial<Fleet>,
  each: (site: Site, index: number) => Partial<Site> = () => ({}),
): Mission {
  return { ...withSites(generateMission({ sites, seed: 1, fleet }), each), version: 2, base: BASE };
}

const resting = (mission: Mission, fillLimit = 0.8): Mission => ({ ...mission, objective: 'fill', fillLimit });
const holding =
  (days: number) =>
  ({ rate }: Site) => ({ capacity: rate * days * DAY });
const roundTrip = (mission: Mission, site: Site) => (2 * geodesicMetres(BASE, site)) / mission.fleet.speed;

/** Read straight from the contract, with none of the product's own arithmetic of shifts. */
function isInHours(mission: Mission, plan: Plan): boolean {
  const { hours } = mission.fleet;
  if (!hours) return true;
  return sortiesBetween(mission, plan, 0, timeAfterLaps(plan, 3)).every(({ leaves, returns }) => {
    const day = Math.floor((leaves + 1e-3 - hours.from) / DAY);
    const closes = day * DAY + hours.from + ((hours.to + DAY - hours.from) % DAY || DAY);
    return returns <= closes + 1e-3 && (hours.days?.includes(((day + 7) % 7) + 1) ?? true);
  });
}

describe('with working hours', () => {
  it('every planner’s plan and launch keep the hours and any fill limit, and no bound passes a plan', async () => {
    const planned = { best: 0, others: 0 };
    for (let seed = 1; seed <= 60; seed++) {
      const mission = crewMission(seed);
      const plans: Plan[] = [];
      for (const planner of ['best', (['tour', 'pinwheel', 'hst'] as const)[seed % 3]] as const) {
        const outcome = await planMission(mission, { planner, iterations: 30, seed });
        if (outcome.kind === 'planned') plans.push(outcome.plan);
        if (outcome.kind === 'planned') planned[planner === 'best' ? 'best' : 'others']++;
      }
      for (const plan of plans) {
        const faults = [
          ...routeFaults(mission, plan.routes),
          ...launchFaults(mission, plan),
          ...planMisfits(plan, mission),
        ];
        expect([isInHours(mission, plan), ...faults], `seed ${seed}`).toEqual([true]);
        for (const other of plans)
          expect(plan.lowerBound, `seed ${seed}`).toBeLessThanOrEqual(other.objective * (1 + 1e-6));
      }
    }
    expect(Math.min(planned.best, planned.others)).toBeGreaterThan(50);
  }, 60_000);

  it('the busiest site goes last in the evening and first in the morning, and that is proven optimal', async () => {
    const mission = crewed(8, { hours: DAYTIME, endurance: 3000, turnaround: 600 }, (_, site) => ({
      rate: 8000 / (site + 1),
    }));
    const plan = await checkedPlan(mission, BEST);
    expect(plan.objective / (8000 * (15 * HOUR + roundTrip(mission, mission.sites[0])))).toBeCloseTo(1, 7);
    expect(plan.lowerBound).toBe(plan.objective);
    // It flies no more than that takes: far from all day.
    expect(workloadOf(mission, plan.routes).duty * DAY).toBeLessThan(2.5 * HOUR);
  });

  it('best beats the tour where some sites can wait for days', async () => {
    const mission = crewed(30, { speed: 2, hours: DAYTIME }, (_, site) => ({
      rate: site % 6 === 0 ? 4000 : 1000,
      overhead: 900,
    }));
    const plan = await checkedPlan(mission, BEST);
    expect(plan.objective).toBeLessThan(0.8 * plan.tourObjective!);
  });

  it('the bound counts the working days that a round of all sites takes', async () => {
    const mission = crewed(30, { speed: 1, hours: DAYTIME }, () => ({ rate: 1000, overhead: 3600 }));
    const plan = await checkedPlan(
      { ...mission, fleet: { ...mission.fleet, speed: 2 } },
      { planner: 'tour', iterations: 200 },
    );
    expect(plan.lowerBound).toBeGreaterThan(1000 * 4 * DAY);
  });

  it('exact says that it does not apply', async () => {
    const outcome = await planMission(crewed(3, { hours: DAYTIME }), { planner: 'exact', iterations: 5 });
    expect(outcome).toMatchObject({
      kind: 'unsuited',
      reason: expect.stringContaining('does not apply with working hours'),
    });
  });

  it.each([
    [{ speed: 0.1 }, /out of range.*a shift lasts 9 h/],
    [{ linkRate: 2500, count: 2 }, /S1 needs the link for 40% of the time, and the working hours are 38%/],
    [{ linkRate: 5000 }, /too few ferries.*needs at least 2/],
  ])('no plan exists with %j', async (fleet, reason) => {
    const outcome = await planMission(
      crewed(3, { hours: DAYTIME, ...fleet }, () => ({ rate: 1000 })),
      BEST,
    );
    expect(outcome).toMatchObject({ kind: 'impossible', reason: expect.stringMatching(reason) });
  });

  it('a site that the night overflows is named, and the capacity and the hours that are advised do', async () => {
    const mission = crewed(3, { hours: DAYTIME }, (_, site) => ({ rate: 1000, capacity: site === 1 ? 4e7 : 1e9 }));
    const notesFor = async (changed: Mission) => {
      const plan = await checkedPlan({ ...changed, objective: 'fill' }, BEST);
      return { overflows: plan.objective > 1, notes: plan.notes };
    };
    const { overflows, notes } = await notesFor(mission);
    const [, megabytes, hours, minutes] =
      /^The night alone overflows S2.* capacity of ([\d.]+) MB, or working hours of (\d+) h (\d+) min a day\.$/
        .exec(notes![0])!
        .map(Number);
    const larger = withSites(mission, ({ capacity }) => ({ capacity: Math.max(capacity!, megabytes * 1e6) }));
    const longer = { ...mission, fleet: { ...mission.fleet, hours: { from: 0, to: hours * HOUR + minutes * 60 } } };
    expect([overflows, await notesFor(larger), await notesFor(longer)]).toEqual([
      true,
      { overflows: false },
      { overflows: false },
    ]);
  });

  it.each(['fill', 'bytes'] as const)(
    'the lowest peak in %s overflows only the site that must overflow',
    async (objective) => {
      const sites = (_: Site, site: number) =>
        site === 0 ? { rate: 9000, capacity: 2e8 } : { rate: 500, capacity: 8e7 };
      const mission = { ...crewed(8, { hours: DAYTIME }, sites), objective };
      const plan = await checkedPlan(mission, BEST);
      const { peaks } = replayPlan(mission, plan.routes);
      expect(mission.sites.filter(({ id, capacity }) => peaks.get(id)! > capacity!).map(({ id }) => id)).toEqual([
        'S1',
      ]);
      expect(plan.lowerBound).toBe(plan.objective);
    },
  );

  it('an unchanged route that was moved by an hour keeps its times in the editor', async () => {
    const mission = crewed(4, { hours: DAYTIME });
    const { routes } = await checkedPlan(mission, BEST);
    const moved = routes.map((route) => ({ ...route, offsets: [HOUR] }));
    const later = { ...mission, fleet: { ...mission.fleet, hours: { from: 9 * HOUR, to: 18 * HOUR } } };
    const { plan, faults } = planFromCalls(later, draftsOf({ routes: moved }), 0, moved);
    expect([faults, plan.objective / replayPlan(later, moved).objective]).toEqual([[], expect.closeTo(1, 9)]);
  });

  it('routes that are edited by hand are cut into shifts', () => {
    const mission = crewed(6, { speed: 2, hours: DAYTIME }, () => ({ overhead: 2 * HOUR }));
    const { plan, faults } = planFromCalls(mission, [
      { calls: ['Base', 'S1', 'S2', 'S3', 'S4', 'S5', 'S6'], ferries: 1 },
    ]);
    expect([faults, isInHours(mission, plan)]).toEqual([[], true]);
    expect(plan.routes[0].period).toBeGreaterThan(DAY);
  });

  it.each([{ separateRoutes: true }, { maxStops: 14 }])('%j holds', async (limits) => {
    const mission = crewed(20, { count: 3, speed: 2, hours: DAYTIME }, () => ({ overhead: HOUR }));
    const plan = await checkedPlan(mission, { ...BEST, ...limits });
    expect([
      sharesRoutes(plan),
      plan.routes.every(({ stops }) => stops.length <= (limits.maxStops ?? Infinity)),
    ]).toEqual([false, true]);
  });
});

describe('the least travel', () => {
  it.each([DAYTIME, undefined])(
    'calls at a lone site just as its buffer reaches the limit, with the hours %j',
    async (hours) => {
      const mission = resting(crewed(1, { count: 3, hours }, holding(10)));
      const plan = await checkedPlan(mission, BEST);
      expect(workloadOf(mission, plan.routes).duty / (roundTrip(mission, mission.sites[0]) / (8 * DAY))).toBeCloseTo(
        1,
        5,
      );
      expect(plan.notes).toEqual(['2 ferries are not needed, and stay at home.']);
      expect(plan.startPeak).toBeLessThanOrEqual(0.8 + 1e-9);
    },
  );

  it('splits transfers that outlast a battery, and comes near what they must take', async () => {
    const fleet = { count: 2, hours: DAYTIME, linkRate: 1e6, endurance: 3000, turnaround: 600 };
    const mission = resting(crewed(6, fleet, () => ({ rate: 2000, capacity: 2e10 })));
    const plan = await checkedPlan(mission, BEST);
    const least = mission.sites.reduce((sum, site) => sum + (0.002 * 3000) / (3000 - roundTrip(mission, site)), 0);
    expect(workloadOf(mission, plan.routes).duty).toBeLessThan(1.03 * least);
    // The work is gathered into a few days, with one ferry.
    const [{ period, offsets }] = plan.routes;
    const days = new Set(sortiesBetween(mission, plan, 0, period).map(({ leaves }) => Math.floor(leaves / DAY)));
    expect([plan.routes.length, offsets.length, days.size < period / DAY / 6]).toEqual([1, 1, true]);
  });

  it('falls as the limit rises, through the plan’s own', async () => {
    const mission = resting(crewed(10, { hours: DAYTIME }, holding(20)));
    const { dutyByFill, routes } = await checkedPlan(mission, BEST);
    expect(dutyByFill).toContainEqual({ fill: 0.8, duty: workloadOf(mission, routes).duty });
    const relative = dutyByFill!.map(({ fill, duty }) => fill * duty);
    expect(relative).toHaveLength(5);
    for (const each of relative) expect(each / relative[0]).toBeCloseTo(1, 1);
  });

  it.each([DAYTIME, undefined])(
    'gives the lowest fill found when the limit cannot be kept, with the hours %j',
    async (hours) => {
      const mission = resting(crewed(5, { hours }, holding(1)), 0.01);
      const outcome = await planMission(mission, BEST);
      if (outcome.kind === 'planned') throw new Error('It found a plan');
      expect(outcome.reason).toMatch(
        /^No plan exists that keeps every buffer at or below 1%\. The lowest fill found is \d+%/,
      );
      const eased = await checkedPlan(resting(mission, Math.ceil(100 * outcome.lowestFill!) / 100), BEST);
      expect(eased.objective).toBeGreaterThan(0.01);
    },
  );

  it('keeps its days when a sortie is edited by hand, and says if that breaks the limit', async () => {
    const mission = resting(crewed(8, { hours: DAYTIME, linkRate: 1e6, endurance: 3000 }, holding(20)));
    const plan = await checkedPlan(mission, BEST);
    const edited = (change: (calls: string[]) => string[], changed = mission) => {
      const drafts = draftsOf(plan).map((draft) => ({ ...draft, calls: change(draft.calls) }));
      return planFromCalls(changed, drafts, 0, plan.routes);
    };
    const same = edited((calls) => calls);
    expect([same.faults, same.plan.routes[0].period]).toEqual([[], plan.routes[0].period]);
    expect(workloadOf(mission, same.plan.routes).duty).toBeCloseTo(workloadOf(mission, plan.routes).duty, 9);
    const moved = edited(([base, first, ...rest]) => [base, ...rest, first], resting(mission, 0.5));
    expect(moved.plan.routes[0].period).toBe(plan.routes[0].period);
    expect(moved.faults.map(({ kind }) => kind)).toContain('fill-limit');
  });

  it('rests even when there is no time to search', async () => {
    for (let seed = 1; seed <= 6; seed++) {
      const mission = resting(
        crewed(30, { hours: DAYTIME, linkRate: 1e6, endurance: 3000 }, (site, index) =>
          holding(10 * (1 + (index % 4)))(site),
        ),
      );
      const [rushed, searched] = [
        await checkedPlan(mission, { ...BEST, iterations: 1, seed }),
        await checkedPlan(mission, { ...BEST, iterations: 100 }),
      ];
      expect(workloadOf(mission, rushed.routes).duty).toBeLessThan(1.6 * workloadOf(mission, searched.routes).duty);
      expect(rushed.dutyByFill!.length).toBeGreaterThan(2);
    }
  });

  it('needs capacities', async () => {
    expect(await planMission(resting(crewed(3, {})), BEST)).toMatchObject({
      kind: 'unsuited',
      reason: expect.stringContaining('Give the sites capacities'),
    });
  });
});

it('a draft’s running totals equal a fresh count, through any moves and undoing', () => {
  for (let seed = 1; seed <= 20; seed++) {
    const problem = new Problem(crewMission(seed));
    const [survey, random] = [RotaSurvey.of(problem), new Random(seed)];
    const frame = workingFrame(new Shifts(DAYTIME), 6, survey.turnaround);
    const terms = { frame, ferries: problem.fleet.count, separateRoutes: false, maxStops: 12, margin: 0 };
    const [draft, fresh] = [new RotaDraft(survey, terms), new RotaDraft(survey, terms)];
    for (const each of [draft, fresh]) each.aimAt(2 * DAY * Math.max(...problem.weight));
    const moves = new RotaMoves(draft, random);
    moves.rebuild(problem.siteIndexes());
    for (let move = 0; move < 200; move++) {
      draft.keep();
      draft.score();
      const before = draft.cost;
      moves.any();
      draft.score();
      if (random.next() < 0.5) continue;
      draft.undo();
      draft.score();
      expect(draft.cost / before).toBeCloseTo(1, 7);
    }
    load(fresh, save(draft));
    fresh.score();
    expect(fresh.cost / draft.cost).toBeCloseTo(1, 7);
  }
});
