import { Random } from '../../random';
import type { Budget } from '../budget';
import type { Problem } from '../problem';
import type { Circuit } from '../timetable/timetable';
import { anneal, compareDrafts, stopsOf, type Draft } from './anneal';
import { Starts } from './starts';

/** One thread's part of a round of the search. */
export interface Generation {
  seed: number;
  tour: number[];
  separateRoutes: boolean;
  /** Walks from elsewhere, each to be annealed once. */
  newcomers: Circuit[][];
  /** The best drafts so far, best first. */
  parents: Draft[];
  /** The part of the annealings that start afresh. */
  freshShare: number;
  /** How many annealings to aim for, and the fewest steps for each stop that make one worth while. */
  annealings: number;
  leastEffort: number;
}

/** A walk of L stops gains little from more steps than this × L². */
const MOST_EFFORT = 3000;
const LARGEST_WALK_TO_VARY = 5000;
const CHANCE_OF_VARYING = 0.7;
const ZONING_SHARE = 0.5;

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
  const { tour, newcomers, parents, freshShare, annealings, leastEffort } = generation;
  const random = new Random(generation.seed);
  const starts = new Starts(problem, tour, { maxStops, separateRoutes: generation.separateRoutes }, random);
  const drafts: Draft[] = [];
  const waiting = [...newcomers];
  for (let left = annealings; left > 0 && (drafts.length === 0 || !budget.exhausted); left--) {
    const even = budget.expectedSteps / left;
    const effortFor = (stops: number): number =>
      Math.min(MOST_EFFORT * stops ** 2, Math.max(even, leastEffort * stops));
    const isNewcomer = waiting.length > 0;
    let [circuits, from]: [Circuit[] | undefined, number] = [waiting.shift(), REHEAT.newcomer];
    if (!circuits && (parents.length === 0 || random.next() < freshShare)) {
      [circuits, from] = [starts.fresh(budget.share(ZONING_SHARE, ZONING_SHARE * effortFor(problem.size))), 0];
    } else if (!circuits) {
      const parent = parents[Math.floor(parents.length * random.next() ** 2)].circuits;
      const varies = random.next() < CHANCE_OF_VARYING && stopsOf(parent) < LARGEST_WALK_TO_VARY;
      [circuits, from] = [
        varies ? starts.vary(parent) : parent,
        REHEAT.hottest + (REHEAT.coldest - REHEAT.hottest) * random.next(),
      ];
    }
    const steps = effortFor(stopsOf(circuits));
    // A remainder too small for another annealing goes to this one.
    const allowed = budget.share(
      isNewcomer ? NEWCOMER_SHARE : 1,
      budget.expectedSteps < 1.5 * steps ? Infinity : steps,
    );
    const isLong = steps > STEPS_WORTH_SHOWING;
    const draft = anneal(
      problem,
      circuits,
      { seed: random.below(2 ** 30), from, maxStops, onBest: isLong ? onBest : undefined },
      allowed,
    );
    onBest(draft);
    drafts.push(draft);
  }
  return drafts.sort(compareDrafts);
}
