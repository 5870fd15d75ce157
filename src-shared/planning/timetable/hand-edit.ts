import { InputError } from '../../common/errors';
import { quote } from '../../common/text';
import type { Mission } from '../../mission/schema';
import { needsVisits } from '../../mission/traffic';
import { hasCalendar } from '../../plan/calendar';
import { fillLimitFaults, hoursFaults } from '../../plan/crew-faults';
import { replayPlan, type PlanFault } from '../../plan/replay';
import { planVersion, type Plan, type Route } from '../../plan/schema';
import { travelOf } from '../../travel/travel';
import { describeUnreachable } from '../../travel/zones/unreachable';
import { withLaunch } from '../launch/launch';
import { Problem } from '../problem/problem';
import { pointsOfCalls, type CallPoint } from './call-points';
import { onSameDays } from './keep-days';
import { timeWalk } from './time-walk';
import { timetable, type AssignedWalk } from './timetable';

/** A route as an operator edits it: the ids of its calls in order, base calls included. */
export interface RouteDraft {
  calls: string[];
  /** For each call. Without this, each is made at its place's own berth. */
  points?: CallPoint[];
  ferries: number;
}

export interface HandEdit {
  /** Fit to save only when there are no faults. Otherwise it shows the routes that could be timed. */
  plan: Plan;
  faults: PlanFault[];
}

export function draftsOf(plan: Pick<Plan, 'routes'>): RouteDraft[] {
  return plan.routes.map(({ stops, offsets }) => ({
    calls: stops.map((stop) => stop.site),
    ...(stops.some(({ at }) => at) && { points: stops.map(({ at }) => at ?? 'own') }),
    ferries: offsets.length,
  }));
}

/** Two calls in a row at one place are one call that pays its overhead twice. The last call leads to the first. */
function repeatedCalls({ calls }: RouteDraft, index: number): PlanFault[] {
  const route = `Route ${index + 1}`;
  const repeated = new Set(calls.filter((id, place) => id === calls[place + 1]));
  const messages = [...repeated].map((id) => `${route} calls at ${id} twice in a row. Remove or move one call.`);
  if (calls.length > 1 && calls[0] === calls.at(-1) && !repeated.has(calls[0])) {
    messages.push(`${route} returns to ${calls[0]} by itself. Remove its last call.`);
  }
  return messages.map((message) => ({ kind: 'repeat', message }));
}

/** A fault for each place that no ferry can get to, if it is called at or needs to be. */
function unreachableCalls(mission: Mission, drafts: RouteDraft[]): PlanFault[] {
  const called = new Set(drafts.flatMap(({ calls }) => calls));
  const sites = mission.sites.filter((site) => needsVisits(site) || called.has(site.id));
  return travelOf(mission)
    .unreachableAmong(mission.base ? [mission.base, ...sites] : sites)
    .map((place) => ({ kind: 'unreachable', site: place.id, message: describeUnreachable(place) }));
}

/** A crew's route keeps its days if it can. If not, its calls keep their order and are cut into shifts afresh. */
function timeDraft(problem: Problem, assigned: AssignedWalk, earlier: Route | undefined): Route[] {
  const { walk, ferries, at } = assigned;
  const kept = earlier && hasCalendar(problem.mission) && onSameDays(problem, assigned, earlier);
  if (kept) return [kept];
  if (problem.fleet.hours) return timetable(problem, [assigned]).routes;
  const timed = timeWalk(problem, walk, ferries, at);
  return timed ? [timed.route] : [];
}

/**
 * Times the calls exactly as given, but for any that cannot be reached. `lowerBound` is one already proven for this
 * mission, and `earlier` are the routes that the drafts were made from.
 */
export function planFromCalls(mission: Mission, drafts: RouteDraft[], lowerBound = 0, earlier: Route[] = []): HandEdit {
  const problem = new Problem(mission, mission.sites);
  const indexes = new Map(problem.places.map((place, index) => [place.id, index]));
  const indexOf = (id: string): number => {
    const index = indexes.get(id);
    if (index === undefined) throw new InputError(`The mission has no site called ${quote(id)}.`);
    return index;
  };
  const routes: Route[] = [];
  const overloads: PlanFault[] = [];
  const unreachable = unreachableCalls(mission, drafts);
  const stranded = new Set(unreachable.map(({ site }) => site));
  const untimed = new Set(stranded);
  drafts.forEach(({ calls, points, ferries }, index) => {
    const made = [...calls.keys()].filter((call) => !stranded.has(calls[call]));
    if (made.length === 0) return;
    const walk = made.map((call) => indexOf(calls[call]));
    const [places, given] = [walk.map((place) => problem.places[place]), made.map((call) => points?.[call] ?? 'own')];
    const at = problem.hasReach ? pointsOfCalls(mission, places, given) : undefined;
    const timed = timeDraft(problem, { walk, ferries, at }, earlier.at(index));
    routes.push(...timed);
    if (timed.length === 0) {
      const fault = mission.fleet.hours
        ? 'does not fit into the working hours'
        : 'has more traffic than its ferries can transfer';
      overloads.push({ kind: 'link', message: `Route ${index + 1} ${fault}.` });
      for (const id of calls) untimed.add(id);
    }
  });
  const replay = replayPlan(mission, routes);
  const { objective } = replay;
  const plan: Plan = {
    format: 'ferrydeck-plan',
    version: planVersion(routes),
    planner: 'manual',
    routes,
    objective,
    lowerBound: Math.min(lowerBound, objective),
    guarantee: 'These routes were edited by hand.',
  };
  const replayFaults = replay.faults.filter((fault) => !untimed.has(fault.site));
  const faults = [...unreachable, ...drafts.flatMap(repeatedCalls), ...overloads, ...replayFaults];
  faults.push(...hoursFaults(mission, plan), ...fillLimitFaults(mission, objective));
  return { plan: faults.length === 0 ? withLaunch(mission, plan) : plan, faults };
}
