import type { Budget } from '../../../common/budget';
import { walkPeak, withoutRepeats } from '../../problem/walks';
import { density } from './density';
import { takeSlots, unfoldedLength, unfoldSlots } from './fold';
import { foldSchedule } from './schedule';

/** A cycle of sites that are all one step apart. Peaks are in weight times steps. */
interface UniformCycle {
  cycle: number[];
  peak: number;
  /** No schedule has a lower peak. */
  leastPeak: number;
}

/** Lets a peak that is a whole multiple of a weight survive rounding. */
const NUDGE = 1 + 1e-12;

/**
 * Theorem 11: a cycle within 4/3 of the optimum on a uniform metric, unless that takes more than `maxLength` calls.
 * The budget goes on lowering the peak further. It is never worse than calling at the sites in their given order.
 */
export function uniformCycle(weights: readonly number[], maxLength: number, budget: Budget): UniformCycle {
  const peakOf = (cycle: number[]): number => (weights.length < 2 ? 0 : walkPeak(cycle, weights, () => 1));
  let cycle = [...weights.keys()];
  let peak = peakOf(cycle);
  if (peak === 0) return { cycle, peak, leastPeak: 0 };

  const leastPeak = leastUnrefuted(weights, peak);
  const tryPeak = (target: number, shortest = false): boolean => {
    const found = cappedCycle(periodsAt(weights, target), maxLength, shortest, budget);
    if (found && (peakOf(found) < peak || found.length < cycle.length)) [cycle, peak] = [found, peakOf(found)];
    return found !== undefined;
  };
  let low = leastPeak;
  if (peak > (4 / 3) * leastPeak && !tryPeak((4 / 3) * leastPeak)) low = (4 / 3) * leastPeak;
  else if (peak > leastPeak && !budget.exhausted) tryPeak(leastPeak);
  while (peak > 1.005 * low && !budget.exhausted) {
    const target = Math.sqrt(low * peak);
    if (!tryPeak(target)) low = target;
  }
  if (cycle.length > weights.length && !budget.exhausted) tryPeak(peak, true);
  return { cycle, peak, leastPeak };
}

function periodsAt(weights: readonly number[], peak: number): number[] {
  return weights.map((weight) => Math.floor((peak / weight) * NUDGE));
}

/** Lemma 9, repaired: a search for the least peak that `refuted` lets pass. Every lower one is out of reach. */
function leastUnrefuted(weights: readonly number[], reached: number): number {
  let [low, high] = [0, reached];
  while (high - low > 1e-10 * high) {
    const middle = (low + high) / 2;
    if (refuted(periodsAt(weights, middle))) low = middle;
    else high = middle;
  }
  // A peak is a whole multiple of some weight, so the optimum is at least the next such multiple.
  const periods = periodsAt(weights, low);
  return weights.reduce(
    (least, weight, site) => (weight > 0 ? Math.min(least, (periods[site] + 1) * weight) : least),
    high,
  );
}

/** Proposition 7, again and again: a site with period 2 takes every other slot, which halves the others' periods. */
function refuted(periods: number[]): boolean {
  if (periods.length < 2) return periods[0] < 1;
  if (periods.some((period) => period < 2) || density(periods) > 1 + 1e-12) return true;
  const alternate = periods.indexOf(2);
  return alternate >= 0 && refuted(halvedWithout(periods, alternate));
}

function halvedWithout(periods: number[], site: number): number[] {
  return periods.toSpliced(site, 1).map((period) => Math.floor(period / 2));
}

/** A cycle that keeps the periods and fits the length. Slow sites get shorter periods than they need, to that end. */
function cappedCycle(periods: number[], maxLength: number, shortest: boolean, budget: Budget): number[] | undefined {
  if (periods.length === 1) return periods[0] >= 1 && maxLength >= 1 ? [0] : undefined;
  let best: number[] | undefined;
  const longest = periods.reduce((most, period) => Math.max(most, period));
  for (
    let cap = Math.min(longest, maxLength);
    cap >= periods.length && (shortest || !best);
    cap = Math.floor(0.7 * cap)
  ) {
    const schedule = foldSchedule(periods.map((period) => Math.min(period, cap)));
    budget.spend(20 * periods.length + (schedule ? 2000 : 40_000));
    if (!schedule) break;
    const length = unfoldedLength(schedule);
    if (length <= Math.min(maxLength, (best?.length ?? Infinity) - 1)) best = takeSlots(unfoldSlots(schedule), length);
  }
  if (best) return withoutRepeats(best);

  const alternate = periods.findIndex((period) => period === 2 || period === 3);
  const rest =
    alternate < 0 ? undefined : cappedCycle(halvedWithout(periods, alternate), maxLength >> 1, shortest, budget);
  return rest?.flatMap((site) => [alternate, site < alternate ? site : site + 1]);
}
