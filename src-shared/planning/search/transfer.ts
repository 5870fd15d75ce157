import type { Problem } from '../problem/problem';
import { Neighbours } from './neighbours';
import { cheapestBerth } from './reach/berths';
import { energyRise, EXPONENTIALS, type AnnealingState, type RouteSearch } from './route-search';
import type { ScoredWalk } from './scored-walk';

const LARGEST_GROUP = 12;
const CHANCE_OF_EXCHANGE = 0.4;

/** Moves sites, with all of their calls, from one route to another. */
export class Transfers {
  private readonly owner: (RouteSearch | undefined)[];
  private readonly leaving: Uint8Array;
  private readonly neighbours: Neighbours;

  constructor(
    private readonly problem: Problem,
    private readonly state: AnnealingState,
    private readonly routes: RouteSearch[],
  ) {
    this.owner = problem.places.map(() => undefined);
    this.neighbours = Neighbours.of(problem);
    this.leaving = new Uint8Array(this.owner.length);
    for (const route of routes) for (const place of route.current.stops()) this.owner[place] = route;
  }

  /** Tries one transfer or exchange. Returns whether it was made. */
  attempt(peak: number): boolean {
    const { state, routes } = this;
    const { random } = state;
    const { problem } = this;
    const giver = routes[random.below(routes.length)];
    const stop = random.below(giver.current.length);
    const site = giver.current.walk[stop];
    const neighbour = this.neighbours.draw(site, random);
    const taker =
      neighbour === site || neighbour === problem.base ? routes[random.below(routes.length)] : this.owner[neighbour];
    state.steps += 2;
    if (!taker || taker === giver || site === problem.base) return false;

    const given = this.groupAt(giver.current, stop);
    const meeting = taker.current.walk.indexOf(neighbour);
    const exchanges = random.next() < CHANCE_OF_EXCHANGE && meeting >= 0 && meeting < taker.current.length;
    const returned = exchanges ? this.groupAt(taker.current, meeting) : [];
    const fits = this.rebuild(giver, given, returned, peak) && this.rebuild(taker, returned, given, peak);
    if (!fits) return false;

    giver.scoreTrial();
    taker.scoreTrial();
    const change = (part: 'total' | 'excess'): number =>
      giver.trial[part] + taker.trial[part] - giver.current[part] - taker.current[part];
    const total = state.total + change('total');
    const allowed = state.temperature * EXPONENTIALS[random.below(EXPONENTIALS.length)];
    if (!(energyRise(state, total, change('excess')) < allowed)) return false;
    state.total = total;
    giver.adoptTrial();
    taker.adoptTrial();
    for (const each of given) this.owner[each] = taker;
    for (const each of returned) this.owner[each] = giver;
    return true;
  }

  /** A few sites that follow each other from a stop, in either direction. */
  private groupAt({ walk, length }: ScoredWalk, stop: number): number[] {
    const { random } = this.state;
    const size = Math.min(LARGEST_GROUP, length, Math.floor(1 / (1 - random.next())));
    const direction = random.next() < 0.5 ? 1 : length - 1;
    const group: number[] = [];
    for (let step = 0; step < size; step++) {
      const place = walk[(stop + direction * step) % length];
      if (place === this.problem.base || group.includes(place)) break;
      group.push(place);
    }
    return group;
  }

  /** Writes the route's trial walk: without one group, and with the other as often as its busiest site needs. */
  private rebuild(route: RouteSearch, lost: number[], gained: number[], peak: number): boolean {
    const { leaving } = this;
    const { berths } = this.problem;
    const { current, trial } = route;
    for (const site of lost) leaving[site] = 1;
    const legs = gained.length === 0 ? [] : this.cheapestLegs(route, gained, peak);
    let length = 0;
    const append = (place: number, berth: number): void => {
      if (length > 0 && trial.walk[length - 1] === place) return;
      trial.berth[length] = berth;
      trial.walk[length++] = place;
    };
    for (let stop = 0, next = 0; stop < current.length; stop++) {
      if (leaving[current.walk[stop]] === 0) append(current.walk[stop], current.berth[stop]);
      if (legs[next] !== stop) continue;
      next++;
      const backwards = this.detour(current, stop, gained, true) < this.detour(current, stop, gained, false);
      const after = current.berth[stop + 1 === current.length ? 0 : stop + 1];
      for (const site of backwards ? gained.toReversed() : gained) {
        const before = length > 0 ? trial.berth[Math.min(length, trial.capacity) - 1] : after;
        append(site, berths ? cheapestBerth(berths, site, before, after) : site);
      }
    }
    for (const site of lost) leaving[site] = 0;
    this.state.steps += current.length * (gained.length === 0 ? 0.2 : 1);
    trial.length = length > 1 && trial.walk[0] === trial.walk[length - 1] ? length - 1 : length;
    return length > 0 && length <= trial.capacity;
  }

  /** The legs on which to call: the cheapest of all, then the cheapest in each window that keeps the gaps short. */
  private cheapestLegs(route: RouteSearch, group: number[], peak: number): number[] {
    const { current } = route;
    const { end, length, period, ferries } = current;
    const { perSecond } = route.estimator.prices;
    const weight = group.reduce((most, site) => Math.max(most, this.problem.gapWeight[site]), 0);
    const longestGap = (ferries * peak * (0.85 + 0.2 * this.state.random.next())) / weight;
    const floorPrice = (0.1 * this.state.norm.power * this.state.total) / (period * this.routes.length + 1e-9);
    const costs: number[] = [];
    let first = 0;
    for (let leg = 0; leg < length; leg++) {
      const seconds = Math.min(this.detour(current, leg, group, false), this.detour(current, leg, group, true));
      costs.push(seconds * (perSecond[leg] + floorPrice));
      if (costs[leg] < costs[first]) first = leg;
    }
    const legs = [first];
    const since = (step: number): number =>
      end[(first + step) % length] - end[first] + (first + step >= length ? period : 0);
    for (let last = 0, left = Math.ceil(period / longestGap) - 1; left > 0 && last + 1 < length; left--) {
      let chosen = last + 1;
      for (let step = last + 2; step < length && since(step) - since(last) <= longestGap; step++) {
        const tooEarly = period - since(chosen) > left * longestGap;
        if (tooEarly || costs[(first + step) % length] <= costs[(first + chosen) % length]) chosen = step;
      }
      legs.push((first + chosen) % length);
      last = chosen;
    }
    return legs.sort((a, b) => a - b);
  }

  private detour({ berth, leg, length, times }: ScoredWalk, stop: number, group: number[], backwards: boolean): number {
    const entry = group[backwards ? group.length - 1 : 0];
    const exit = group[backwards ? 0 : group.length - 1];
    return (
      times.seconds(berth[stop], entry) + times.seconds(exit, berth[stop + 1 === length ? 0 : stop + 1]) - leg[stop]
    );
  }
}
