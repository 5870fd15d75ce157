import { remembered } from '../../common/remembered';
import type { LatLon } from '../../geo/distance';
import { hasZones } from '../../mission/zones';
import { stopFieldsFor } from '../../plan/legs';
import type { Stop } from '../../plan/schema';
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

export function legsOfWalk(problem: Problem, walk: Walk, at?: readonly LatLon[]): WalkLegs {
  const { mission, places } = problem;
  const travel = travelOf(mission);
  const next = (stop: number): number => (stop + 1) % walk.length;
  if (at) {
    const ways = at.map((from, stop) => travel.leg(from, at[next(stop)]));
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
