import type { Budget } from '../../common/budget';
import { walkPeak } from '../problem/walks';
import { walkWithin, type SmallMission } from './search';
import { StateSet } from './state-set';

/** Peaks this close are one peak: the difference is rounding. */
export const SAME_PEAK = 1e-10;

/** What is known of the optimum: it is at least `low`, and some schedule reaches `high`. */
interface Bracket {
  low: number;
  high: number;
}

/**
 * Closes in on the optimum, by halving while the bracket is wide and then by asking for anything better than the best.
 * A peak that takes too long to decide is left for a later pass with more steps. `onWalk` gets each better cycle.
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

  for (let steps = 30_000; isOpen(); steps *= 3) {
    // A bound that came from a few of the sites is often the optimum itself.
    if (low > 0 && low === known.low) decide(low * (1 + SAME_PEAK), steps / 2);
    let undecided: Bracket | undefined;
    while (isOpen() && !undecided && high > 1.02 * low) {
      const peak = (low + high) / 2;
      if (!decide(peak, steps)) undecided = { low: peak, high: peak };
    }
    for (let probe = 0; undecided && probe < 2 && isOpen(); probe++) {
      const [below, above] = [(low + undecided.low) / 2, (high + undecided.high) / 2];
      if (below < high && below > low && !decide(below, steps / 2)) undecided.low = below;
      if (above < high && above > low && !decide(above, steps / 2)) undecided.high = above;
    }
    while (isOpen() && decide(high * (1 - SAME_PEAK), 2 * steps, deadAtBest) && high <= 1.02 * low);
  }
  return { low: low < high * (1 - 2 * SAME_PEAK) ? low : high, high };
}
