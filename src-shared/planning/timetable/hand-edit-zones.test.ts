import { expect, test } from 'vitest';
import { Random } from '../../common/random';
import { planBreaches } from '../../plan/breaches';
import { legFinder } from '../../plan/legs';
import { metresAlong } from '../../travel/leg';
import { Ground, sampledBreach, zonedMission } from '../../travel/zones/test-support';
import { checkedPlan, routeFaults } from '../test-support';
import { draftsOf, planFromCalls } from './hand-edit';

const ground = new Ground();
const lapOf = (mission, { routes }) => metresAlong(legFinder(mission)(routes[0].stops));

test.each([1, 2, 3, 4].flatMap((seed) => [0, 400].map((reach) => [seed, reach])))(
  'edits of seed %i with a reach of %i m keep clear of zones, and keep the points of other calls',
  async (seed, reach) => {
    const mission = zonedMission(seed, { sites: 7, zones: 9, fleet: { reach } });
    const original = await checkedPlan(mission, { planner: 'best', iterations: 30, seed: 1 });
    let [draft] = draftsOf(original);
    const untouched = planFromCalls(mission, [draft]).plan;
    expect(untouched.objective / original.objective).toBeCloseTo(1, 6);

    const random = new Random(seed);
    for (let edit = 0; edit < 3; edit++) {
      const [from, to] = [random.below(draft.calls.length), random.below(draft.calls.length)];
      const points = (draft.points ?? draft.calls.map(() => 'own')).toSpliced(from, 1).toSpliced(to, 0, 'free');
      const before = planFromCalls(mission, [draft]).plan.routes[0].stops.toSpliced(from, 1);
      const calls = draft.calls.toSpliced(from, 1).toSpliced(to, 0, draft.calls[from]);
      const { plan } = planFromCalls(mission, [{ calls, points, ferries: 1 }]);
      const [{ stops }] = plan.routes;
      expect(stops.toSpliced(to, 1).map(({ at }) => at)).toEqual(before.map(({ at }) => at));
      expect(legFinder(mission)(stops).flatMap(({ path }) => sampledBreach(mission, path, 15) ?? [])).toEqual([]);
      expect([...routeFaults(mission, plan.routes), ...planBreaches(plan.routes, mission)]).toEqual([]);
      [draft] = draftsOf(plan);
    }
  },
);

const line = (y, reach, zones = []) =>
  ground.mission([ground.site('A', 0, 0), ground.site('B', 2000, y, { reach }), ground.site('C', 4000, 0)], zones);
const withB = (point) => [{ calls: ['A', 'B', 'C'], points: ['own', point, 'own'], ferries: 1 }];

test.each([
  [300, 8000],
  [1500, 4000 + 2 * Math.hypot(2000, 1000)],
])('a new call %i m off the way makes the least detour that its reach allows', (y, metres) => {
  const mission = line(y, 500);
  expect(lapOf(mission, planFromCalls(mission, withB('free')).plan)).toBeCloseTo(metres, 0);
});

test.each([
  ['less reach', line(1500, 100)],
  ['a zone', line(1500, 500, [ground.box('Reef', [1900, 900, 2100, 1200])])],
])('a point that %s now rules out is chosen afresh', (_, mission) => {
  const { plan, faults } = planFromCalls(mission, withB(ground.at(2000, 1050)));
  expect([faults, planBreaches(plan.routes, mission)]).toEqual([[], []]);
});

test.each([[['A', 'B', 'C']], [['A', 'C']]])('with the calls %j, a site in a zone is one clear fault', (calls) => {
  const mission = line(1500, 0, [ground.box('Reef', [1900, 1400, 2100, 1600])]);
  const { plan, faults } = planFromCalls(mission, [{ calls, ferries: 1 }]);
  expect(faults).toEqual([
    { kind: 'unreachable', site: 'B', message: expect.stringMatching(/^"B" is inside zone "Reef"\. Give it a reach/) },
  ]);
  expect(plan.routes[0].stops.map(({ site }) => site)).toEqual(['A', 'C']);
});
