import type { Budget } from '../../common/budget';
import { Random } from '../../common/random';
import type { Problem } from '../problem/problem';
import type { AssignedWalk } from '../timetable/timetable';
import { anneal, compareDrafts, stopsOf, type Draft } from './anneal';
import { Starts } from './starts';

/** One thread's part of a round of the search. */
export interface Generation {
  seed: number;
  tour: number[];
  separateRoutes: boolean;
  /** Walks from elsewhere, each to be annealed once. */
  newcomers: AssignedWalk[][];
  /** The best drafts so far, best first. */
  parents: Draft[];
  tactics: Tactics;
}

export interface Tactics {
  /** The part of the annealings that start afresh. */
  freshShare: number;
  /** How many annealings to aim for, and the fewest steps for each stop that make one worth while. */
  annealings: number;
  leastEffort: number;
  /** More patterns of laps to choose each fresh start from. */
  extraPatterns?: number;
  /** How far into the cooling a parent begins; by default, drawn at random. */
  reheat?: number;
}

/** A walk of L stops gains little from more steps than this × L². */
const MOST_EFFORT = 3000;

/** A variation takes about this many steps for each stop to pay off. */
const EFFORT_TO_VARY = 40_000;
const CHANCE_OF_VARYING = 0.7;
const DISTRICTS_SHARE = 0.5;

/** In a short run, one newcomer could otherwise leave no time for a fresh start. */
const NEWCOMER_SHARE = 0.3;

const STEPS_WORTH_SHOWING = 5e6;

/** How far into the cooling a walk that is already good begins. */
const REHEAT = { hottest: 0.12, coldest: 0.62, newcomer: 0.4 };

/** Anneals new starts and variations of the parents. Returns the drafts made, best first. */
export function evolve(
  problem: Problem,
  generation: Generation,
  maxStops: number,
  budget: Budget,
  onBest: (draft: Draft) => void,
): Draft[] {
  const { tour, separateRoutes, newcomers, parents } = generation;
  const { freshShare, annealings, leastEffort, extraPatterns, reheat } = generation.tactics;
  const random = new Random(generation.seed);
  const starts = new Starts(problem, tour, { maxStops, separateRoutes }, random);
  const drafts: Draft[] = [];

  const nextStart = (districtBudget: () => Budget): { walks: AssignedWalk[]; from: number } => {
    if (drafts.length < newcomers.length) return { walks: newcomers[drafts.length], from: REHEAT.newcomer };
    if (parents.length === 0 || random.next() < freshShare)
      return { walks: starts.fresh(districtBudget(), extraPatterns), from: 0 };
    const parent = parents[Math.floor(parents.length * random.next() ** 2)].walks;
    const stops = stopsOf(parent);
    const varies =
      random.next() < CHANCE_OF_VARYING && budget.expectedSteps > stops * Math.min(EFFORT_TO_VARY, MOST_EFFORT * stops);
    const from = reheat ?? REHEAT.hottest + (REHEAT.coldest - REHEAT.hottest) * random.next();
    return { walks: varies ? starts.vary(parent) : parent, from };
  };

  for (let left = annealings; left > 0 && (drafts.length === 0 || !budget.exhausted); left--) {
    /** A part of what is left, rather than a count of steps, so that a slow machine still makes every annealing. */
    const portion = (stops: number, ofEffort: number): Budget => {
      const fraction = ofEffort * Math.max(1 / left, (leastEffort * stops) / Math.max(1, budget.expectedSteps));
      const most = newcomers.length > drafts.length ? NEWCOMER_SHARE : 1;
      // A remainder too small for another annealing goes to this one.
      return budget.share(
        Math.min(most, fraction > 0.7 ? Math.min(1, ofEffort) : fraction),
        ofEffort * MOST_EFFORT * stops ** 2,
      );
    };
    const { walks, from } = nextStart(() => portion(problem.size, DISTRICTS_SHARE));
    const allowed = portion(stopsOf(walks), 1);
    const isLong = allowed.expectedSteps > STEPS_WORTH_SHOWING;
    const cooling = { seed: random.below(2 ** 30), from, maxStops, onBest: isLong ? onBest : undefined };
    const draft = anneal(problem, walks, cooling, allowed);
    onBest(draft);
    drafts.push(draft);
  }
  return drafts.sort(compareDrafts);
}
