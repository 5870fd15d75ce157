import type { Budget } from '../../common/budget';
import { sumOf } from '../../common/lists';
import { Random } from '../../common/random';
import type { Berths } from '../../travel/model';
import type { Problem } from '../problem/problem';
import type { AssignedWalk } from '../timetable/timetable';
import { Norm } from './norm';
import { positionsOf } from './reach/berths';
import { RouteSearch, type AnnealingState } from './route-search';
import { Transfers } from './transfer';

/** Routes as the search holds them. `peak` is by its own model, and `excess` is above 0 while they break a limit. */
export interface Draft {
  walks: AssignedWalk[];
  peak: number;
  excess: number;
}

export interface Cooling {
  seed: number;
  /** Where to begin, from 0, hot, to 1, cold. */
  from: number;
  maxStops: number;
  /** Called now and then with the best draft so far. */
  onBest?: (draft: Draft) => void;
}

/** Temperatures are in units of an average leg's part in the whole. p is 2 to the power of the squarings. */
const HOT = { temperature: 0.4, squarings: 2.7 };
const COLD = { temperature: 0.012, squarings: 9 };

/** The steps taken at one temperature. Refreshing between temperatures takes a few for each stop, and this dwarfs that. */
const STEPS_AT_A_TEMPERATURE = { forEachStop: 40, more: 2000 };
/** How many moves are drawn, for each stop of a route, before another route gets a turn. */
const DRAWS_FOR_EACH_STOP = 4;
/** The part of the steps that goes on moving sites between routes. */
const TRANSFERS_SHARE = 0.2;
/** Terms are scaled to about 1. Once their sum is this small the peak has fallen so far that they need scaling again. */
const LEAST_TOTAL = 1e-3;

/** The energy of a unit of excess. It rises at each temperature that ends past a limit, and falls at any other. */
const EXCESS_WEIGHT = { first: 0.2, least: 0.01, most: 50, rise: 1.15, fall: 0.9 };
/** In ranking drafts, mending a broken limit is expected to raise the peak by this factor, and more for each unit of excess. */
const COST_OF_MENDING = { factor: 1.05, forEachUnit: 2 };

/** A route has room to grow by the average route's stops, and by this many more. */
const SPARE_STOPS = 64;
/** How many times in one annealing its best draft is offered for show. */
const SHOWINGS = 8;

/** Best first. A draft just past a limit may still be the better one to go on from. */
export function compareDrafts(a: Draft, b: Draft): number {
  const promise = ({ peak, excess }: Draft): number =>
    excess > 0 ? peak * (COST_OF_MENDING.factor + COST_OF_MENDING.forEachUnit * excess) : peak;
  // Two infinite peaks differ by NaN.
  return promise(a) - promise(b) || 0;
}

export function stopsOf(walks: AssignedWalk[]): number {
  return sumOf(walks, (assigned) => assigned.walk.length);
}

/** Simulated annealing on the p-norm of weight × gap, with p rising as the temperature falls. */
export function anneal(problem: Problem, walks: AssignedWalk[], cooling: Cooling, budget: Budget): Draft {
  const annealing = new Annealing(problem, walks, cooling);
  let shown = 0;
  while (annealing.canImprove && !budget.exhausted) {
    const used = budget.fractionUsed;
    annealing.holdTemperature(cooling.from + (1 - cooling.from) * used, budget);
    if (used * SHOWINGS > shown + 1) {
      shown++;
      cooling.onBest?.(annealing.best);
    }
  }
  return annealing.best;
}

class Annealing {
  best: Draft;
  private readonly state: AnnealingState;
  private readonly routes: RouteSearch[];
  private readonly transfers: Transfers;
  private readonly berths: Berths | undefined;
  private peak = 0;
  private excess = 0;

  constructor(problem: Problem, walks: AssignedWalk[], { seed, maxStops }: Cooling) {
    this.state = {
      norm: new Norm(),
      random: new Random(seed),
      temperature: 0,
      excessWeight: EXCESS_WEIGHT.first,
      total: 0,
      steps: 0,
    };
    this.berths = problem.berths;
    const room = SPARE_STOPS + Math.ceil(stopsOf(walks) / walks.length);
    this.routes = walks.map((assigned) => {
      const capacity = Math.max(assigned.walk.length, Math.min(maxStops, assigned.walk.length + room));
      return new RouteSearch(problem, this.state, assigned, capacity);
    });
    this.transfers = new Transfers(problem, this.state, this.routes);
    this.best = { walks, peak: Infinity, excess: Infinity };
    for (const route of this.routes) route.refresh();
    this.record();
  }

  get canImprove(): boolean {
    return this.peak > 0 && this.peak < Infinity && this.excess < Infinity;
  }

  /** Scales the norm to the peak, and searches for a short while at one temperature. */
  holdTemperature(cooled: number, budget: Budget): void {
    const { state, routes, transfers } = this;
    const stops = sumOf(routes, (route) => route.current.length);
    state.norm.set(Math.round(HOT.squarings + (COLD.squarings - HOT.squarings) * cooled), this.peak);
    state.temperature = (HOT.temperature * (COLD.temperature / HOT.temperature) ** cooled) / stops;
    // Swinging about the limits lets the search pass through walks that break them.
    const excessWeight = state.excessWeight * (this.excess > 0 ? EXCESS_WEIGHT.rise : EXCESS_WEIGHT.fall);
    state.excessWeight = Math.min(EXCESS_WEIGHT.most, Math.max(EXCESS_WEIGHT.least, excessWeight));
    for (const route of routes) route.refresh();
    state.total = sumOf(routes, (route) => route.current.total);
    const allowed = budget.share(1, STEPS_AT_A_TEMPERATURE.forEachStop * stops + STEPS_AT_A_TEMPERATURE.more);
    // Moves within routes earn steps for transfers, and transfers spend them.
    let transferCredit = 0;
    do {
      state.steps = 0;
      const route = routes[state.random.below(routes.length)];
      const transferring = routes.length > 1 && transferCredit > 0;
      const changed = transferring
        ? transfers.attempt(this.peak)
        : route.advance(DRAWS_FOR_EACH_STOP * route.current.length);
      if (changed) this.record();
      transferCredit += state.steps * (transferring ? TRANSFERS_SHARE - 1 : TRANSFERS_SHARE);
    } while (allowed.spend(state.steps + 1) && state.total > LEAST_TOTAL);
  }

  private record(): void {
    let [peak, excess] = [0, 0];
    for (const { current } of this.routes) {
      peak = Math.max(peak, current.peak);
      excess += current.excess;
    }
    this.peak = peak;
    this.excess = excess;
    if (excess > this.best.excess || (excess === this.best.excess && peak >= this.best.peak)) return;
    const walks = this.routes.map(({ current }) => ({
      walk: current.stops(),
      ferries: current.ferries,
      at: this.berths && positionsOf(this.berths, current.berth.subarray(0, current.length)),
    }));
    this.best = { walks, peak, excess };
  }
}
