import type { Budget } from '../../../common/budget';
import { sumOf } from '../../../common/lists';
import type { Problem } from '../../problem/problem';
import { walkPeak, withoutRepeats } from '../../problem/walks';
import { uniformCycle } from '../pinwheel/uniform';
import type { Cluster } from './tree';

const WINDOWS_TRIED = 48;

/** A cluster's endless stream of calls, which goes on from wherever it was left. */
interface CallStream {
  calls: Iterator<number, never>;
  /** The paper's R: the largest weight inside. */
  busiest: number;
  /** About the peak of a ferry that served this cluster alone: the paper's S, at any height. */
  work: number;
  /** Within this many calls it reaches every site. */
  sweep: number;
}

/**
 * Algorithm {1,D} (Theorem 17) and its recursion (Theorem 18), as a walk of at most `maxStops` calls. `stay` is the
 * time spent in a child, in crossings of its parent; the paper has 1.
 */
export function paperWalk(
  problem: Problem,
  root: Cluster,
  stay: number,
  maxStops: number,
  budget: Budget,
): number[] | undefined {
  const { calls, sweep } = streamOf(problem, root, stay, budget);
  const length = Math.min(maxStops, 4 * sweep);
  const stream = Array.from({ length: Math.ceil(1.5 * length) }, () => calls.next().value);
  budget.spend(WINDOWS_TRIED * stream.length);
  return bestWindow(problem, stream, length);
}

function streamOf(problem: Problem, cluster: Cluster, stay: number, budget: Budget): CallStream {
  const { sites, children, crossing } = cluster;
  if (sites.length === 1) return { calls: repeat(sites[0]), busiest: problem.weight[sites[0]], work: 0, sweep: 1 };
  const parts = children.map((child) => streamOf(problem, child, stay, budget));
  if (parts.length === 1) return parts[0];

  const needs = parts.map(({ busiest, work }) => busiest * (crossing || 1) + work / stay);
  const { cycle, peak } = uniformCycle(needs, 32 + 8 * parts.length, budget.share(1 / problem.size));
  const turns = parts.map(() => 0);
  for (const part of cycle) turns[part]++;
  // A stay that has reached every site of its cluster has nothing to gain by going on.
  const stayCalls = parts.map(({ sweep }, part) => {
    const hop = firstCrossing(children[part]);
    return Math.min(sweep, hop > 0 ? Math.max(1, Math.round((stay * crossing) / hop)) : sweep);
  });
  const sweeps = parts.reduce(
    (most, { sweep }, part) => Math.max(most, Math.ceil(sweep / (turns[part] * stayCalls[part]))),
    1,
  );

  function* calls(): Generator<number, never> {
    for (;;) {
      for (const part of cycle) {
        let here = parts[part].calls.next().value;
        yield here;
        for (let made = 1, spent = 0; made < parts[part].sweep && spent < stay * crossing; made++) {
          const next = parts[part].calls.next().value;
          spent += problem.travel.seconds(here, next) + problem.overhead[next];
          here = next;
          yield here;
        }
      }
    }
  }
  return {
    calls: calls(),
    busiest: parts.reduce((most, part) => Math.max(most, part.busiest), 0),
    work: peak * (children.every((child) => child.sites.length === 1) ? 1 : 1 + stay),
    sweep: sweeps * sumOf(cycle, (part) => stayCalls[part]),
  };
}

/** The distance at the first level where a cluster branches. */
function firstCrossing(cluster: Cluster): number {
  return cluster.children.length === 1 ? firstCrossing(cluster.children[0]) : cluster.crossing;
}

function* repeat(site: number): Generator<number, never> {
  for (;;) yield site;
}

/** Of a spread of windows on the stream that hold every site, the one with the lowest peak when it is closed. */
function bestWindow(problem: Problem, stream: number[], maxLength: number): number[] | undefined {
  const leg = (from: number, to: number): number => problem.travel.seconds(from, to) + problem.overhead[to];
  let best: { walk: number[]; peak: number } | undefined;
  for (let trial = 0; trial < WINDOWS_TRIED; trial++) {
    const start = Math.floor(((trial * 0.618034) % 1) * (stream.length - maxLength));
    const missing = new Set(problem.siteIndexes());
    let end = start;
    while (missing.size > 0 && end < start + maxLength) missing.delete(stream[end++]);
    if (missing.size > 0) continue;
    end += Math.floor((trial / WINDOWS_TRIED) ** 2 * (start + maxLength - end));
    // Where the stream repeats itself, the window closes without a seam.
    const repeats = (at: number): boolean =>
      stream.slice(start, start + 16).every((site, step) => stream[at + step] === site);
    for (let at = end; at <= Math.min(start + maxLength, 2 * end - start); at++) {
      if (stream[at] !== stream[start] || !repeats(at)) continue;
      end = at;
      break;
    }
    const walk = withoutRepeats(stream.slice(start, end));
    const peak = walkPeak(walk, problem.weight.subarray(0, problem.size), leg);
    if (!best || peak < best.peak) best = { walk, peak };
  }
  return best?.walk;
}
