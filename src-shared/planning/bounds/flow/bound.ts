import type { Budget } from '../../../common/budget';
import { byImportance, type Survey } from '../survey';
import { networkOf } from './network';
import { Relaxation } from './relaxation';

const FIRST_SITES = 50;
const MOST_SITES = 600;
const GROWTH = 2;
/** A larger network is begun only while this much of the budget is unused: its first rounds prove little. */
const LEFT_TO_GROW = 0.5;
/** The gain that a network must still promise for the search to stay with it. */
const WORTH_STAYING = 0.04;
/** More sites will not make up for falling this far short of the known bound. */
const FAR_BEHIND = 0.8;
const MOST_ROUNDS = 200;

/**
 * The flow bound, for any fleet, link and base. It asks how the fleet's time could be shared between legs and waits so
 * that every site is covered, and raises the peak for as long as the answer takes more ferries than there are.
 * It begins with the sites that force most travel, and takes in more whenever those have little left to give.
 */
export function flowBound(survey: Survey, budget: Budget, known: number, upperBound: number): number {
  const ranked = byImportance(survey, 1e-5 * known).slice(0, MOST_SITES);
  if (ranked.length === 0 || !(known > 0) || known >= upperBound || budget.exhausted) return known;
  const moving = survey.problem.fleet.count - survey.totalShare;
  let count = FIRST_SITES;
  let relaxation = new Relaxation(networkOf(survey, ranked, count));
  let [bound, peak] = [known, known * 1.001];
  /** Round by round, the peak that this network's solution points to. */
  let outlook: number[] = [];
  let stalled = 0;

  for (let round = 0; round < MOST_ROUNDS && !budget.exhausted && bound < upperBound; round++) {
    const { proven, estimate } = relaxation.round(peak, budget);
    const surplus = (ferries: number): number => (ferries - survey.totalShare) / moving;
    const proves = surplus(proven) > 1 + 1e-6;
    stalled = proves && peak > 1.001 * bound ? 0 : stalled + 1;
    if (proves) bound = Math.max(bound, peak);
    outlook.unshift(peak * surplus(estimate));
    peak = Math.min(upperBound, Math.max(bound * 1.0003, peak * Math.min(1.2, Math.max(0.98, surplus(proven))) ** 0.8));

    const mayGrow = count < ranked.length && 1 - budget.fractionUsed > LEFT_TO_GROW;
    const [now, before = 0] = [outlook[0], outlook[mayGrow ? 2 : 6]];
    // The outlook overlooks where the sites left out may spend their transfers, so part of it may never be proven.
    const unproven = stalled > (mayGrow ? 2 : 15) ? 0 : Math.max(0, now / bound - 1);
    const toGain = unproven + Math.abs(now - before) / bound;
    const hopeless = now + 4 * Math.abs(now - before) < bound;
    if (toGain > (mayGrow ? WORTH_STAYING : 0.001) && !hopeless) continue;
    if (!mayGrow || (count > FIRST_SITES && now < FAR_BEHIND * bound)) break;
    count = Math.ceil(count * GROWTH);
    relaxation = new Relaxation(networkOf(survey, ranked, count), relaxation);
    budget.spend(8 * relaxation.network.size ** 2);
    [outlook, stalled] = [[], 0];
  }
  return bound;
}
