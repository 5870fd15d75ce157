import type { Budget } from '../../common/budget';
import { walkPeak } from '../problem/walks';
import { walkWithin, type SmallMission } from './search';
import { StateSet } from './state-set';

/** Peaks this close are one peak: the difference is rounding. */
export const SAME_PEAK = 1e-10;

/** A bracket whose ends are within this ratio is narrow. */
const NARROW = 1.02;
/** The steps allowed for deciding one peak, in the first pass and then in each against the last. */
const FIRST_STEPS = 30_000;
const STEP_GROWTH = 3;
/** Tries on either side of a peak that could not be decided. */
const PROBES = 2;

/** What is known of the optimum: it is at least `low`, and some walk reaches `high`. */
interface Bracket {
  low: number;
  high: number;
}

/**
 * Closes in on the optimum, by halving while the bracket is wide and then by asking for anything better than the best.
 * A peak that takes too long to decide is left for a later pass with more steps. `onWalk` gets each better walk.
 */
export function closeIn(
  mission: SmallMission,
  known: Bracket,
  budget: Budget,
  onWalk?: (walk: number[]) => void,
): Bracket {
  const size = mission.weights.length;
  let { low, high } = known;
  let deadAtBest = new StateSet(size);
  const decide = (peak: number, steps: number, dead = new StateSet(size)): boolean => {
    const result = walkWithin(mission, peak, budget.share(1, steps), dead);
    if (result.kind === 'impossible') low = peak;
    if (result.kind === 'found') {
      high = Math.min(
        peak,
        walkPeak(result.walk, mission.weights, (from, to) => mission.legs[from * size + to]),
      );
      deadAtBest = dead;
      onWalk?.(result.walk);
    }
    return result.kind !== 'not-found';
  };
  const isOpen = (): boolean => low < high * (1 - 2 * SAME_PEAK) && !budget.exhausted;

  for (let steps = FIRST_STEPS; isOpen(); steps *= STEP_GROWTH) {
    // A bound that came from a few of the sites is often the optimum itself.
    if (low > 0 && low === known.low) decide(low * (1 + SAME_PEAK), steps / 2);
    let undecided: Bracket | undefined;
    while (isOpen() && !undecided && high > NARROW * low) {
      const peak = (low + high) / 2;
      if (!decide(peak, steps)) undecided = { low: peak, high: peak };
    }
    for (let probe = 0; undecided && probe < PROBES && isOpen(); probe++) {
      const [below, above] = [(low + undecided.low) / 2, (high + undecided.high) / 2];
      if (below < high && below > low && !decide(below, steps / 2)) undecided.low = below;
      if (above < high && above > low && !decide(above, steps / 2)) undecided.high = above;
    }
    while (isOpen()) {
      const decided = decide(high * (1 - SAME_PEAK), 2 * steps, deadAtBest);
      if (!decided || high > NARROW * low) break;
    }
  }
  return { low: low < high * (1 - 2 * SAME_PEAK) ? low : high, high };
}
