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
  /** More patterns of sweeps to choose each fresh start from. */
  extraPatterns?: number;
  /** How far into the cooling a parent begins; by default, drawn at random. */
  reheat?: number;
}

/** A walk of L stops gains little from more steps than this × L². */
const MOST_EFFORT = 3000;

/** A variation takes about this many steps for each stop to pay off. With fewer left, a parent is annealed as it is. */
const EFFORT_TO_VARY = 40_000;
const CHANCE_OF_VARYING = 0.7;
/** Parents are drawn by a uniform number to this power, which favours the best. */
const PARENT_BIAS = 2;

/** Sharing the sites among a fleet may take this much of what one annealing gets. */
const DISTRICTS_SHARE = 0.5;
/** The most of what is left that a newcomer gets. In a short run it could otherwise leave no time for a fresh start. */
const NEWCOMER_SHARE = 0.3;
/** An annealing that would take more than this much of what is left takes all of it, since the rest is too little for another. */
const NEARLY_ALL = 0.7;

/** A shorter annealing is over too soon for the drafts on its way to be worth timing and drawing. */
const STEPS_WORTH_SHOWING = 5e6;

/** How far into the cooling a walk that is already good begins. */
const REHEAT = { hottest: 0.12, coldest: 0.62, newcomer: 0.4 };

/** Walks to anneal, and how far into the cooling they begin. */
interface Start {
  walks: AssignedWalk[];
  from: number;
}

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

  /** So many annealings' worth of what is left. It is no count of steps, so a slow machine still makes every annealing. */
  const portion = (stops: number, worth: number): Budget => {
    const evenShare = 1 / (annealings - drafts.length);
    const leastShare = (leastEffort * stops) / Math.max(1, budget.expectedSteps);
    const wanted = worth * Math.max(evenShare, leastShare);
    const fraction = wanted > NEARLY_ALL ? worth : wanted;
    const most = drafts.length < newcomers.length ? NEWCOMER_SHARE : 1;
    return budget.share(Math.min(most, fraction), worth * MOST_EFFORT * stops ** 2);
  };

  const startFromParent = (): Start => {
    const { walks } = parents[Math.floor(parents.length * random.next() ** PARENT_BIAS)];
    const stops = stopsOf(walks);
    const stepsToVary = stops * Math.min(EFFORT_TO_VARY, MOST_EFFORT * stops);
    const varies = random.next() < CHANCE_OF_VARYING && budget.expectedSteps > stepsToVary;
    const from = reheat ?? REHEAT.hottest + (REHEAT.coldest - REHEAT.hottest) * random.next();
    return { walks: varies ? starts.vary(walks) : walks, from };
  };

  const nextStart = (): Start => {
    if (drafts.length < newcomers.length) return { walks: newcomers[drafts.length], from: REHEAT.newcomer };
    if (parents.length > 0 && random.next() >= freshShare) return startFromParent();
    return { walks: starts.fresh(portion(problem.size, DISTRICTS_SHARE), extraPatterns), from: 0 };
  };

  while (drafts.length < annealings && (drafts.length === 0 || !budget.exhausted)) {
    const { walks, from } = nextStart();
    const allowed = portion(stopsOf(walks), 1);
    const isLong = allowed.expectedSteps > STEPS_WORTH_SHOWING;
    const cooling = { seed: random.nextSeed(), from, maxStops, onBest: isLong ? onBest : undefined };
    const draft = anneal(problem, walks, cooling, allowed);
    onBest(draft);
    drafts.push(draft);
  }
  return drafts.sort(compareDrafts);
}
