import type { Budget } from '../../common/budget';
import { GrowingTour } from './growing-tour';
import { heldKarp } from './held-karp';
import type { Survey } from './survey';

/** Up to this count of sites, every count is a candidate, even when the budget is spent. */
const EVERY_COUNT = 40;
/** Beyond it, a count is one if it is this much above the last, or if the next site's weight falls this far. */
const COUNT_GROWTH = 1.05;
const WEIGHT_DROP = 0.95;
/** Among sites of equal weight, only counts this many times the last are. */
const COUNT_GROWTH_AMONG_EQUALS = 2;
/** The part of the budget that goes on listing candidates, and how many of them are then bounded. */
const LISTING_SHARE = 0.35;
const MOST_TRIED = 12;

/** An insertion tour of many sites is always some way above its bound, so at most this much of it is hoped for. */
const LONG_TOUR = { sites: 100, provable: 0.94 };
/** Any place may be the extra one, up to so many pairs of a site and a place, or so few sites. Beyond, only the base. */
const ANY_EXTRA = { pairs: 50_000, sites: 4 };
/** Past so many sites, listing ends once no later count could win, even with a tour this much longer than expected. */
const FORESIGHT = { sites: 1000, margin: 1.3 };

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
  const candidates = listCandidates(survey, budget.share(LISTING_SHARE)).sort((a, b) => b.atMost - a.atMost);
  let bound = known;
  for (const [tried, { count, extra, paths, scale, atMost }] of candidates.slice(0, MOST_TRIED).entries()) {
    const hope = atMost * (count > LONG_TOUR.sites ? LONG_TOUR.provable : 1);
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
  const baseIfAny = problem.base < 0 ? [] : [problem.base];
  const candidates: Candidate[] = [];
  let [listed, best] = [0, 0];
  for (let count = 2; count <= busiest.length; count++) {
    tour.insert(busiest[count - 1]);
    const slowest = weight[busiest[count - 1]];
    const isLast = count === busiest.length || (!budget.spend(count / 2) && count >= EVERY_COUNT);
    const drop = isLast ? 0 : weight[busiest[count]] / slowest;
    if (drop === 1 && count < COUNT_GROWTH_AMONG_EQUALS * listed) continue;
    if (count > EVERY_COUNT && drop > WEIGHT_DROP && count < COUNT_GROWTH * listed) continue;
    listed = count;

    const add = (paths: number, scale: number, length: number, extra?: number): void => {
      candidates.push({ count, extra, paths, scale, atMost: scale * length });
      best = Math.max(best, scale * length);
    };
    if (fleet.count === 1) {
      const affordable = count * problem.size < ANY_EXTRA.pairs || count <= ANY_EXTRA.sites;
      const { place, added } = tour.dearest(affordable ? problem.places.keys() : baseIfAny);
      if (affordable) budget.spend((count * problem.size) / 2);
      add(0, slowest, tour.lengthWithout(0) + added, place);
    }
    const moving = fleet.count - totalShare;
    if (moving !== 1 || fleet.count > 1) add(fleet.count, slowest / moving, tour.lengthWithout(fleet.count));

    // In the plane a tour grows as the square root of its sites, so falling rates soon settle the matter.
    const growth = (FORESIGHT.margin * tour.lengthWithout(0)) / Math.sqrt(count) / Math.min(1, moving);
    const mayWin = (site: number, rank: number): boolean =>
      rank >= count && weight[site] * growth * Math.sqrt(rank) > best;
    if (isLast || (count > FORESIGHT.sites && !busiest.some(mayWin))) break;
  }
  return candidates;
}
