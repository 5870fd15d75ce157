import type { Budget } from '../../common/budget';
import type { Problem } from '../problem/problem';
import { shortestTree, SparseGraph, type Cost, type Tree } from './spanning-tree';
import type { RelaxedProblem } from './survey';

/** Edges at each place in the sparse graph. */
const NEIGHBOURS = 7;
/** A tree on so few places is found even when the budget is spent. */
const ALWAYS_SPANNED = 300;
/** Time is kept back for one more tree over all pairs: what the first took, times this. */
const RESERVE_MARGIN = 1.5;
/** Where such a tree takes more than this share of the budget, only every fourth stage ends with one. */
const COSTLY_TREE = { share: 0.05, everyStages: 4 };

/** Penalties are tuned in stages, each with a smaller step. The first ones gain most, and share the time when it is short. */
const STAGES = { all: 14, thatGainMost: 9, beforeGivingUp: 4 };
const ROUNDS_IN_A_STAGE = { least: 6, placesForEach: 3, most: 100 };
/** The first step, as a share of the average edge, and what each stage multiplies it by. */
const FIRST_STEP = 0.08;
const STEP_SHRINK = 0.62;
/** How much of its last direction a penalty keeps, which damps zigzags. */
const MOMENTUM = 0.6;
/** The stages to come are expected to add at most this share, shrunk as the step has been. */
const HOPED_GAIN = 1 / 4;
const STEPS_FOR_AN_EDGE = 3;

interface Cover {
  places: number[];
  /** 0 for one closed tour; otherwise this many open paths, which hold every place between them. */
  paths: number;
  /** The search stops at this length, and gives up if it will clearly stay under `wanted`. */
  enough: number;
  wanted: number;
}

/**
 * A lower bound on the length of a cover, after Held and Karp: the shortest tree when each place pays a penalty for
 * every edge beyond two. Penalties are tuned on a sparse graph, and only trees over all pairs count as bounds.
 */
export function heldKarp(
  { problem, least }: RelaxedProblem,
  { places, paths, enough, wanted }: Cover,
  budget: Budget,
): number {
  const size = places.length;
  if (size <= Math.max(1, paths)) return 0;
  const cost: Cost = (a, b) => least.seconds(places[a], places[b]);
  const penalty = new Float64Array(size);
  const excess = new Float64Array(size);
  const measure = (tree: Tree): number => relaxedLength(tree, { cost, penalty, paths }, excess);
  const goOn = (pairs: number): boolean => budget.spend(pairs / 2) || size <= ALWAYS_SPANNED;

  const usedBefore = budget.fractionUsed;
  const first = shortestTree(cost, penalty, goOn);
  if (!first) return 0;
  let bound = measure(first);
  const reserve = RESERVE_MARGIN * (budget.fractionUsed - usedBefore);
  const hasTime = (): boolean => budget.fractionUsed + reserve < 1;
  if (!hasTime()) return bound;

  const graph = neighbourGraph(problem, places, cost);
  first.parent.forEach((parent, node) => graph.connect(node, parent));
  const [direction, best] = [new Float64Array(size), new Float64Array(size)];
  const rounds = Math.ceil(
    Math.min(ROUNDS_IN_A_STAGE.most, ROUNDS_IN_A_STAGE.least + size / ROUNDS_IN_A_STAGE.placesForEach),
  );
  let step = (FIRST_STEP * bound) / size;
  for (let stage = 0; stage < STAGES.all && bound < enough && hasTime(); stage++, step *= STEP_SHRINK) {
    const stagesToShare = Math.max(1, STAGES.thatGainMost - stage);
    const until = budget.fractionUsed + (1 - reserve - budget.fractionUsed) / stagesToShare;
    let longest = -Infinity;
    for (let round = 0; round < rounds; round++) {
      if (!budget.spend(STEPS_FOR_AN_EDGE * graph.edgeCount) || budget.fractionUsed >= until) break;
      const length = measure(graph.shortestTree(penalty));
      if (length > longest) best.set(penalty);
      longest = Math.max(longest, length);
      for (let node = 0; node < size; node++) {
        direction[node] = MOMENTUM * direction[node] + excess[node];
        penalty[node] = Math.max(paths > 0 ? 0 : -Infinity, penalty[node] + step * direction[node]);
      }
    }
    penalty.set(best);
    const hope = longest * (1 + HOPED_GAIN * STEP_SHRINK ** stage);
    if (stage >= STAGES.beforeGivingUp && longest > 0 && hope < wanted) break;
    if (reserve > COSTLY_TREE.share && stage % COSTLY_TREE.everyStages !== 1 && hasTime()) continue;
    const tree = shortestTree(cost, penalty, goOn);
    if (!tree) break;
    bound = Math.max(bound, measure(tree));
    tree.parent.forEach((parent, node) => graph.connect(node, parent));
    if (excess.every((edges) => edges === 0)) break;
  }
  return bound;
}

function neighbourGraph(problem: Problem, places: number[], cost: Cost): SparseGraph {
  const graph = new SparseGraph(places.length, cost);
  const nearest = problem.travel.nearestAmong(places);
  const nodeOf = new Map(places.map((place, node) => [place, node]));
  places.forEach((place, node) => {
    for (const other of nearest(place, NEIGHBOURS)) graph.connect(node, nodeOf.get(other) ?? -1);
  });
  return graph;
}

/** The bound that a shortest tree gives. `excess` is set to each node's edges beyond two. */
function relaxedLength(
  { parent, length }: Tree,
  { cost, penalty, paths }: { cost: Cost; penalty: Float64Array; paths: number },
  excess: Float64Array,
): number {
  const size = parent.length;
  // Paths are a forest, and the shortest forest is the shortest tree without its longest edges.
  const cut = new Uint8Array(size);
  for (let path = 1; path < paths; path++) {
    cut[longestEdgeAmong(length, (node) => !cut[node])] = 1;
  }
  excess.fill(-2);
  let total = -2 * penalty[0];
  for (let node = 1; node < size; node++) {
    total -= 2 * penalty[node];
    if (cut[node]) continue;
    total += length[node];
    excess[node]++;
    excess[parent[node]]++;
  }
  if (paths > 0) return total;

  // A tour is a spanning path and one more edge at a leaf, which is at least that leaf's second shortest.
  const leaf = longestEdgeAmong(length, (node) => excess[node] === -1);
  let [closing, end] = [size === 2 ? length[leaf] : Infinity, parent[leaf]];
  for (let node = 0; node < size; node++) {
    const edge = cost(leaf, node) + penalty[leaf] + penalty[node];
    if (node !== leaf && node !== parent[leaf] && edge < closing) [closing, end] = [edge, node];
  }
  excess[leaf]++;
  excess[end]++;
  return total + closing;
}

/** Of the nodes that qualify, the one with the longest edge to its parent; the root, 0, if none does. */
function longestEdgeAmong(length: Float64Array, qualifies: (node: number) => boolean): number {
  let longest = 0;
  for (let node = 1; node < length.length; node++) {
    if (qualifies(node) && (longest === 0 || length[node] > length[longest])) longest = node;
  }
  return longest;
}
