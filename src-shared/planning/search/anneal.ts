import type { Budget } from '../../common/budget';
import { sumOf } from '../../common/lists';
import { Random } from '../../common/random';
import type { Problem } from '../problem/problem';
import type { AssignedWalk } from '../timetable/timetable';
import { Norm } from './norm';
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

const TRANSFERS_SHARE = 0.2;
const SHOWINGS = 8;

/** Best first. A draft just past a limit may still be the better one to go on from. */
export function compareDrafts(a: Draft, b: Draft): number {
  const promise = ({ peak, excess }: Draft): number => (excess > 0 ? peak * (1.05 + 2 * excess) : peak);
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
  private peak = 0;
  private excess = 0;

  constructor(problem: Problem, walks: AssignedWalk[], { seed, maxStops }: Cooling) {
    this.state = {
      norm: new Norm(),
      random: new Random(seed),
      temperature: 0,
      excessWeight: 0.2,
      total: 0,
      steps: 0,
    };
    const room = 64 + Math.ceil(stopsOf(walks) / walks.length);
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

  /** A short run at one temperature, after which the norm is scaled to the peak again. */
  holdTemperature(cooled: number, budget: Budget): void {
    const { state, routes, transfers } = this;
    const stops = sumOf(routes, (route) => route.current.length);
    state.norm.set(Math.round(HOT.squarings + (COLD.squarings - HOT.squarings) * cooled), this.peak);
    state.temperature = (HOT.temperature * (COLD.temperature / HOT.temperature) ** cooled) / stops;
    // Swinging about the limits lets the search pass through walks that break them.
    state.excessWeight = Math.min(50, Math.max(0.01, state.excessWeight * (this.excess > 0 ? 1.15 : 0.9)));
    for (const route of routes) route.refresh();
    state.total = sumOf(routes, (route) => route.current.total);
    const stage = budget.share(1, 40 * stops + 2000);
    let transferCredit = 0;
    do {
      state.steps = 0;
      const route = routes[state.random.below(routes.length)];
      const transferring = routes.length > 1 && transferCredit > 0;
      if (transferring ? transfers.attempt(this.peak) : route.advance(4 * route.current.length)) this.record();
      transferCredit += state.steps * (transferring ? TRANSFERS_SHARE - 1 : TRANSFERS_SHARE);
    } while (stage.spend(state.steps + 1) && state.total > 1e-3);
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
    const walks = this.routes.map(({ current }) => ({ walk: current.stops(), ferries: current.ferries }));
    this.best = { walks, peak, excess };
  }
}
