import type { PlanFault } from '../../plan/replay';
import type { Route } from '../../plan/schema';
import type { Problem, Walk } from '../problem/problem';
import { timeWithBaseCalls } from './base-calls';
import { timeWalk, type TimedRoute } from './time-walk';

/** A walk and the ferries staggered on it. */
export interface Circuit {
  walk: Walk;
  ferries: number;
}

export interface Timetable {
  routes: Route[];
  /** From the replay; Infinity when there are faults. */
  objective: number;
  faults: PlanFault[];
  notes?: string[];
}

/** Past this share, a site leaves no time for the overhead between two ferries' calls. */
const SATURATED = 1 - 1e-9;

/** The one step from walks to routes: base calls where a walk has none, dwells, and staggered ferries. */
export function timetable(problem: Problem, circuits: Circuit[], maxStops = Infinity): Timetable {
  const routes: Route[] = [];
  const faults: PlanFault[] = [];
  let objective = 0;
  let notes: string[] | undefined;
  for (const circuit of circuits.flatMap((each) => parkAtSaturatedSites(problem, each))) {
    let timed = timeCircuit(problem, circuit);
    if (timed?.replay.faults.some((fault) => fault.kind === 'meeting')) {
      timed = timeCircuit(problem, {
        ...circuit,
        walk: [...new Set(circuit.walk)].filter((place) => place !== problem.base),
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
export function timetableForWalk(problem: Problem, walk: Walk, maxStops?: number): Timetable {
  return timetable(problem, [{ walk, ferries: problem.fleet.count }], maxStops);
}

function timeCircuit(problem: Problem, { walk, ferries }: Circuit): TimedRoute | undefined {
  const places = Array.from(walk);
  const baseStop = places.indexOf(problem.base);
  if (problem.base < 0) return timeWalk(problem, places, ferries);
  if (baseStop < 0) return timeWithBaseCalls(problem, places, ferries);
  return timeWalk(problem, [...places.slice(baseStop), ...places.slice(0, baseStop)], ferries);
}

/** A site that needs the link all the time, and has an overhead, can only be served by a ferry that stays. */
function parkAtSaturatedSites(problem: Problem, circuit: Circuit): Circuit[] {
  const places = Array.from(circuit.walk);
  const parked = new Set(places.filter((place) => problem.share[place] > SATURATED && problem.overhead[place] > 0));
  if (parked.size === 0 || parked.size >= circuit.ferries || problem.base >= 0) return [circuit];
  const rest = { walk: places.filter((place) => !parked.has(place)), ferries: circuit.ferries - parked.size };
  return [...[...parked].map((site) => ({ walk: [site], ferries: 1 })), ...(rest.walk.length > 0 ? [rest] : [])];
}
