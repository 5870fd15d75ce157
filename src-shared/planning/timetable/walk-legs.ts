import { remembered } from '../../common/remembered';
import type { LatLon } from '../../geo/distance';
import { hasZones } from '../../mission/zones';
import { stopFieldsFor } from '../../plan/legs';
import type { Stop } from '../../plan/schema';
import type { Leg, Point } from '../../travel/leg';
import { travelOf } from '../../travel/travel';
import type { Problem, Walk } from '../problem/problem';

export type StopFields = Pick<Stop, 'at' | 'path'>;

interface WalkLegs {
  /** Seconds from each stop to the next. */
  legs: Float64Array;
  /** Undefined where every leg goes straight from place to place. */
  fields?: StopFields[];
}

/** Between places' own berths, each pair is worked out once: a long walk has the same legs many times. */
const knownFields = new WeakMap<Problem, Map<number, StopFields>>();

/** Among zones, the same for the points that a search chose. A rota is timed many times, with much the same legs. */
const knownLegs = new WeakMap<Problem, Map<string, Leg>>();
const MOST_KNOWN_LEGS = 50_000;

function legBetween(problem: Problem, from: Point, to: Point): Leg {
  const find = (): Leg => travelOf(problem.mission).leg(from, to);
  if (!hasZones(problem.mission)) return find();
  const known = remembered(knownLegs, problem, () => new Map<string, Leg>());
  if (known.size >= MOST_KNOWN_LEGS) known.clear();
  return remembered(known, [from.lat, from.lon, to.lat, to.lon, from.id, to.id].join(), find);
}

export function legsOfWalk(problem: Problem, walk: Walk, at?: readonly LatLon[]): WalkLegs {
  const { mission, places } = problem;
  const travel = travelOf(mission);
  const next = (stop: number): number => (stop + 1) % walk.length;
  if (at) {
    const ways = at.map((from, stop) => legBetween(problem, from, at[next(stop)]));
    return {
      legs: Float64Array.from(ways, (leg) => leg.seconds),
      fields: ways.map((leg, stop) => stopFieldsFor(places[walk[stop]], leg)),
    };
  }
  const legs = Float64Array.from(walk, (place, stop) => problem.travel.exactSeconds(place, walk[next(stop)]));
  if (!hasZones(mission)) return { legs };

  const known = knownFields.get(problem) ?? new Map<number, StopFields>();
  knownFields.set(problem, known);
  const fields = Array.from(walk, (place, stop) => {
    const [from, to] = [places[place], walk[next(stop)]];
    return remembered(known, place * places.length + to, () => stopFieldsFor(from, travel.leg(from, places[to])));
  });
  return { legs, fields };
}
