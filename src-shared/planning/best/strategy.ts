import { hasZones } from '../../mission/zones';
import { MOST_SITES_SEARCHED } from '../paper/exact/planner';
import { legRange } from '../paper/pinwheel/leg-range';
import type { PaperPlannerName } from '../paper/planners';
import { isPlainAndEven, tourIsOptimal } from '../paper/tour/planner';
import { outsidePaperModel } from '../problem/paper-model';
import type { Problem } from '../problem/problem';
import type { Tactics } from '../search/evolve';
import { discTourApplies } from '../search/reach/disc-tour';

/** How `best` spends its time. A weight is a job's part of its round, against 1 for a thread's whole part. */
export interface Strategy {
  /** The tour is made in this part of the time, beside the first bound and short runs of other planners. */
  opening: { ofTime: number; withBound: boolean; seeds: Seed[]; quickSweeps?: Tactics; withDiscTour?: boolean };
  rounds: Round[];
  /** The weight of the bound in its round of the search. */
  boundWeight: number;
}

interface Seed {
  name: PaperPlannerName;
  weight: number;
}

export interface Round {
  ofTimeLeft: number;
  /** How many of the best drafts may be varied. */
  parents: number;
  tactics: Tactics;
  /** What one thread works on instead. */
  proof?: 'bound' | 'exact';
}

/** Many quick annealings from new starts at first, and a few thorough ones of the best at last. */
const FULL_ROUNDS: Round[] = [
  { ofTimeLeft: 0.25, parents: 0, tactics: { annealings: 24, leastEffort: 2000, freshShare: 1 } },
  { ofTimeLeft: 0.3, parents: 8, tactics: { annealings: 12, leastEffort: 8000, freshShare: 0.2 } },
  { ofTimeLeft: 0.45, parents: 4, tactics: { annealings: 6, leastEffort: 20_000, freshShare: 0 }, proof: 'bound' },
  { ofTimeLeft: 0.5, parents: 3, tactics: { annealings: 3, leastEffort: 20_000, freshShare: 0 } },
  { ofTimeLeft: 0.95, parents: 2, tactics: { annealings: 2, leastEffort: 20_000, freshShare: 0 } },
];

/** With little time, one thorough annealing beats many hurried ones. */
const BRIEF_ROUNDS: Round[] = [
  { ofTimeLeft: 0.25, parents: 0, tactics: { annealings: 3, leastEffort: 500, freshShare: 1 } },
  { ofTimeLeft: 0.97, parents: 2, tactics: { annealings: 1, leastEffort: 20_000, freshShare: 0 }, proof: 'bound' },
];

/** A brief run has few starts, so it chooses each from more patterns. Its parents are still rough, so they are reheated more. */
const BRIEF_TACTICS = { extraPatterns: 2, reheat: 0.08 };

/** On a large mission the opening may be all that there is time for, so it makes one start beside the tour. */
const QUICK_SWEEPS: Tactics = { annealings: 1, leastEffort: 0, freshShare: 1 };

/** With fewer steps than this for each site, a first quick tour would take the time that shortening it needs. */
const FEWEST_STEPS_TO_TOUR_TWICE = 2000;
const ONE_TOUR: Strategy = { opening: { ofTime: 0.8, withBound: true, seeds: [] }, rounds: [], boundWeight: 0 };

export const DISC_TOUR_ROUNDS = [
  { ofTimeLeft: 0.6, forEachThread: 3, afresh: true },
  { ofTimeLeft: 0.95, forEachThread: 1, afresh: false },
];

/** With reach, the last round leaves time for a polish: it takes only this much of its usual part. */
const LAST_ROUND_BEFORE_POLISH = { full: 0.75, brief: 0.9 };

const FEWEST_STEPS_FOR_FULL_RUN = { inAll: 20e6, forEachSite: 75_000 };
const MOST_SITES_SEEDED = { full: 2000, brief: 25 };
const ABOUT_EQUAL = 1.05;
const PAPER_SEEDS: Seed[] = [
  { name: 'hst', weight: 0.4 },
  { name: 'pinwheel', weight: 0.2 },
];

export function exactApplies(problem: Problem): boolean {
  return problem.size <= MOST_SITES_SEARCHED && outsidePaperModel(problem) === undefined;
}

/** On a matrix of equal legs the problem is pinwheel scheduling, where folding finds what annealing seldom does. */
export function suitsPinwheel(problem: Problem): boolean {
  if (problem.travel.followsPositions || outsidePaperModel(problem)) return false;
  const { shortest, longest } = legRange(problem);
  return longest <= ABOUT_EQUAL * shortest;
}

export function suitsDiscTour(problem: Problem): boolean {
  return discTourApplies(problem) && isPlainAndEven(problem);
}

export function strategyFor(problem: Problem, stepsForEachThread: number): Strategy {
  if (tourIsOptimal(problem) && stepsForEachThread < FEWEST_STEPS_TO_TOUR_TWICE * problem.size) return ONE_TOUR;
  const { inAll, forEachSite } = FEWEST_STEPS_FOR_FULL_RUN;
  const brief = stepsForEachThread < Math.max(inAll, forEachSite * problem.size);
  // A brief run does better to skip the paper's planners, unless a matrix may be one of the metrics that they suit.
  const seeded = problem.size <= MOST_SITES_SEEDED[brief && problem.travel.followsPositions ? 'brief' : 'full'];
  const seeds = seeded && !tourIsOptimal(problem) && !suitsDiscTour(problem) ? paperSeeds(problem) : [];
  if (exactApplies(problem)) seeds.push({ name: 'exact', weight: 2 });
  const rounds = exactApplies(problem) ? roundsBeforeExact(problem.size) : usualRounds(problem, brief);
  const isLarge = problem.size > MOST_SITES_SEEDED.full;
  const quickSweeps = brief && isLarge && !tourIsOptimal(problem) ? QUICK_SWEEPS : undefined;
  return {
    opening: {
      ofTime: brief && !seeded ? 0.03 : 0.06,
      withBound: !brief,
      seeds,
      quickSweeps,
      withDiscTour: discTourApplies(problem),
    },
    rounds: brief ? rounds.map((round) => ({ ...round, tactics: { ...round.tactics, ...BRIEF_TACTICS } })) : rounds,
    boundWeight: brief ? 0.2 : 1,
  };
}

/** A pinwheel's legs join sites at random. Among zones each would need a search, for a walk that is of no use on a map. */
function paperSeeds({ mission }: Problem): Seed[] {
  return PAPER_SEEDS.filter(({ name }) => name !== 'pinwheel' || !hasZones(mission));
}

function usualRounds({ hasReach }: Problem, brief: boolean): Round[] {
  const rounds = brief ? BRIEF_ROUNDS : FULL_ROUNDS;
  if (!hasReach) return rounds;
  const last = rounds[rounds.length - 1];
  return rounds.with(-1, { ...last, ofTimeLeft: last.ofTimeLeft * LAST_ROUND_BEFORE_POLISH[brief ? 'brief' : 'full'] });
}

/** A small mission's annealing is soon over, which leaves most of the time for the exact search. */
function roundsBeforeExact(sites: number): Round[] {
  const pace = sites <= 10 ? 0.05 : 0.2;
  const hurried = FULL_ROUNDS.map((round) => ({ ...round, ofTimeLeft: round.ofTimeLeft * pace }));
  return [...hurried, { ...FULL_ROUNDS[1], ofTimeLeft: 0.98, proof: 'exact' }];
}
