import { expect, test } from 'vitest';
import { Random } from '../../common/random';
import { matrixMission } from '../../mission/generate';
import { Problem } from '../problem/problem';
import { withoutRepeats } from '../problem/walks';
import { mixedMission, routeFaults } from '../test-support';
import { timetableForWalk } from './timetable';

const pair = (fleet) => matrixMission([300, 200], () => 100, { linkRate: 1000, ...fleet });

test("a tour gets Theorem 3's period and dwells", () => {
  const { routes, objective } = timetableForWalk(new Problem(pair({})), [0, 1]);
  const stops = [
    { site: 'S1', arrive: 0, dwell: 120 },
    { site: 'S2', arrive: 220, dwell: 80 },
  ];
  expect(routes).toEqual([{ period: 400, offsets: [0], stops }]);
  expect(objective).toBe(84_000);
});

test('a fleet is spread evenly round a tour (Theorem 20)', () => {
  const { routes, objective } = timetableForWalk(new Problem(pair({ count: 3 })), [0, 1]);
  expect(routes[0].period).toBeCloseTo(240);
  expect(routes[0].offsets.map(Math.round)).toEqual([0, 80, 160]);
  expect(objective).toBeCloseTo(300 * (80 - 24));
});

test('the period stretches when an overhead would make ferries meet', () => {
  const mission = pair({ count: 3 });
  mission.sites[0].overhead = 700;
  const { routes } = timetableForWalk(new Problem(mission), [0, 1]);
  expect(routes[0].period).toBeCloseTo((3 * 700) / 0.7);
  expect(routeFaults(mission, routes)).toEqual([]);
});

test('a site that needs the whole link and has an overhead keeps a ferry of its own', () => {
  const mission = matrixMission([1000, 100, 100], () => 100, { linkRate: 1000, count: 2 });
  mission.sites[0].overhead = 5;
  const { routes } = timetableForWalk(new Problem(mission), [0, 1, 2]);
  expect(routes.map((route) => route.stops.length)).toEqual([1, 2]);
  expect(routeFaults(mission, routes)).toEqual([]);
});

test('each call on a walk with repeats drains what gathered since the last', () => {
  const mission = matrixMission([300, 50, 50, 50], () => 100, { linkRate: 1000 });
  const [{ stops, period }] = timetableForWalk(new Problem(mission), [0, 1, 0, 2, 3]).routes;
  const [first, second] = [stops[0], stops[2]].map((stop) => stop.arrive + stop.dwell);
  expect(stops[2].dwell * 1000).toBeCloseTo(300 * (second - first), 4);
  expect(stops[0].dwell * 1000).toBeCloseTo(300 * (first + period - second), 4);
});

test('base calls split a walk into sorties within the endurance', () => {
  const mission = matrixMission([1, 1, 1, 1], () => 100, { endurance: 300, turnaround: 50 });
  mission.base = { id: 'Base', lat: 0, lon: 0 };
  mission.distances = [0, 1, 2, 3, 4].map((i) => [0, 1, 2, 3, 4].map((j) => (i === j ? 0 : 100)));
  const [route] = timetableForWalk(new Problem(mission), [0, 1, 2, 3]).routes;
  expect(route.stops.map((stop) => stop.site)).toEqual(['Base', 'S1', 'S2', 'Base', 'S3', 'S4']);
  expect(route.period).toBe(700);
});

test('any walk gets a valid timetable unless a sortie limit is broken, which it then reports', () => {
  for (let seed = 0; seed < 200; seed++) {
    const mission = mixedMission(seed);
    const problem = new Problem(mission);
    const random = new Random(seed);
    const repeats = Array.from({ length: random.below(12) }, () => random.below(problem.size));
    const { routes, faults } = timetableForWalk(
      problem,
      withoutRepeats(random.shuffle([...problem.siteIndexes(), ...repeats])),
    );
    expect(routeFaults(mission, routes), `seed ${seed}`).toEqual(faults.map((fault) => fault.message));
    expect(
      faults.filter(({ kind }) => kind !== 'endurance' && kind !== 'storage'),
      `seed ${seed}`,
    ).toEqual([]);
  }
});
