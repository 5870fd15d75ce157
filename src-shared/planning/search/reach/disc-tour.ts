import type { Budget } from '../../../common/budget';
import { append } from '../../../common/lists';
import { Random } from '../../../common/random';
import type { LatLon } from '../../../geo/distance';
import { flatDistance, Plane, type Flat } from '../../../geo/plane';
import { spanOf } from '../../../geo/span';
import { LIMITS } from '../../../mission/schema';
import { hasZones } from '../../../mission/zones';
import { RIM } from '../../../travel/reach/berths';
import { shortTour } from '../../paper/tour/short-tour';
import type { Problem } from '../../problem/problem';
import { EXPONENTIALS } from '../route-search';
import { DiscLoop } from './disc-loop';
import { Discs } from './discs';

/** Each place once, and where within its reach it is served. */
export interface DiscTour {
  walk: number[];
  at: LatLon[];
  metres: number;
}

/** Each change looks at every disc, so with more than this the annealing of walks does better. */
const MOST_PLACES = 3000;
/** Temperatures, as parts of a mean edge. A tour that is already good is reheated less. */
const HEAT = { fresh: 0.3, again: 0.1, last: 0.005 };
const MOST_DROPPED = 10;
const CHANCE_OF_CROSSING = 0.3;
const NEAREST_TO_CROSS = 8;
/** A tour of n places gains little from more steps than this × n². */
const MOST_EFFORT = 30_000;
const FIRST_TOUR = { share: 0.05, stepsForEachPlace: 1000 };

/** It works on a plane, with nothing in the way. */
export function discTourApplies({ hasReach, mission, places }: Problem): boolean {
  if (!hasReach || places.length > MOST_PLACES || hasZones(mission)) return false;
  return spanOf(places).radius <= LIMITS.zonedRadius;
}

/** A short tour that comes within reach of every place, by annealing: drop some turns or cross two edges, and repair. */
export function discTour(problem: Problem, seed: number, whole: Budget, from?: DiscTour): DiscTour {
  const { places, reach } = problem;
  const budget = whole.share(1, MOST_EFFORT * places.length ** 2);
  const plane = new Plane(spanOf(places).middle);
  const centres = places.map((place) => plane.flatten(place));
  const discs = new Discs(
    Float64Array.from(centres, ({ x }) => x),
    Float64Array.from(centres, ({ y }) => y),
    reach.map((metres) => metres * RIM),
  );
  const random = new Random(seed);
  const loop = new DiscLoop(discs);
  from?.walk.forEach((place, stop) => {
    if (reach[place] > 0) ({ x: loop.x[place], y: loop.y[place] } = plane.flatten(from.at[stop]));
  });
  const firstBudget = budget.share(FIRST_TOUR.share, FIRST_TOUR.stepsForEachPlace * places.length);
  loop.assign(from?.walk ?? shortTour(problem, [...places.keys()], firstBudget, seed));
  const best = anneal(discs, loop, from ? HEAT.again : HEAT.fresh, random, budget);
  const calls = callsOf(discs, best);
  return {
    walk: calls.map(({ disc }) => disc),
    at: calls.map(({ disc, point }) => (reach[disc] > 0 ? plane.positionOf(point) : places[disc])),
    metres: best.measure(),
  };
}

function anneal(discs: Discs, current: DiscLoop, firstHeat: number, random: Random, budget: Budget): DiscLoop {
  const [trial, best] = [new DiscLoop(discs), new DiscLoop(discs)];
  let length = current.repair(random, Infinity);
  let shortest = length;
  best.copyFrom(current);
  let temperature = 0;
  for (let change = 0; shortest > 0 && budget.spend(trial.steps + 1); change++) {
    if (change % 64 === 0) {
      temperature = (firstHeat * (HEAT.last / firstHeat) ** budget.fractionUsed * length) / current.turnCount;
    }
    trial.steps = 0;
    trial.copyFrom(current);
    disturb(discs, trial, random);
    const repaired = trial.repair(random, length + temperature * random.pick(EXPONENTIALS));
    if (repaired === Infinity) continue;
    length = repaired;
    current.copyFrom(trial);
    if (length >= shortest) continue;
    shortest = length;
    best.copyFrom(trial);
  }
  return best;
}

function disturb(discs: Discs, loop: DiscLoop, random: Random): void {
  const centre = random.below(discs.count);
  const crosses = random.next() < CHANCE_OF_CROSSING;
  const count = crosses ? NEAREST_TO_CROSS : 1 + random.below(1 + random.below(MOST_DROPPED));
  const near = turnsNear(loop, discs.centreX[centre], discs.centreY[centre], count);
  if (!crosses) return near.forEach((disc) => loop.drop(disc));
  const [first, second] = [near[0], random.pick(near)];
  if (random.next() < 0.5) loop.cross(first, second);
  else loop.cross(loop.before(first), loop.before(second));
  if (random.next() < 0.5) loop.drop(first);
  if (random.next() < 0.5) loop.drop(second);
}

/** Nearest first. */
function turnsNear(loop: DiscLoop, x: number, y: number, count: number): number[] {
  const nearest: number[] = [];
  const squares: number[] = [];
  for (let slot = 0; slot < loop.turnCount; slot++) {
    const disc = loop.turns[slot];
    const square = (loop.x[disc] - x) ** 2 + (loop.y[disc] - y) ** 2;
    if (nearest.length === count && square >= squares[count - 1]) continue;
    let rank = Math.min(nearest.length, count - 1);
    for (; rank > 0 && squares[rank - 1] > square; rank--) {
      nearest[rank] = nearest[rank - 1];
      squares[rank] = squares[rank - 1];
    }
    nearest[rank] = disc;
    squares[rank] = square;
  }
  loop.steps += loop.turnCount / 5;
  return nearest;
}

/** Every disc in the order that the loop meets it. One that an edge passes is served where the edge comes nearest. */
function callsOf(discs: Discs, loop: DiscLoop): { disc: number; point: Flat }[] {
  const passed = new Map<number, number[]>();
  loop.passedBy.forEach((edge, disc) => append(passed, edge, disc));
  return Array.from(loop.turns.subarray(0, loop.turnCount)).flatMap((turn) => {
    const [from, next] = [{ x: loop.x[turn], y: loop.y[turn] }, loop.after(turn)];
    const onTheWay = (passed.get(turn) ?? []).map((disc) => {
      discs.nearestOn(disc, from.x, from.y, loop.x[next], loop.y[next]);
      return { disc, point: { x: discs.x, y: discs.y } };
    });
    onTheWay.sort((a, b) => flatDistance(from, a.point) - flatDistance(from, b.point));
    return [{ disc: turn, point: from }, ...onTheWay];
  });
}
