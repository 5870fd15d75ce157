import type { Budget } from '../../common/budget';
import { leastTable } from '../../travel/table';
import { closeIn } from '../exhaustive/optimum';
import { walkWithin, type SmallMission } from '../exhaustive/search';
import { StateSet } from '../exhaustive/state-set';
import { walkPeak } from '../problem/walks';
import type { RelaxedProblem } from './survey';

/** The search takes time that is exponential in this. */
const LARGEST_CORE = 9;
/** A site joins the core if it raises the optimum by this much. */
const RISE = 1 + 1e-6;
/** Deciding one peak, and finding an optimum. */
const STEPS_FOR_A_TRIAL = 150_000;
const STEPS_FOR_AN_OPTIMUM = 8 * STEPS_FOR_A_TRIAL;
/** A place must be visited however slow it is, so in choosing among them each gets this share of the first one's weight. */
const WEIGHT_FLOOR = 1 / 8;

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
    return closeIn(mission, { low, high }, budget.share(1, STEPS_FOR_AN_OPTIMUM)).low;
  };

  let [core, bound] = [pool.slice(0, 1), 0];
  while (core.length < Math.min(LARGEST_CORE, pool.length) && bound < enough && !budget.exhausted) {
    // A place is likely to matter if it is busy, or far from the core.
    const promise = (place: number): number =>
      (weight[place] + WEIGHT_FLOOR * weight[pool[0]]) *
      Math.min(...core.map((member) => least.seconds(member, place)));
    const others = pool.filter((place) => !core.includes(place)).sort((a, b) => promise(b) - promise(a));
    let raiser: number | undefined;
    for (const place of others) {
      if (bound >= enough || budget.exhausted) break;
      if (!exceeds([...core, place], bound * RISE)) continue;
      raiser = place;
      bound = optimumOf([...core, place], bound * RISE);
    }
    if (raiser !== undefined) {
      for (const member of core.slice(1)) {
        const rest = core.filter((other) => other !== member);
        if (exceeds([...rest, raiser], bound / Math.sqrt(RISE))) core = rest;
      }
    }
    core.push(raiser ?? others[0]);
  }
  return bound;
}
