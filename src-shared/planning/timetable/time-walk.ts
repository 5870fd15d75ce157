import type { LatLon } from '../../geo/distance';
import { replayRoutes, type Replay } from '../../plan/replay';
import type { Route } from '../../plan/schema';
import type { Problem, Walk } from '../problem/problem';
import { drainingDwells } from './dwells';
import { arrivalsOf, measureWalk, routeOf, SHORTEST_PERIOD, type MeasuredWalk } from './measured-walk';
import { timeWithWaits } from './waits';
import { legsOfWalk } from './walk-legs';

export interface TimedRoute {
  route: Route;
  replay: Replay;
}

const MOST_SPACINGS = 48;
const MOST_CALLS_REPLAYED = 150_000;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** Times a walk exactly as given. The replay lists any limit that it breaks. Undefined if the link cannot keep up. */
export function timeWalk(
  problem: Problem,
  walk: Walk,
  ferries: number,
  at?: readonly LatLon[],
): TimedRoute | undefined {
  const replayed = (route: Route): TimedRoute => ({ route, replay: replayRoutes(problem.mission, [route]) });
  if (walk.length === 1) {
    const dwell = Math.max(SHORTEST_PERIOD, walk[0] === problem.base ? problem.overhead[walk[0]] : 0);
    const stop = { site: problem.places[walk[0]].id, arrive: 0, dwell, ...legsOfWalk(problem, walk, at).fields?.[0] };
    return replayed({ period: dwell, offsets: [0], stops: [stop] });
  }
  const measured = measureWalk(problem, walk, ferries, at);
  if (!measured) return undefined;
  const dwells = drainingDwells(measured, ferries);
  let best = replayed(routeOf(measured, { period: measured.period, arrivals: arrivalsOf(measured, dwells), dwells }));
  const repeats = [...measured.stopsBySite.values()].some((stops) => stops.length > 1);
  if (ferries === 1 || !repeats) return best;

  const meets = best.replay.faults.some((fault) => fault.kind === 'meeting');
  for (const route of staggerings(measured, meets ? dwells : undefined)) {
    const other = replayed(route);
    const fewerFaults = best.replay.faults.length - other.replay.faults.length;
    if (fewerFaults > 0 || (fewerFaults === 0 && other.replay.objective < best.replay.objective)) best = other;
  }
  return best;
}

/** On a walk with repeats, even offsets may bring ferries together or leave long gaps: these are the alternatives. */
function* staggerings(measured: MeasuredWalk, meetingDwells: Float64Array | undefined): Generator<Route> {
  const { period, ferries, walk } = measured;
  const waiting = meetingDwells && timeWithWaits(measured, meetingDwells);
  if (waiting) yield routeOf(measured, waiting);

  const dwells = drainingDwells(measured, 1);
  const timing = { period, arrivals: arrivalsOf(measured, dwells), dwells };
  const spacings = Math.min(MOST_SPACINGS, MOST_CALLS_REPLAYED / (walk.length * ferries));
  for (let trial = 0; trial < spacings; trial++) {
    // Golden-ratio steps cover the range evenly; squaring keeps most trials near even spacing.
    const shortfall = 0.7 * ((trial * GOLDEN_RATIO) % 1) ** 2;
    yield routeOf(measured, timing, (period / ferries) * (1 - shortfall));
  }
}
