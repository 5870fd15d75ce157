import { expect, test } from 'vitest';
import { Budget } from '../../common/budget';
import { Random } from '../../common/random';
import { generateMission } from '../../mission/generate';
import { shortTour } from '../paper/tour/short-tour';
import { Problem } from '../problem/problem';
import { mixedMission, walkSeconds } from '../test-support';
import { timetable } from '../timetable/timetable';
import { anneal } from './anneal';
import { Estimator } from './estimator';
import { Draws } from './moves/draws';
import { proposeMove } from './moves/proposer';
import { applySplices, Move } from './moves/splice';
import { Norm } from './norm';
import { ScoredWalk } from './scored-walk';
import { Starts } from './starts';
import { buildSweeps } from './sweeps';

const tourOf = (problem) => shortTour(problem, problem.siteIndexes(), Budget.ofIterations(20), 1);

/** Draws moves on a walk of sweeps, and gives each one's predicted change beside that of a full rescore. */
function* predictions(problem, squarings, draws) {
  const sweepWeight = Math.max(...problem.weight);
  const walk = buildSweeps(problem, tourOf(problem), { radices: [2, 2, 2], sweepWeight, stretches: 1, turn: 0 });
  const [norm, capacity] = [new Norm(), 2 * walk.length];
  const [scored, rescored] = [0, 1].map(() => new ScoredWalk(problem, problem.fleet.count, capacity));
  scored.assign(walk);
  scored.score(norm, 8);
  norm.set(squarings, scored.peak);
  scored.score(norm, 8);
  const [estimator, choices, move] = [
    new Estimator(problem, norm, capacity),
    new Draws(problem, new Random(1), capacity),
    new Move(),
  ];
  estimator.reset(scored);
  choices.reset(scored);
  for (let draw = 0; draw < draws; draw++) {
    const predicted = proposeMove(choices, move) ? estimator.estimate(move, 1e300, 0) : Infinity;
    if (predicted === Infinity) continue;
    estimator.restore();
    const { first, second, isDouble } = move;
    rescored.length = applySplices(
      scored.walk,
      scored.length,
      (isDouble ? [first, second] : [first]).sort((a, b) => a.from - b.from),
      rescored.walk,
    );
    rescored.score(norm, 8);
    const [takes, gives] = [first.to > first.from, first.sourceEnd > first.source];
    const single = !gives ? 'delete' : !takes ? 'copy' : first.source === first.from ? 'reverse' : 'overwrite';
    const kind = isDouble ? (takes ? 'swap' : 'move') : single;
    yield { kind, predicted, actual: rescored.total - scored.total, total: scored.total, walk: rescored.stops() };
  }
}

test('at p = 1 every kind of move changes the sum exactly as predicted', () => {
  // The sum is then each site's weight × the period, in which the prediction leaves nothing out.
  const mission = generateMission({ sites: 40, seed: 1 });
  for (const [index, site] of mission.sites.entries()) site.overhead = index % 7;
  const problem = new Problem(mission);
  const kinds = new Set();
  for (const { kind, predicted, actual, total, walk } of predictions(problem, 0, 3000)) {
    expect((predicted - actual) / total, kind).toBeCloseTo(0, 7);
    expect(new Set(walk).size, kind).toBe(problem.size);
    kinds.add(kind);
  }
  expect([...kinds].sort()).toEqual(['copy', 'delete', 'move', 'overwrite', 'reverse', 'swap']);
});

/** For each kind of small move at p = 8: a measure of the predictions' misses, against the size of the changes. */
function relativeMisses(fleet, miss) {
  const sums = new Map();
  for (const { kind, predicted, actual, total } of predictions(
    new Problem(generateMission({ sites: 150, seed: 2, fleet })),
    3,
    6000,
  )) {
    if (Math.abs(predicted) > 0.05 * total) continue;
    const [missed, size] = sums.get(kind) ?? [0, 0];
    sums.set(kind, [missed + miss(predicted - actual), size + Math.abs(actual)]);
  }
  expect(sums.size).toBe(6);
  return [...sums.values()].map(([missed, size]) => missed / size);
}

test.each([{}, { linkRate: 400_000 }])(
  'at p = 8 each kind of move is predicted to within a fifth, with %o',
  (fleet) => {
    expect(Math.max(...relativeMisses(fleet, Math.abs))).toBeLessThan(0.2);
  },
);

test('with staggered ferries, whose gaps shift against each other, predictions err on the hopeful side', () => {
  expect(Math.max(...relativeMisses({ count: 3 }, (miss) => Math.max(0, miss)))).toBeLessThan(0.3);
});

test('laps call at each site as often as its weight needs', () => {
  const problem = new Problem(generateMission({ sites: 50, seed: 3 }));
  const sweepWeight = Math.max(...problem.weight);
  const walk = buildSweeps(problem, tourOf(problem), { radices: [2, 3], sweepWeight, stretches: 2, turn: 0.4 });
  for (const [site, weight] of problem.weight.entries()) {
    const calls = walk.filter((place) => place === site).length;
    expect(calls).toBe(6 * weight <= sweepWeight ? 1 : 2 * weight <= sweepWeight ? 3 : 6);
  }
  expect(walkSeconds(problem, walk)).toBeLessThan(6 * walkSeconds(problem, tourOf(problem)));
});

test("the annealing's peak, after moves and transfers, is that of the real timetable", () => {
  let compared = 0;
  for (let seed = 0; seed < 60; seed++) {
    const problem = new Problem(mixedMission(seed));
    const start = new Starts(
      problem,
      tourOf(problem),
      { maxStops: Infinity, separateRoutes: false },
      new Random(seed),
    ).fresh(Budget.ofIterations(20));
    const { walks, peak, excess } = anneal(
      problem,
      start,
      { seed, from: 0, maxStops: Infinity },
      Budget.ofIterations(60),
    );
    const sites = walks.flatMap(({ walk }) => [...new Set(walk)]).filter((place) => place !== problem.base);
    expect(sites.sort((a, b) => a - b)).toEqual(problem.siteIndexes());
    // With dwells the model is close rather than exact, and the timetable may space a fleet better than evenly.
    if (excess > 0 || peak === Infinity || walks.some(({ ferries }) => ferries > 1)) continue;
    const tolerance = problem.fleet.linkRate === undefined ? 1e-9 : 0.02;
    expect(Math.abs(timetable(problem, walks).objective - peak), `seed ${seed}`).toBeLessThanOrEqual(tolerance * peak);
    compared++;
  }
  expect(compared).toBeGreaterThan(25);
});
