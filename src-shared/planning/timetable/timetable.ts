import { rotated } from '../../common/lists';
import type { LatLon } from '../../geo/distance';
import type { PlanFault } from '../../plan/replay';
import type { Route } from '../../plan/schema';
import type { Problem, Walk } from '../problem/problem';
import { timeWithBaseCalls } from './base-calls';
import { timeWalk, type TimedRoute } from './time-walk';

/** A walk and the ferries staggered on it. */
export interface AssignedWalk {
  walk: Walk;
  ferries: number;
  /** Where each call is made. Without this, each is at its place's own berth. */
  at?: readonly LatLon[];
}

export interface TimedRoutes {
  routes: Route[];
  /** From the replay; Infinity when there are faults. */
  objective: number;
  faults: PlanFault[];
  notes?: string[];
}

/** Past this share, a site leaves no time for the overhead between two ferries' calls. */
const SATURATED = 1 - 1e-9;

/** The one step from walks to routes: base calls where a walk has none, dwells, and staggered ferries. */
export function timetable(problem: Problem, walks: AssignedWalk[], maxStops = Infinity): TimedRoutes {
  const routes: Route[] = [];
  const faults: PlanFault[] = [];
  let objective = 0;
  let notes: string[] | undefined;
  for (const assigned of walks.flatMap((each) => parkAtSaturatedSites(problem, each))) {
    let timed = timeAssignedWalk(problem, assigned);
    if (timed?.replay.faults.some((fault) => fault.kind === 'meeting')) {
      timed = timeAssignedWalk(problem, {
        ferries: assigned.ferries,
        walk: [...new Set(assigned.walk)].filter((place) => place !== problem.base),
      });
      notes = ['Ferries would have met at a site on a route with repeat calls, so it calls at each site once instead.'];
    }
    if (!timed) {
      faults.push({ kind: 'link', message: 'A route has more traffic than its ferries can transfer.' });
      continue;
    }
    routes.push(timed.route);
    faults.push(...timed.replay.faults.slice(0, 100));
    objective = Math.max(objective, timed.replay.objective);
    if (timed.route.stops.length > maxStops) {
      faults.push({
        kind: 'stops',
        message: `A route has ${timed.route.stops.length} stops; the limit is ${maxStops}.`,
      });
    }
  }
  return { routes, objective: faults.length > 0 ? Infinity : objective, faults, notes };
}

/** The whole fleet staggered on one walk (Theorem 20). */
export function timetableForWalk(problem: Problem, walk: Walk, maxStops?: number): TimedRoutes {
  return timetable(problem, [{ walk, ferries: problem.fleet.count }], maxStops);
}

function timeAssignedWalk(problem: Problem, { walk, ferries, at }: AssignedWalk): TimedRoute | undefined {
  const places = Array.from(walk);
  const baseStop = places.indexOf(problem.base);
  if (problem.base < 0) return timeWalk(problem, places, ferries, at);
  if (baseStop < 0) return timeWithBaseCalls(problem, places, ferries);
  return timeWalk(problem, rotated(places, baseStop), ferries, at && rotated(at, baseStop));
}

/** A site that needs the link all the time, and has an overhead, can only be served by a ferry that stays. */
function parkAtSaturatedSites(problem: Problem, assigned: AssignedWalk): AssignedWalk[] {
  const places = Array.from(assigned.walk);
  const parked = new Set(places.filter((place) => problem.share[place] > SATURATED && problem.overhead[place] > 0));
  if (parked.size === 0 || parked.size >= assigned.ferries || problem.base >= 0) return [assigned];
  const rest = { walk: places.filter((place) => !parked.has(place)), ferries: assigned.ferries - parked.size };
  return [...[...parked].map((site) => ({ walk: [site], ferries: 1 })), ...(rest.walk.length > 0 ? [rest] : [])];
}
