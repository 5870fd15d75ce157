import { Budget } from '../../../common/budget';
import { append } from '../../../common/lists';
import { Random } from '../../../common/random';
import type { Problem } from '../../problem/problem';
import { candidateLists } from './candidates';
import { greedyTour } from './greedy';
import { LinKernighan } from './lin-kernighan';

const LONGEST_KICKED_STRETCH = 50;
const FEWEST_PLACES_TO_KICK = 5;

/** A first descent on this many places takes milliseconds, so it is made even when the time is up. */
const MOST_PLACES_ALWAYS_IMPROVED = 300;

/** The search ends early once this many kicks for each place have gained nothing. */
const FRUITLESS_KICKS_PER_PLACE = 40;

/** A short tour of distinct places: a greedy start, then Lin-Kernighan with local double-bridge kicks. */
export function shortTour(problem: Problem, places: number[], budget: Budget, seed: number): number[] {
  // Places at one spot would fill each other's neighbour lists, so one of them stands for all.
  const spots = new Map<string | number, number[]>();
  for (const place of places) {
    const { lat, lon } = problem.places[place];
    const key = problem.travel.followsPositions ? `${lat} ${lon}` : place;
    append(spots, key, place);
  }
  const sharing = new Map([...spots.values()].map((spot) => [spot[0], spot]));
  const distinct = [...sharing.keys()];
  let tour = Array.from(greedyTour(problem, distinct), (index) => distinct[index]);
  if (tour.length <= MOST_PLACES_ALWAYS_IMPROVED)
    tour = improveTour(problem, tour, new Budget({ steps: 300 * tour.length }), seed);
  return improveTour(problem, tour, budget, seed).flatMap((place) => sharing.get(place) ?? []);
}

/** A tour of the same places that is no longer. */
export function improveTour(problem: Problem, tour: number[], budget: Budget, seed: number): number[] {
  if (tour.length <= 3 || budget.exhausted) return tour;
  const places = Int32Array.from(tour);
  const { travel } = problem;
  const cost = (a: number, b: number): number => travel.seconds(places[a], places[b]);
  const candidates = candidateLists(problem, tour);
  // The tour's own edges link clusters that lie too far apart for neighbour lists.
  candidates.forEach((list, node) => {
    const beside = [(node + 1) % tour.length, (node + tour.length - 1) % tour.length];
    list.push(...beside.filter((other) => !list.includes(other)));
    list.sort((a, b) => cost(node, a) - cost(node, b));
  });
  const search = new LinKernighan(
    places.map((_, node) => node),
    candidates,
    cost,
  );
  const random = new Random(seed);
  for (const node of random.shuffle(places.map((_, index) => index))) search.wake(node);
  search.descend(budget);
  const patience = tour.length < FEWEST_PLACES_TO_KICK ? 0 : FRUITLESS_KICKS_PER_PLACE * tour.length;
  for (let fruitless = 0; fruitless < patience && budget.spend(1); fruitless++) {
    search.ring.commit();
    const saved = -kick(search, random) + search.descend(budget);
    if (saved < 0) search.ring.rollBack();
    else if (saved > 1e-7) fruitless = 0;
  }
  return Array.from(search.ring.order, (node) => places[node]);
}

/** Turns three neighbouring stretches B C D into D C B, which no chain of moves undoes. Returns the length added. */
function kick(search: LinKernighan, random: Random): number {
  const { ring, cost } = search;
  const size = ring.order.length;
  const longest = Math.min(LONGEST_KICKED_STRETCH, Math.floor((size - 2) / 3));
  const ends: number[] = [];
  for (let cut = 0, at = random.below(size); cut < 4; cut++, at += 1 + random.below(longest)) {
    ends.push(ring.order[at % size], ring.order[(at + 1) % size]);
  }
  const [a, b0, b1, c0, c1, d0, d1, e] = ends;
  ring.exchange(a, b0, d1, e);
  if (d0 !== d1) ring.exchange(a, d1, d0, c1);
  if (c0 !== c1) ring.exchange(d1, c1, c0, b1);
  if (b0 !== b1) ring.exchange(c1, b1, b0, e);
  for (const node of ends) search.wake(node);
  const removed = cost(a, b0) + cost(b1, c0) + cost(c1, d0) + cost(d1, e);
  return cost(a, d0) + cost(d1, c0) + cost(c1, b0) + cost(b1, e) - removed;
}
