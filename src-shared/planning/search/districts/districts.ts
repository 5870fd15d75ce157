import type { Budget } from '../../../common/budget';
import { rotated } from '../../../common/lists';
import type { Random } from '../../../common/random';
import type { Problem } from '../../problem/problem';
import { DistrictEstimate, type District } from './estimate';
import { improveDistricts } from './improve';

const CHANCE_OF_ONE_FERRY_EACH = 0.6;
const BALANCING_ROUNDS = 12;

export interface RouteLimits {
  maxStops: number;
  separateRoutes: boolean;
}

/** Shares the sites and ferries among districts: one district a ferry, one for all, or a mixture. */
export function randomDistricts(
  problem: Problem,
  tour: number[],
  limits: RouteLimits,
  random: Random,
  budget: Budget,
): District[] {
  const { maxStops, separateRoutes } = limits;
  const { count } = problem.fleet;
  const most = Math.min(count, tour.length);
  const fewest = Math.min(
    most,
    Math.max(1, Math.ceil(tour.length / Math.max(1, maxStops - (problem.base < 0 ? 0 : 1)))),
  );
  const districtCount =
    separateRoutes || random.next() < CHANCE_OF_ONE_FERRY_EACH ? most : fewest + random.below(most - fewest + 1);
  const ferries = new Array<number>(districtCount).fill(1);
  for (let spare = separateRoutes ? 0 : count - districtCount; spare > 0; spare--)
    ferries[random.below(districtCount)]++;
  if (districtCount === 1) return [{ sites: tour, ferries: ferries[0] }];
  const districts = cutTour(problem, tour, ferries, maxStops, random);
  improveDistricts(problem, districts, maxStops, random, budget);
  return districts;
}

/** Stretches of the tour with work in proportion to their ferries, or of equal length if a limit on stops needs that. */
function cutTour(problem: Problem, tour: number[], ferries: number[], maxStops: number, random: Random): District[] {
  const turn = random.below(tour.length);
  const sites = rotated(tour, turn);
  if (maxStops <= sites.length) {
    const cut = (index: number): number => Math.floor((index * sites.length) / ferries.length);
    return ferries.map((count, index) => ({ sites: sites.slice(cut(index), cut(index + 1)), ferries: count }));
  }
  const estimate = new DistrictEstimate(problem, 1);
  const works = sites.map(
    (site, stop) =>
      Math.sqrt(problem.weight[site]) * problem.travel.seconds(site, sites[(stop + 1) % sites.length]) + 1e-12,
  );
  let [best, lowest] = [cutByWork(sites, works, ferries), Infinity];
  for (let round = 0; round < BALANCING_ROUNDS; round++) {
    const districts = cutByWork(sites, works, ferries);
    const peaks = districts.map((district) => estimate.of(district.sites, district.ferries));
    const highest = Math.max(...peaks);
    if (highest < lowest) [best, lowest] = [districts, highest];
    // The sites of a district that is worse off count for more in the next cut.
    districts
      .flatMap((district, index) => district.sites.map(() => peaks[index]))
      .forEach((peak, stop) => (works[stop] *= Math.max(0.1, peak / highest || 0) ** 0.4));
  }
  return best;
}

function cutByWork(sites: number[], works: number[], ferries: number[]): District[] {
  const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
  const perFerry = sum(works) / sum(ferries);
  let [stop, owed] = [0, 0];
  return ferries.map((count, index) => {
    const [first, districtsLeft] = [stop, ferries.length - 1 - index];
    owed += count * perFerry;
    do owed -= works[stop++];
    while (stop < sites.length - districtsLeft && (districtsLeft === 0 || owed > works[stop] / 2));
    return { sites: sites.slice(first, stop), ferries: count };
  });
}
