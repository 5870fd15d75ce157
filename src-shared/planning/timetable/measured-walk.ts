import { append } from '../../common/lists';
import type { LatLon } from '../../geo/distance';
import type { Route } from '../../plan/schema';
import type { Problem, Walk } from '../problem/problem';
import { legsOfWalk, type StopFields } from './walk-legs';

export const SHORTEST_PERIOD = 1;

/** A walk with the facts that every way of timing it needs. */
export interface MeasuredWalk {
  problem: Problem;
  walk: Walk;
  ferries: number;
  /** Seconds from each stop to the next. */
  legs: Float64Array;
  /** Where each call is made and which way its leg goes, unless all are straight from place to place. */
  fields: StopFields[] | undefined;
  /** The stops at each site, in order. The base is left out. */
  stopsBySite: Map<number, number[]>;
  period: number;
  /** Seconds of each period with nothing to do, when it had to be stretched. */
  idle: number;
}

/** The shortest period in which the ferries can do the walk (Theorems 3 and 20). Undefined if they cannot keep up. */
export function measureWalk(
  problem: Problem,
  walk: Walk,
  ferries: number,
  at?: readonly LatLon[],
): MeasuredWalk | undefined {
  const { legs, fields } = legsOfWalk(problem, walk, at);
  const stopsBySite = new Map<number, number[]>();
  let moving = 0;
  for (let stop = 0; stop < walk.length; stop++) {
    const place = walk[stop];
    moving += legs[stop] + problem.overhead[place];
    if (place === problem.base) continue;
    append(stopsBySite, place, stop);
  }
  let [shares, period] = [0, SHORTEST_PERIOD];
  for (const [site, stops] of stopsBySite) {
    shares += problem.share[site];
    // One ferry at a time: every call's overhead must fit in the time that the site's link is not in use.
    const overheads = ferries * stops.length * problem.overhead[site];
    if (overheads > 0) period = Math.max(period, overheads / Math.max(0, 1 - problem.share[site]));
  }
  const free = 1 - shares / ferries;
  period = Math.max(period, moving / free);
  if (free <= 0 || !Number.isFinite(period)) return undefined;
  return { problem, walk, ferries, legs, fields, stopsBySite, period, idle: Math.max(0, period * free - moving) };
}

/** When the ferry reaches each stop. Idle time is spent at the base, or else spread over the legs. */
export function arrivalsOf({ problem, walk, legs, idle }: MeasuredWalk, dwells: Float64Array): Float64Array {
  const arrivals = new Float64Array(walk.length);
  const idleAt = Array.prototype.indexOf.call(walk, problem.base);
  let clock = 0;
  for (let stop = 0; stop < walk.length; stop++) {
    arrivals[stop] = clock;
    const wait = idleAt < 0 ? idle / walk.length : stop === idleAt ? idle : 0;
    clock += problem.overhead[walk[stop]] + dwells[stop] + legs[stop] + wait;
  }
  return arrivals;
}

export interface Timing {
  period: number;
  arrivals: Float64Array;
  dwells: Float64Array;
}

/** The route for a timing, with its ferries `spacing` apart. A base call lasts until it is time to leave. */
export function routeOf(
  measured: MeasuredWalk,
  { period, arrivals, dwells }: Timing,
  spacing = period / measured.ferries,
): Route {
  const { problem, walk, legs, fields, ferries } = measured;
  const stayAt = (stop: number): number =>
    Math.max(problem.overhead[walk[stop]], (arrivals[stop + 1] ?? period) - legs[stop] - arrivals[stop]);
  return {
    period,
    offsets: Array.from({ length: ferries }, (_, ferry) => (ferry * spacing) % period).sort((a, b) => a - b),
    stops: Array.from(walk, (place, stop) => ({
      site: problem.places[place].id,
      arrive: arrivals[stop],
      dwell: place === problem.base ? stayAt(stop) : dwells[stop],
      ...fields?.[stop],
    })),
  };
}
