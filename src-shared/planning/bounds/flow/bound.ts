import type { Budget } from '../../../common/budget';
import { byImportance, type Survey } from '../survey';
import { networkOf } from './network';
import { Relaxation } from './relaxation';

/** The sites in a network, and how many times more each next one has. */
const FIRST_SITES = 50;
const MOST_SITES = 600;
const GROWTH = 2;
/** A larger network is begun only while this much of the budget is unused: its first rounds prove little. */
const LEFT_TO_GROW = 0.5;
/** More sites will not make up for falling this far short of the known bound. */
const FAR_BEHIND = 0.8;
const MOST_ROUNDS = 200;
/** A site that forces less travel than this share of the known bound is left out. */
const NEGLIGIBLE = 1e-5;

/** The peak that is tried, against the bound: at first, and at the least. */
const ABOVE_BOUND = { first: 1.001, least: 1.0003 };
/** The next peak is the last times the ferries needed over those there are, within these limits and damped by this power. */
const PEAK_STEP = { least: 0.98, most: 1.2, damping: 0.8 };
/** A proof must need this many times the ferries that there are, so that rounding cannot make one. */
const PROOF_MARGIN = 1 + 1e-6;
/** A round that raises the bound by less has stalled. */
const NOTABLE_RISE = 1.001;

/**
 * When to leave a network. It is kept while it promises this much gain, judged by its outlook now and so many rounds
 * ago. After so many stalled rounds, what is still unproven is taken to stay so. The last network is kept longest.
 */
const PATIENCE_BEFORE_GROWING = { gain: 0.04, roundsCompared: 2, stalledRounds: 2 };
const PATIENCE_AT_LAST = { gain: 0.001, roundsCompared: 6, stalledRounds: 15 };
/** An outlook that stays under the bound even after this many more changes like the last is hopeless. */
const CHANGES_HOPED_FOR = 4;
const STEPS_FOR_A_COLUMN = 8;

/**
 * The flow bound, for any fleet, link and base. It asks how the fleet's time could be shared between legs and waits so
 * that every site is covered, and raises the peak for as long as the answer takes more ferries than there are.
 * It begins with the sites that force most travel, and takes in more whenever those have little left to give.
 */
export function flowBound(survey: Survey, budget: Budget, known: number, upperBound: number): number {
  const ranked = byImportance(survey, NEGLIGIBLE * known).slice(0, MOST_SITES);
  if (ranked.length === 0 || !(known > 0) || known >= upperBound || budget.exhausted) return known;
  const moving = survey.problem.fleet.count - survey.totalShare;
  let count = FIRST_SITES;
  let relaxation = new Relaxation(networkOf(survey, ranked, count));
  let bound = known;
  let peak = known * ABOVE_BOUND.first;
  /** For each round, latest first, the peak that this network's solution points to. */
  let outlook: number[] = [];
  let stalled = 0;

  for (let round = 0; round < MOST_ROUNDS && !budget.exhausted && bound < upperBound; round++) {
    const { proven, estimate } = relaxation.round(peak, budget);
    const surplus = (ferries: number): number => (ferries - survey.totalShare) / moving;
    const proves = surplus(proven) > PROOF_MARGIN;
    stalled = proves && peak > NOTABLE_RISE * bound ? 0 : stalled + 1;
    if (proves) bound = Math.max(bound, peak);
    outlook.unshift(peak * surplus(estimate));
    const step = Math.min(PEAK_STEP.most, Math.max(PEAK_STEP.least, surplus(proven))) ** PEAK_STEP.damping;
    peak = Math.min(upperBound, Math.max(bound * ABOVE_BOUND.least, peak * step));

    const mayGrow = count < ranked.length && 1 - budget.fractionUsed > LEFT_TO_GROW;
    const patience = mayGrow ? PATIENCE_BEFORE_GROWING : PATIENCE_AT_LAST;
    const [now] = outlook;
    const change = Math.abs(now - (outlook[patience.roundsCompared] ?? 0));
    // The outlook ignores where the sites left out may spend their transfers, so part of it may never be proven.
    const unproven = stalled > patience.stalledRounds ? 0 : Math.max(0, now / bound - 1);
    const hopeless = now + CHANGES_HOPED_FOR * change < bound;
    if (unproven + change / bound > patience.gain && !hopeless) continue;
    if (!mayGrow || (count > FIRST_SITES && now < FAR_BEHIND * bound)) break;
    count = Math.ceil(count * GROWTH);
    relaxation = new Relaxation(networkOf(survey, ranked, count), relaxation);
    budget.spend(STEPS_FOR_A_COLUMN * relaxation.network.size ** 2);
    outlook = [];
    stalled = 0;
  }
  return bound;
}
