import type { Random } from '../../common/random';
import type { Problem } from '../problem/problem';

/** How many neighbours a place takes from all sites, and from each of the larger classes of busier ones. */
const NEAREST_OF_ALL = 7;
const NEAREST_IN_EACH_CLASS = 4;
const LARGER_CLASSES = 3;
/** Each class is the busiest sites of the one before, and this many times smaller. */
const CLASS_RATIO = 2.5;

/** The places that a move may put each place next to. They are worked out once for a problem. */
export class Neighbours {
  private static readonly known = new WeakMap<Problem, Neighbours>();

  /** Place `p` has the entries of `neighbours` from `firstNeighbour[p]` up to `firstNeighbour[p + 1]`. */
  private readonly firstNeighbour: Int32Array;
  private neighbours: Int32Array = new Int32Array(0);

  private constructor(private readonly problem: Problem) {
    this.firstNeighbour = new Int32Array(problem.places.length + 1);
  }

  static of(problem: Problem): Neighbours {
    const neighbours = Neighbours.known.get(problem) ?? new Neighbours(problem);
    Neighbours.known.set(problem, neighbours);
    return neighbours;
  }

  /** A place near this one, or the base, or the place itself. */
  draw(place: number, random: Random): number {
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

/** Most sweeps skip the slow sites, so a site also needs its nearest among the busier ones, class by class. */
function neighbourLists(problem: Problem): number[][] {
  const { weight, base, places } = problem;
  const lists = places.map((_, place) => new Set(base < 0 ? [place] : [place, base]));
  const busiestFirst = problem.siteIndexes().sort((a, b) => weight[b] - weight[a]);
  let wanted = NEAREST_OF_ALL;
  for (let size = problem.size; size >= 1; size = Math.floor(size / CLASS_RATIO)) {
    const nearest = problem.travel.nearestAmong(busiestFirst.slice(0, size));
    lists.forEach((list, place) => nearest(place, wanted).forEach((other) => list.add(other)));
    wanted = size * CLASS_RATIO ** LARGER_CLASSES > problem.size ? NEAREST_IN_EACH_CLASS : 1;
  }
  return lists.map((list) => [...list]);
}
