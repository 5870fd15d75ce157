import type { Budget } from '../../../common/budget';
import { Random } from '../../../common/random';
import type { PlannerContext } from '../../planner/planner';
import type { Problem } from '../../problem/problem';
import { usableStops, walkGaps } from '../../problem/walks';
import { carveTree, mergeTree, recoverTree } from './build';
import { paperWalk } from './paper-walk';
import { sweepWalk, type SweepSettings } from './sweep-walk';
import type { Tree } from './tree';

/** A walk with the tree it came from, and its peak on true distances for one ferry with an instant link. */
export interface Candidate {
  tree: Tree;
  walk: number[];
  peak: number;
}

interface SweepCandidate extends Candidate {
  settings: SweepSettings;
  /** Each site's peak. */
  peaks: Float64Array;
  /** Near the peak, but it also falls when a site just below the peak gains. */
  score: number;
}

const MOST_TREES = 60;
const SETTINGS_FOR_A_TREE = 10;
const REFINED = 4;
const PAPER_STAYS = [1, 0.5, 2];
/** On a derived tree of more sites, the algorithm as printed is slow, and far behind its form in sweeps. */
const MOST_SITES_AS_PRINTED = 1000;

/** Walks from several trees and lengths of stay, best first. The last calls once at each site. */
export function hierarchyWalks(problem: Problem, tour: number[], context: PlannerContext): Candidate[] {
  const { budget, seed } = context;
  const tuner = new Tuner(problem, Math.min(context.maxStops, usableStops(problem.size)), new Random(seed));
  const recovered = recoverTree(problem, tour);
  const firstTree = recovered ?? tuner.randomTree(tour, true, budget);
  const plain = tuner.evaluate(firstTree, { calls: new Int32Array(problem.size).fill(1), stay: 1, split: 0 }, budget);
  if (plain.peak === 0 || problem.size < 3) return [plain];

  let sweeps = [plain];
  const exploring = budget.share(0.45);
  for (let count = 0; count < MOST_TREES && (count === 0 || !exploring.exhausted); count++) {
    const tree = count === 0 ? firstTree : (recovered ?? tuner.randomTree(tour, count % 4 > 0, exploring));
    sweeps = [...sweeps, tuner.explore(tree, sweeps[0], exploring)].sort((a, b) => a.score - b.score).slice(0, REFINED);
  }
  const paper = (recovered || (problem.size <= MOST_SITES_AS_PRINTED && !budget.exhausted) ? PAPER_STAYS : []).flatMap(
    (stay, index): Candidate[] => {
      if (index > 0 && (!recovered || budget.exhausted)) return [];
      const walk = paperWalk(problem, sweeps[0].tree.root, stay, tuner.maxStops, budget);
      return walk ? [{ tree: sweeps[0].tree, walk, peak: tuner.measure(walk).peak }] : [];
    },
  );
  sweeps = sweeps.map((start, index) => tuner.refine(start, budget.share(1 / (2 * REFINED - index))));
  const leader = sweeps.reduce((best, other) => (other.score < best.score ? other : best));
  const cost = ({ peak, walk }: Candidate): number => peak * (1 + 0.002 * Math.log2(walk.length));
  const all = new Set<Candidate>([tuner.refine(leader, budget), ...sweeps, ...paper, plain]);
  return [...[...all].sort((a, b) => cost(a) - cost(b)), plain];
}

class Tuner {
  private readonly weights: Float64Array;
  private readonly busiest: number;
  /** The most calls in a walk that the busiest site can use. */
  private readonly mostCalls: number;

  constructor(
    private readonly problem: Problem,
    readonly maxStops: number,
    private readonly random: Random,
  ) {
    this.weights = problem.weight.subarray(0, problem.size);
    this.busiest = this.weights.reduce((most, weight) => Math.max(most, weight), 0);
    const slowest = this.weights.reduce((least, weight) => Math.min(least, weight), Infinity);
    const total = this.weights.reduce((sum, weight) => sum + weight, 0);
    this.mostCalls = Math.max(
      1,
      Math.min((2 * this.busiest) / slowest, 4 * problem.size, (maxStops * this.busiest) / total),
    );
  }

  /** A tree of height 2 to 4, with D from 2 to 12. */
  randomTree(tour: number[], merged: boolean, budget: Budget): Tree {
    const { problem, random } = this;
    const span = 2 * tour.reduce((most, site) => Math.max(most, problem.travel.seconds(tour[0], site)), 0);
    const height = 2 + random.below(problem.size > 40 ? 3 : 2);
    const ratio = 2 * (12 / height) ** random.next();
    const crossings = Array.from({ length: height }, (_, level) => span / ratio ** level);
    budget.spend(40 * height * problem.size);
    return merged ? mergeTree(problem, tour, crossings) : carveTree(problem, tour, crossings, random);
  }

  /** The best of some random settings on one tree. Half of them give the busiest site about the leader's calls. */
  explore(tree: Tree, leader: SweepCandidate, budget: Budget): SweepCandidate {
    const { random } = this;
    const leaderCalls = leader.settings.calls.reduce((most, calls) => Math.max(most, calls));
    let best: SweepCandidate | undefined;
    for (let trial = 0; !best || (trial < SETTINGS_FOR_A_TREE && !budget.exhausted); trial++) {
      const nearLeader = Math.min(this.mostCalls, leaderCalls * 2 ** (2 * random.next() - 1));
      const scale = trial % 2 ? nearLeader : this.mostCalls ** Math.sqrt(random.next());
      const calls = Int32Array.from(
        this.weights,
        (weight) => 2 ** Math.max(0, Math.ceil(Math.log2((scale * weight) / this.busiest))),
      );
      const next = this.evaluate(tree, { calls, stay: 2 ** (2 - 6 * random.next()), split: random.next() }, budget);
      if (!best || next.score < best.score) best = next;
    }
    return best;
  }

  /** Gives more calls to sites near the peak and fewer to sites far below it, and varies the stay, while that pays. */
  refine(start: SweepCandidate, budget: Budget): SweepCandidate {
    const { random, problem } = this;
    let best = start;
    for (let fruitless = 0; fruitless < 40 + 4 * problem.size && !budget.exhausted; fruitless++) {
      const { peaks, peak, settings } = best;
      const next = { ...settings, calls: settings.calls.slice() };
      const move = random.next();
      if (move < 0.1) next.stay *= 2 ** random.normal();
      else if (move < 0.25) next.split = (next.split + 1 + 0.1 * random.normal()) % 1;
      else {
        budget.spend(problem.size);
        const chance = problem.size ** -random.next();
        const [low, high] = [peak * (0.35 + 0.3 * random.next()), peak * (1 - 0.3 * random.next() ** 2)];
        peaks.forEach((own, site) => {
          if (own < low && move > 0.45 && random.next() < chance) next.calls[site] = Math.ceil(next.calls[site] / 2);
          const mayGrow = own >= high && next.calls[site] < 2 * this.mostCalls;
          if (mayGrow && move < 0.7 && random.next() < Math.sqrt(chance)) next.calls[site] *= 2;
        });
        if (next.calls.every((calls, site) => calls === settings.calls[site])) continue;
      }
      const other = this.evaluate(best.tree, next, budget);
      if (other.score < best.score * (1 - 1e-4)) fruitless = 0;
      if (other.score <= best.score) best = other;
    }
    return best.peak <= start.peak ? best : start;
  }

  evaluate(tree: Tree, settings: SweepSettings, budget: Budget): SweepCandidate {
    const walk = sweepWalk(this.problem, tree.root, settings);
    const { peaks, peak } = this.measure(walk);
    const calls = settings.calls.reduce((sum, each) => sum + each);
    budget.spend(200 + tree.height * (3 * calls + 15 * this.problem.size));
    if (walk.length > Math.max(this.maxStops, this.problem.size))
      return { tree, walk, settings, peaks, peak: Infinity, score: Infinity };
    const crowding = peaks.reduce((sum, own) => sum + (own > 0.8 * peak ? (own / peak) ** 32 : 0), 0);
    return {
      tree,
      walk,
      settings,
      peaks,
      peak,
      score: peak * crowding ** (1 / 64) * (1 + 0.002 * Math.log2(walk.length)),
    };
  }

  measure(walk: number[]): { peaks: Float64Array; peak: number } {
    const { problem, weights } = this;
    const gaps = walkGaps(walk, problem.size, (from, to) => problem.travel.seconds(from, to) + problem.overhead[to]);
    const peaks = gaps.map((gap, site) => gap * weights[site]);
    return { peaks, peak: peaks.reduce((most, own) => Math.max(most, own), 0) };
  }
}
