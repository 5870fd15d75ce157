import { InputError } from '../../common/errors';
import { quote } from '../../common/text';
import type { Mission } from '../../mission/schema';
import { replayPlan, type PlanFault } from '../../plan/replay';
import { planVersion, type Plan, type Route } from '../../plan/schema';
import { Problem } from '../problem/problem';
import { timeWalk } from './time-walk';

/** A route as an operator edits it: the ids of its calls in order, base calls included. */
export interface RouteDraft {
  calls: string[];
  ferries: number;
}

export interface HandEdit {
  /** Fit to save only when there are no faults. Otherwise it shows the routes that could be timed. */
  plan: Plan;
  faults: PlanFault[];
}

export function draftsOf(plan: Pick<Plan, 'routes'>): RouteDraft[] {
  return plan.routes.map((route) => ({ calls: route.stops.map((stop) => stop.site), ferries: route.offsets.length }));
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

/** Times the calls exactly as given. `lowerBound` is one already proven for this mission. */
export function planFromCalls(mission: Mission, drafts: RouteDraft[], lowerBound = 0): HandEdit {
  const problem = new Problem(mission, mission.sites);
  const indexes = new Map(problem.places.map((place, index) => [place.id, index]));
  const indexOf = (id: string): number => {
    const index = indexes.get(id);
    if (index === undefined) throw new InputError(`The mission has no site called ${quote(id)}.`);
    return index;
  };
  const routes: Route[] = [];
  const overloads: PlanFault[] = [];
  const untimed = new Set<string | undefined>();
  drafts.forEach(({ calls, ferries }, index) => {
    if (calls.length === 0) return;
    const timed = timeWalk(problem, calls.map(indexOf), ferries);
    if (timed) routes.push(timed.route);
    else {
      overloads.push({ kind: 'link', message: `Route ${index + 1} has more traffic than its ferries can transfer.` });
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
  return { plan, faults: [...drafts.flatMap(repeatedCalls), ...overloads, ...replayFaults] };
}
