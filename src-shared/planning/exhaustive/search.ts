import type { Budget } from '../../common/budget';
import { StateSet } from './state-set';

/** A few sites and one ferry with an instant link. `legs` is a table of seconds that obeys the triangle inequality. */
export interface SmallMission {
  weights: number[];
  legs: Float64Array;
}

type WalkSearch = { kind: 'found'; walk: number[] } | { kind: 'impossible' | 'not-found' };

/** The path from one state until the site that had waited longest is reached. */
interface Pursuit {
  target: number;
  seen: StateSet;
}

interface Step {
  site: number;
  clock: number;
  waits: number[];
  pursuit: Pursuit;
  opensPursuit: boolean;
  /** The sites still to try from here, the most promising last. */
  choices: number[];
}

/**
 * Proposition 4: searches the states (position, wait at each site) for a walk in which no peak exceeds `peak`.
 *
 * A state may be skipped for a better one that is still being explored only within a pursuit, where the question is
 * mere reachability; across pursuits, a walk may well pass through a worse state. `dead` holds the states from which
 * no ferry goes on for ever. They stay dead at any lower peak, so a caller may pass them on.
 */
export function walkWithin(mission: SmallMission, peak: number, budget: Budget, dead: StateSet): WalkSearch {
  const { weights, legs } = mission;
  const size = weights.length;
  const limits = weights.map((weight) => (weight > 0 ? peak / weight : Infinity));
  const path: Step[] = [];

  const enter = (site: number, clock: number, waits: number[], pursuit?: Pursuit): void => {
    const opensPursuit = !pursuit || pursuit.target === site;
    const own = opensPursuit ? { target: longestUnvisited(path, site, weights), seen: new StateSet(size) } : pursuit;
    const urgency = (next: number): number =>
      next === own.target ? Infinity : (waits[next] - legs[site * size + next]) / limits[next];
    const choices = [...weights.keys()].filter((next) => next !== site).sort((a, b) => urgency(a) - urgency(b));
    own.seen.add(site, waits);
    path.push({ site, clock, waits, pursuit: own, opensPursuit, choices });
  };

  // Every walk calls at the slowest site, and no site can then have waited less than the leg from it.
  const start = weights.indexOf(Math.min(...weights));
  const freshest = weights.map((weight, site) => (weight > 0 ? legs[start * size + site] : 0));
  enter(start, 0, freshest);
  while (path.length > 0) {
    const step = path[path.length - 1];
    if (!budget.spend(2 * size + dead.takeSteps() + step.pursuit.seen.takeSteps())) return { kind: 'not-found' };
    const site = step.choices.pop();
    if (site === undefined) {
      if (step.opensPursuit) dead.addAll(step.pursuit.seen);
      path.pop();
      continue;
    }
    const leg = legs[step.site * size + site];
    if (step.waits[site] + leg > limits[site]) continue;
    const waits = step.waits.map((wait, other) => (other === site || weights[other] === 0 ? 0 : wait + leg));
    if (!canKeepUp(site, waits, limits, legs) || step.pursuit.seen.covers(site, waits) || dead.covers(site, waits))
      continue;

    enter(site, step.clock + leg, waits, step.pursuit);
    if (site !== step.pursuit.target) continue;
    budget.spend(path.length);
    const walk = closingStretch(path, limits, legs);
    if (walk) return { kind: 'found', walk };
  }
  return { kind: 'impossible' };
}

/** The site that the path has left alone for longest; of those it has never reached, the slowest. */
function longestUnvisited(path: Step[], current: number, weights: number[]): number {
  const left = new Set(weights.keys());
  left.delete(current);
  for (let at = path.length - 1; at >= 0 && left.size > 1; at--) left.delete(path[at].site);
  return [...left].reduce((slowest, site) => (weights[site] < weights[slowest] ? site : slowest));
}

/** Whether every two sites can both be reached in time, in one order or the other. */
function canKeepUp(position: number, waits: number[], limits: number[], legs: Float64Array): boolean {
  const size = waits.length;
  const from = position * size;
  for (let a = 0; a < size; a++) {
    const slack = limits[a] - waits[a];
    if (legs[from + a] > slack) return false;
    for (let b = 0; b < a; b++) {
      const between = legs[a * size + b];
      if (legs[from + b] + between > slack && legs[from + a] + between > limits[b] - waits[b]) return false;
    }
  }
  return true;
}

/** The shortest end of the path that holds every site and can be repeated. */
function closingStretch(path: Step[], limits: number[], legs: Float64Array): number[] | undefined {
  const last = path[path.length - 1];
  const firstCall = limits.map(() => NaN);
  for (let start = path.length - 1; start >= 0; start--) {
    const { site, clock } = path[start];
    firstCall[site] = clock;
    const back = legs[last.site * limits.length + site] - clock;
    if (limits.every((limit, other) => last.waits[other] + back + firstCall[other] <= limit)) {
      return path.slice(site === last.site ? start + 1 : start).map((step) => step.site);
    }
  }
  return undefined;
}
