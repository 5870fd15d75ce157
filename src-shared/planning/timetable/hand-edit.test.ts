import { expect, test } from 'vitest';
import { matrixMission } from '../../mission/generate';
import { draftsOf, planFromCalls } from './hand-edit';

const mission = matrixMission([2, 1, 1], () => 10, { count: 2 });
const route = (calls, ferries = 1) => ({ calls: calls.split(' '), ferries });
const faultKinds = (...args) => planFromCalls(...args).faults.map((fault) => fault.kind);

test('calls are timed in the order given', () => {
  const drafts = [route('S1 S2 S1 S3')];
  const { plan, faults } = planFromCalls(mission, drafts, 15);
  expect([plan.objective, plan.lowerBound, faults]).toEqual([40, 15, []]);
  expect(draftsOf(plan)).toEqual(drafts);
});

test('an edit that leaves a site unserved or breaks a rule is flagged', () => {
  expect(faultKinds(mission, [route('S1 S2')])).toEqual(['unserved']);
  expect(faultKinds(mission, [route('S1 S2'), route('S2 S3')])).toEqual(['two-routes']);
  expect(faultKinds(mission, [route('S1 S2 S3', 3)])).toEqual(['ferries']);
  expect(faultKinds({ ...mission, fleet: { ...mission.fleet, linkRate: 3 } }, [route('S1 S2 S3')])).toEqual(['link']);
});

test.each([
  ['S1 S2 S2 S2 S3', 'Route 1 calls at S2 twice in a row. Remove or move one call.'],
  ['S1 S2 S3 S1', 'Route 1 returns to S1 by itself. Remove its last call.'],
])('the calls %s repeat a place, and are flagged once', (calls, message) => {
  expect(planFromCalls(mission, [route(calls)]).faults).toEqual([{ kind: 'repeat', message }]);
});

test('a ferry that stays at one site repeats nothing', () => {
  expect(faultKinds(mission, [route('S1'), route('S2 S3')])).toEqual([]);
});

test('an edit is flagged if it breaks a limit of the base', () => {
  const base = { id: 'Base', lat: 0, lon: 0.01 };
  const withLimit = (limit) => ({ ...mission, distances: undefined, base, fleet: { count: 1, speed: 10, ...limit } });
  expect(faultKinds(withLimit({}), [route('S1 S2 S3')])).toEqual(['no-base']);
  expect(faultKinds(withLimit({ endurance: 200 }), [route('Base S1 S2 S3')])).toEqual(['endurance']);
  expect(faultKinds(withLimit({ storage: 800 }), [route('Base S1 S2 S3')])).toEqual(['storage']);
  expect(faultKinds(withLimit({ endurance: 230, storage: 900 }), [route('S2 S3 Base S1')])).toEqual([]);
});
