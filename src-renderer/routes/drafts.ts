import type { PlanFault } from '@shared/plan/replay';
import type { CallPoint } from '@shared/planning/timetable/call-points';
import type { RouteDraft } from '@shared/planning/timetable/hand-edit';

/** A call with its point, so that the two stay together as a route is edited. */
export interface DraftCall {
  site: string;
  point: CallPoint;
}

export function callsOf({ calls, points }: RouteDraft): DraftCall[] {
  return calls.map((site, call) => ({ site, point: points?.[call] ?? 'own' }));
}

export function withCalls({ ferries }: RouteDraft, calls: readonly DraftCall[]): RouteDraft {
  return { calls: calls.map(({ site }) => site), points: calls.map(({ point }) => point), ferries };
}

/** A call that is added or moved takes the point that suits its new neighbours. */
export function freeCall(site: string): DraftCall {
  return { site, point: 'free' };
}

/** Negative when the routes ask for more ferries than the fleet has. */
export function spareFerries(drafts: RouteDraft[], fleetSize: number): number {
  return drafts.reduce((spare, { ferries }) => spare - ferries, fleetSize);
}

/** With an empty route at the end. Its ferry is a spare one, or else comes from the route that has most. */
export function withNewRoute(drafts: RouteDraft[], fleetSize: number): RouteDraft[] {
  const most = Math.max(...drafts.map(({ ferries }) => ferries));
  const donor = spareFerries(drafts, fleetSize) <= 0 && most > 1 && drafts.find(({ ferries }) => ferries === most);
  return [
    ...drafts.map((draft) => (draft === donor ? { ...draft, ferries: most - 1 } : draft)),
    { calls: [], ferries: 1 },
  ];
}

export function tooManyStops(drafts: RouteDraft[], maxStops = Infinity): PlanFault[] {
  return drafts.flatMap(({ calls }, index) =>
    calls.length > maxStops
      ? { kind: 'stops', message: `Route ${index + 1} has ${calls.length} stops, and the limit is ${maxStops}.` }
      : [],
  );
}
