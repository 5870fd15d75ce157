import type { Problem } from '../../problem/problem';

const ALWAYS_KEPT = 5;
const MOST_KEPT = 10;
const EXAMINED = 40;

/**
 * For each of `places`, the others that a short tour may join it to, nearest first, as indexes into `places`.
 * Beyond the very nearest it keeps only those with nothing in between, so that the list looks in every direction.
 */
export function candidateLists(problem: Problem, places: number[]): number[][] {
  const indexOf = new Map(places.map((place, index) => [place, index]));
  const nearest = problem.travel.nearestAmong(places);
  return places.map((place) => {
    const kept: number[] = [];
    for (const other of nearest(place, EXAMINED)) {
      const square = problem.travel.seconds(place, other) ** 2;
      const isBetween = (third: number): boolean =>
        problem.travel.seconds(place, third) ** 2 + problem.travel.seconds(third, other) ** 2 < square;
      if (kept.length < ALWAYS_KEPT || !kept.some(isBetween)) kept.push(other);
      if (kept.length === MOST_KEPT) break;
    }
    return kept.map((other) => indexOf.get(other) ?? 0);
  });
}
