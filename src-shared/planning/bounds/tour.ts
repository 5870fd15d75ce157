import type { Budget } from '../../common/budget';
import type { LeastTimes } from '../../travel/model';
import { heldKarp } from './held-karp';
import type { Survey } from './survey';

/** Up to this count of sites every count is tried; beyond it, counts a twentieth apart and the ends of equal rates. */
const EVERY_COUNT = 40;
const MOST_TRIED = 12;

/** The `count` busiest sites with perhaps one more place, and a bound that they cannot exceed. */
interface Candidate {
  count: number;
  extra?: number;
  paths: number;
  /** Turns the length of their cover into a peak. */
  scale: number;
  atMost: number;
}

/**
 * The tour and forest bounds. With one ferry, some gap at one of the k busiest sites holds a tour of them all and of
 * any one other place. With any fleet, they are all reached in every window as long as the slowest one's gap.
 */
export function tourBound(survey: Survey, budget: Budget, known: number, upperBound: number): number {
  const candidates = listCandidates(survey, budget.share(0.35)).sort((a, b) => b.atMost - a.atMost);
  let bound = known;
  for (const [tried, { count, extra, paths, scale, atMost }] of candidates.slice(0, MOST_TRIED).entries()) {
    // An insertion tour of many sites is always some way above the bound.
    const hope = atMost * (count > 100 ? 0.94 : 1);
    if (bound >= upperBound || (tried > 0 && budget.exhausted)) break;
    if (hope <= bound) continue;
    const places = [...survey.busiest.slice(0, count), ...(extra === undefined ? [] : [extra])];
    const cover = { places, paths, enough: upperBound / scale, wanted: bound / scale };
    bound = Math.max(bound, scale * heldKarp(survey, cover, budget));
  }
  return bound;
}

/** Grows a tour by inserting the sites, busiest first. Its length at each count shows which counts are worth trying. */
function listCandidates({ problem, least, busiest, totalShare }: Survey, budget: Budget): Candidate[] {
  const { weight, fleet } = problem;
  const tour = new GrowingTour(least, busiest[0]);
  const candidates: Candidate[] = [];
  let [listed, best] = [0, 0];
  for (let count = 2; count <= busiest.length; count++) {
    tour.insert(busiest[count - 1]);
    const slowest = weight[busiest[count - 1]];
    const isLast = count === busiest.length || (!budget.spend(count / 2) && count >= EVERY_COUNT);
    const drop = isLast ? 0 : weight[busiest[count]] / slowest;
    if (drop === 1 && count < 2 * listed) continue;
    if (count > EVERY_COUNT && drop > 0.95 && count < 1.05 * listed) continue;
    listed = count;

    const add = (paths: number, scale: number, length: number, extra?: number): void => {
      candidates.push({ count, extra, paths, scale, atMost: scale * length });
      best = Math.max(best, scale * length);
    };
    if (fleet.count === 1) {
      const affordable = count * problem.size < 50_000 || count <= 4;
      const { place, added } = tour.dearest(
        affordable ? problem.places.keys() : problem.base < 0 ? [] : [problem.base],
      );
      if (affordable) budget.spend((count * problem.size) / 2);
      add(0, slowest, tour.lengthWithout(0) + added, place);
    }
    const moving = fleet.count - totalShare;
    if (moving !== 1 || fleet.count > 1) add(fleet.count, slowest / moving, tour.lengthWithout(fleet.count));

    // In the plane a tour grows as the square root of its sites, so falling rates soon settle the matter.
    const growth = (1.3 * tour.lengthWithout(0)) / Math.sqrt(count) / Math.min(1, moving);
    const mayWin = (site: number, rank: number): boolean =>
      rank >= count && weight[site] * growth * Math.sqrt(rank) > best;
    if (isLast || (count > 1000 && !busiest.some(mayWin))) break;
  }
  return candidates;
}

class GrowingTour {
  private readonly places: number[];
  /** The leg from each place to the next. */
  private readonly lengths = [0];

  constructor(
    private readonly least: LeastTimes,
    first: number,
  ) {
    this.places = [first];
  }

  insert(place: number): void {
    const { places, least } = this;
    const { after } = this.cheapestInsertion(place);
    const next = places[(after + 1) % places.length];
    this.lengths.splice(after, 1, least.seconds(places[after], place), least.seconds(next, place));
    places.splice(after + 1, 0, place);
  }

  /** Which of `others` would add most to the tour. */
  dearest(others: Iterable<number>): { place?: number; added: number } {
    const members = new Set(this.places);
    let dearest: { place?: number; added: number } = { added: 0 };
    for (const place of others) {
      const added = members.has(place) ? 0 : this.cheapestInsertion(place).added;
      if (added > dearest.added) dearest = { place, added };
    }
    return dearest;
  }

  lengthWithout(longestLegs: number): number {
    const rising = Float64Array.from(this.lengths).sort();
    return rising.subarray(0, Math.max(0, rising.length - longestLegs)).reduce((sum, leg) => sum + leg, 0);
  }

  private cheapestInsertion(place: number): { after: number; added: number } {
    const { places, lengths, least } = this;
    let [after, added, toNext] = [0, Infinity, least.seconds(places[0], place)];
    for (let at = places.length - 1; at >= 0; at--) {
      const toHere = least.seconds(places[at], place);
      if (toHere + toNext - lengths[at] < added) [after, added] = [at, toHere + toNext - lengths[at]];
      toNext = toHere;
    }
    return { after, added };
  }
}
