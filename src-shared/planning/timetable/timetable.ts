import { rotated } from '../../common/lists';
import type { LatLon } from '../../geo/distance';
import { Shifts } from '../../mission/shifts';
import { hoursFaults } from '../../plan/crew-faults';
import { replayRoutes, type PlanFault } from '../../plan/replay';
import type { Route } from '../../plan/schema';
import type { Problem, Walk } from '../problem/problem';
import { usableStops } from '../problem/walks';
import { timeWithBaseCalls } from './base-calls';
import { cutsIntoShifts } from './cut-into-shifts';
import { routesOfRota, type Rota } from './rota';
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

const ONE_CALL_A_SITE = 'A route with repeat calls did not fit the shifts, so it calls at each site once instead.';

/** The one step from walks to routes: base calls where a walk has none, dwells, and staggered ferries. */
export function timetable(problem: Problem, walks: AssignedWalk[], maxStops = Infinity): TimedRoutes {
  const { hours } = problem.fleet;
  if (hours) return timetableInShifts(problem, new Shifts(hours), walks, maxStops);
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
    faults.push(...stopFaults([timed.route], maxStops));
  }
  return { routes, objective: faults.length > 0 ? Infinity : objective, faults, notes };
}

function stopFaults(routes: Route[], maxStops: number): PlanFault[] {
  return routes
    .filter(({ stops }) => stops.length > maxStops)
    .map(({ stops }) => ({ kind: 'stops', message: `A route has ${stops.length} stops; the limit is ${maxStops}.` }));
}

/** A rota as routes, with the replay's verdict. */
export function timeRota(problem: Problem, rota: Rota, maxStops = Infinity): TimedRoutes {
  const { mission } = problem;
  const routes = routesOfRota(problem, rota);
  const replay = replayRoutes(mission, routes);
  const faults = [...replay.faults.slice(0, 100), ...hoursFaults(mission, { routes }), ...stopFaults(routes, maxStops)];
  return { routes, objective: faults.length > 0 ? Infinity : replay.objective, faults };
}

const NO_ROOM: PlanFault = { kind: 'hours', message: "A route's calls do not fit into the working hours." };

/** The first cut that breaks no limit. Repeated calls can bring two ferries together: then each site gets one. */
function timeInShifts(problem: Problem, shifts: Shifts, assigned: AssignedWalk, maxStops: number): TimedRoutes {
  const sites = [...new Set(assigned.walk)];
  const isEdited = sites.includes(problem.base);
  const plain = isEdited || sites.length === assigned.walk.length ? [] : [{ walk: sites, ferries: assigned.ferries }];
  let first: TimedRoutes | undefined;
  for (const tried of [assigned, ...plain]) {
    for (const rota of cutsIntoShifts(problem, shifts, tried, Math.min(maxStops, usableStops(problem.size)))) {
      const timed = timeRota(problem, rota, maxStops);
      if (timed.faults.length === 0) return tried === assigned ? timed : { ...timed, notes: [ONE_CALL_A_SITE] };
      first ??= timed;
    }
  }
  return first ?? { routes: [], objective: Infinity, faults: [NO_ROOM] };
}

function timetableInShifts(problem: Problem, shifts: Shifts, walks: AssignedWalk[], maxStops: number): TimedRoutes {
  const timed = walks.map((assigned) => timeInShifts(problem, shifts, assigned, maxStops));
  return {
    routes: timed.flatMap(({ routes }) => routes),
    objective: Math.max(0, ...timed.map(({ objective }) => objective)),
    faults: timed.flatMap(({ faults }) => faults),
    notes: timed.find(({ notes }) => notes)?.notes,
  };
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
