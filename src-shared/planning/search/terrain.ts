import type { Random } from '../../common/random';
import type { Problem } from '../problem/problem';

const NEAREST_OF_ALL = 7;
const NEAREST_IN_EACH_CLASS = 4;
const CLASS_RATIO = 2.5;

/** What the search needs to know about a problem, worked out once. */
export class Terrain {
  private static readonly known = new WeakMap<Problem, Terrain>();

  /** Objective for each second between the ends of two calls, of which the dwell adds nothing. */
  readonly weight: Float64Array;
  /** Scratch: the latest stop seen at each place. */
  readonly lastStop: Int32Array;
  /** Place `p` has the entries of `neighbours` from `firstNeighbour[p]` up to `firstNeighbour[p + 1]`. */
  private readonly firstNeighbour: Int32Array;
  private neighbours: Int32Array = new Int32Array(0);

  private constructor(readonly problem: Problem) {
    this.weight = problem.weight.map((weight, place) => weight * (1 - problem.share[place]));
    this.lastStop = new Int32Array(problem.places.length);
    this.firstNeighbour = new Int32Array(problem.places.length + 1);
  }

  static of(problem: Problem): Terrain {
    const terrain = Terrain.known.get(problem) ?? new Terrain(problem);
    Terrain.known.set(problem, terrain);
    return terrain;
  }

  /** A place near this one, or the base, or the place itself. */
  randomNeighbour(place: number, random: Random): number {
    const { firstNeighbour } = this;
    if (this.neighbours.length === 0) this.findNeighbours();
    return this.neighbours[firstNeighbour[place] + random.below(firstNeighbour[place + 1] - firstNeighbour[place])];
  }

  /** Put off until needed, since a large mission with little time never gets as far as a move. */
  private findNeighbours(): void {
    const lists = neighbourLists(this.problem);
    lists.forEach((list, place) => (this.firstNeighbour[place + 1] = this.firstNeighbour[place] + list.length));
    this.neighbours = Int32Array.from(lists.flat());
  }
}

/** Most laps skip the slow sites, so a site also needs its nearest among the busier ones, class by class. */
function neighbourLists(problem: Problem): number[][] {
  const { weight, base, places } = problem;
  const lists = places.map((_, place) => new Set(base < 0 ? [place] : [place, base]));
  const busiestFirst = problem.siteIndexes().sort((a, b) => weight[b] - weight[a]);
  let wanted = NEAREST_OF_ALL;
  for (let size = problem.size; size >= 1; size = Math.floor(size / CLASS_RATIO)) {
    const nearest = problem.nearestAmong(busiestFirst.slice(0, size));
    lists.forEach((list, place) => nearest(place, wanted).forEach((other) => list.add(other)));
    wanted = size * CLASS_RATIO ** 3 > problem.size ? NEAREST_IN_EACH_CLASS : 1;
  }
  return lists.map((list) => [...list]);
}
