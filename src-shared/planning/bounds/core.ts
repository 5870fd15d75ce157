import type { Budget } from '../../common/budget';
import { leastTable } from '../../travel/table';
import { closeIn } from '../exhaustive/optimum';
import { walkWithin, type SmallMission } from '../exhaustive/search';
import { StateSet } from '../exhaustive/state-set';
import { walkPeak } from '../problem/walks';
import type { RelaxedProblem } from './survey';

const LARGEST_CORE = 9;
/** A site joins the core if it raises the optimum by this much. */
const RISE = 1 + 1e-6;
const STEPS_FOR_A_TRIAL = 150_000;

export function smallMission({ problem, least }: RelaxedProblem, places: readonly number[]): SmallMission {
  return { weights: places.map((place) => problem.weight[place]), legs: leastTable(least, places) };
}

/**
 * One ferry: leaving places out never raises the optimum, so that of any few is a bound. This grows a core from the
 * first of `pool`, each time by the place that raises its optimum most, and sheds those that have ceased to matter.
 */
export function coreBound(relaxed: RelaxedProblem, pool: number[], budget: Budget, enough: number): number {
  const { least } = relaxed;
  const { weight } = relaxed.problem;
  const exceeds = (places: number[], peak: number): boolean =>
    walkWithin(smallMission(relaxed, places), peak, budget.share(1, STEPS_FOR_A_TRIAL), new StateSet(places.length))
      .kind === 'impossible';
  const optimumOf = (places: number[], low: number): number => {
    const mission = smallMission(relaxed, places);
    const high = walkPeak([...places.keys()], mission.weights, (a, b) => mission.legs[a * places.length + b]);
    return closeIn(mission, { low, high }, budget.share(1, 8 * STEPS_FOR_A_TRIAL)).low;
  };

  let [core, bound] = [pool.slice(0, 1), 0];
  while (core.length < Math.min(LARGEST_CORE, pool.length) && bound < enough && !budget.exhausted) {
    // A place is likely to matter if it is busy, or far from the core: it must be reached however slow it is.
    const promise = (place: number): number =>
      (weight[place] + weight[pool[0]] / 8) * Math.min(...core.map((member) => least.seconds(member, place)));
    const others = pool.filter((place) => !core.includes(place)).sort((a, b) => promise(b) - promise(a));
    let raiser: number | undefined;
    for (const place of others) {
      if (bound >= enough || budget.exhausted) break;
      if (!exceeds([...core, place], bound * RISE)) continue;
      [raiser, bound] = [place, optimumOf([...core, place], bound * RISE)];
    }
    for (const member of raiser === undefined ? [] : core.slice(1)) {
      const rest = core.filter((other) => other !== member);
      if (raiser !== undefined && exceeds([...rest, raiser], bound / Math.sqrt(RISE))) core = rest;
    }
    core.push(raiser ?? others[0]);
  }
  return bound;
}
